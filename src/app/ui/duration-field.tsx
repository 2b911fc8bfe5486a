import { commonText } from '../../messages/common.ts'
import { DAY, HOUR, MINUTE } from '../../trading/durations.ts'
import { type FieldName, useRoute } from '../state/route.ts'
import type { FormEdit } from '../state/route-actions.ts'
import { bindDraftField, parseCountField } from '../state/trade-form/draft-field.ts'
import { Field } from './field.tsx'

const UNITS = { days: DAY, hours: HOUR, minutes: MINUTE }

interface DurationFieldProps {
  label: string
  field: FieldName
  seconds: number
  createEdit(seconds: number | undefined): FormEdit
}

/** A number and a unit over a part of the draft that is held in seconds. */
export function DurationField({ label, field, seconds, createEdit }: DurationFieldProps) {
  const route = useRoute()
  const unit = route.typed[field]?.unit ?? Object.values(UNITS).find((size) => seconds % size === 0) ?? MINUTE
  const bindInput = (size: number) =>
    bindDraftField(route, {
      field,
      unit: size,
      shown: String(Number((seconds / size).toFixed(2))),
      parse: (text) => createEdit(parseCountField(label, text, size)),
    })
  const input = bindInput(unit)

  return (
    <Field {...input} label={label} inputMode="decimal">
      <select
        aria-label={commonText('unitOf', { label })}
        value={unit}
        onChange={({ target }) => bindInput(Number(target.value)).onChange({ target: input })}
      >
        {Object.entries(UNITS).map(([name, size]) => (
          <option key={name} value={size}>
            {commonText('unit', { unit: name })}
          </option>
        ))}
      </select>
    </Field>
  )
}
