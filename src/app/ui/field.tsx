import { type InputHTMLAttributes, useId } from 'react'
import { getLengthStyle } from './length-style.ts'

interface FieldProps extends InputHTMLAttributes<HTMLInputElement> {
  label: string
  unit?: string
  /** The unit names tokens, so a browser's translator must leave it alone. */
  isUnitVerbatim?: boolean
}

/** `children` are further controls inside the box, after the unit. */
export function Field({ label, unit, isUnitVerbatim, children, ...input }: FieldProps) {
  const ownId = useId()
  const id = input.id ?? ownId
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="input" style={getLengthStyle(String(input.value || input.placeholder || ''))}>
        <input id={id} aria-describedby={unit && `${id}-unit`} {...input} />
        {unit && (
          <span id={`${id}-unit`} translate={isUnitVerbatim ? 'no' : undefined}>
            {unit}
          </span>
        )}
        {children}
      </div>
    </div>
  )
}
