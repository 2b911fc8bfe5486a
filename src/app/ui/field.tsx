import { type InputHTMLAttributes, useId } from 'react'

interface FieldProps extends InputHTMLAttributes<HTMLInputElement> {
  label: string
  unit?: string
}

/** `children` are further controls inside the box, after the unit. */
export function Field({ label, unit, children, ...input }: FieldProps) {
  const ownId = useId()
  const id = input.id ?? ownId
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="input">
        <input id={id} aria-describedby={unit && `${id}-unit`} {...input} />
        {unit && (
          <span id={`${id}-unit`} translate={unit.includes(' per ') ? 'no' : undefined}>
            {unit}
          </span>
        )}
        {children}
      </div>
    </div>
  )
}
