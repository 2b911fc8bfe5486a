import type { KeyboardEvent } from 'react'
import type { OrderType } from '../../../intent/draft.ts'
import { useRoute } from '../../state/route.ts'
import { editForm } from '../../state/route-actions.ts'
import { FIELD_NAMES, removalOf } from '../../state/trade-form/foreign-fields.ts'

const TABS: [OrderType, string][] = [
  ['market', 'Swap'],
  ['limit', 'Limit'],
  ['twap', 'TWAP'],
]
const ARROWS: Record<string, number | undefined> = { ArrowLeft: TABS.length - 1, ArrowRight: 1 }

export function OrderTabs() {
  const current = useRoute().draft.type

  /** The tokens, amount and recipient carry over. The terms of one order type mean something else in another. */
  function choose(type: OrderType) {
    if (type === current) return
    const { draft, options } = removalOf(Object.keys(FIELD_NAMES) as (keyof typeof FIELD_NAMES)[])
    editForm({
      draft: { ...draft, type },
      options: { ...options, fillOrKill: undefined },
      attachments: { replaces: undefined },
    })
  }

  function onKeyDown(event: KeyboardEvent, index: number) {
    const step = ARROWS[event.key]
    const [type] = (step && TABS[(index + step) % TABS.length]) || []
    if (!type) return
    choose(type)
    document.getElementById(`${type}-tab`)?.focus()
  }

  return (
    <div className="segments" role="tablist" aria-label="Order type">
      {TABS.map(([type, name], index) => (
        <button
          key={type}
          id={`${type}-tab`}
          type="button"
          role="tab"
          aria-selected={type === current}
          aria-controls="order-panel"
          tabIndex={type === current ? 0 : -1}
          onClick={() => choose(type)}
          onKeyDown={(event) => onKeyDown(event, index)}
        >
          {name}
        </button>
      ))}
    </div>
  )
}
