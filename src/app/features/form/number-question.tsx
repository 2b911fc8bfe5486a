import { formatDecimal } from '../../../market/figures.ts'
import { formText } from '../../../messages/form.ts'
import type { FieldName, Typed } from '../../state/route.ts'
import { editForm } from '../../state/route-actions.ts'
import { Button } from '../../ui/button.tsx'
import { Notice } from '../../ui/notice.tsx'

/** Asks which of two numbers a field's text stands for. */
export function NumberQuestion({ field, typed }: { field: FieldName; typed: Typed }) {
  return (
    <Notice tone="warning">
      <p>{typed.error}</p>
      <fieldset className="chips" aria-label={formText('readings')}>
        {typed.readings?.map(({ value, text, error, draft, options }) => (
          <Button
            key={value}
            look="chip"
            onClick={() =>
              editForm({ draft, options, isAnswer: true, typed: { field, text, error, unit: typed.unit } })
            }
          >
            {formatReading(value)}
          </Button>
        ))}
      </fieldset>
    </Notice>
  )
}

/** Written alone, 1.125 would raise the same doubt again. */
function formatReading(value: string): string {
  const [whole = '', fraction] = value.split('.')
  if (!fraction) return value
  return formText('readingBetween', { value: formatDecimal(value), below: whole, above: String(BigInt(whole) + 1n) })
}
