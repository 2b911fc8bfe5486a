import type { ComponentProps, ReactNode } from 'react'

interface ChoiceProps extends ComponentProps<'button'> {
  logo: ReactNode
  detail?: ReactNode
}

/** A row to pick from a list. `children` are its name. */
export function Choice({ logo, detail, children, ...button }: ChoiceProps) {
  return (
    <button type="button" className="choice" {...button}>
      {logo}
      <span className="choice-text">
        {children}
        {detail && <small>{detail}</small>}
      </span>
    </button>
  )
}
