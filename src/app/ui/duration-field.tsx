import { useState } from 'react'
import { DAY, HOUR, MINUTE } from '../../trading/durations.ts'
import { type FieldName, useRoute } from '../state/route.ts'
import type { FormEdit } from '../state/route-actions.ts'
import { draftField, typedCount } from '../state/trade-form/draft-field.ts'
import { Field } from './field.tsx'

const UNITS = { days: DAY, hours: HOUR, minutes: MINUTE }

interface DurationFieldProps {
  label: string
  field: FieldName
  seconds: number
  editFor(seconds: number | undefined): FormEdit
}

/** A number and a unit over a part of the draft that is held in seconds. */
export function DurationField({ label, field, seconds, editFor }: DurationFieldProps) {
  const route = useRoute()
  const [typedUnit, setTypedUnit] = useState(MINUTE)
  const unit = route.typed[field] ? typedUnit : (Object.values(UNITS).find((size) => seconds % size === 0) ?? MINUTE)
  const inputIn = (size: number) =>
    draftField(route, {
      field,
      shown: String(Number((seconds / size).toFixed(2))),
      parse: (text) => editFor(typedCount(label, text, size)),
    })
  const input = inputIn(unit)

  function retype(text: string, size: number) {
    setTypedUnit(size)
    inputIn(size).onChange({ target: { value: text } })
  }

  return (
    <Field {...input} label={label} inputMode="decimal" onChange={({ target }) => retype(target.value, unit)}>
      <select
        aria-label={`Unit of “${label}”`}
        value={unit}
        onChange={({ target }) => retype(input.value, Number(target.value))}
      >
        {Object.entries(UNITS).map(([name, size]) => (
          <option key={name} value={size}>
            {name}
          </option>
        ))}
      </select>
    </Field>
  )
}
