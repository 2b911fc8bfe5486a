import type { InputHTMLAttributes } from 'react'

interface CheckboxProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  onChange(checked: boolean): void
}

/** `children` are its label. */
export function Checkbox({ children, onChange, ...input }: CheckboxProps) {
  return (
    <label className="check">
      <input type="checkbox" {...input} onChange={({ target }) => onChange(target.checked)} />
      {children}
    </label>
  )
}
