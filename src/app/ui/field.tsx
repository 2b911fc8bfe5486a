import { type InputHTMLAttributes, useId } from 'react'

interface FieldProps extends InputHTMLAttributes<HTMLInputElement> {
  label: string
  unit?: string
}

export function Field({ label, unit, ...input }: FieldProps) {
  const id = useId()
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="input">
        <input id={id} aria-describedby={unit && `${id}-unit`} {...input} />
        {unit && <span id={`${id}-unit`}>{unit}</span>}
      </div>
    </div>
  )
}
