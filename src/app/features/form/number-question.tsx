import type { FieldName, Typed } from '../../state/route.ts'
import { editForm } from '../../state/route-actions.ts'
import { Notice } from '../../ui/notice.tsx'

/** Asks which of two numbers a field's text stands for. */
export function NumberQuestion({ field, typed }: { field: FieldName; typed: Typed }) {
  return (
    <Notice tone="warning">
      <p>{typed.error}</p>
      <fieldset className="readings" aria-label="Readings">
        {typed.readings?.map(({ value, text, error, draft, options }) => (
          <button
            key={value}
            type="button"
            className="chip"
            onClick={() =>
              editForm({ draft, options, isAnswer: true, typed: { field, text, error, unit: typed.unit } })
            }
          >
            {value}
            {getSize(value)}
          </button>
        ))}
      </fieldset>
    </Notice>
  )
}

/** Written alone, 1.125 would raise the same doubt again. */
function getSize(value: string): string {
  const [whole = '', fraction] = value.split('.')
  return fraction ? ` (between ${whole} and ${BigInt(whole) + 1n})` : ''
}
