import { type KeyboardEvent, useRef } from 'react'
import type { OrderType } from '../../../intent/draft.ts'
import { formText } from '../../../messages/form.ts'
import { ORDER_TYPES } from '../../../trading/plan/order-types.ts'
import { type Route, useRoute } from '../../state/route.ts'
import { editForm, type FormEdit } from '../../state/route-actions.ts'

const TABS = Object.keys(ORDER_TYPES) as OrderType[]
const DRAFT_TERMS = [
  'limitPrice',
  'limitPriceOf',
  'limitPriceUnit',
  'slippageBps',
  'priceOffsetBps',
  'expirySeconds',
  'expiresAt',
  'parts',
  'intervalSeconds',
  'durationSeconds',
] as const
const OPTION_TERMS = ['fillOrKill', 'offsetFrom', 'protectionBps'] as const
const ARROWS: Record<string, number | undefined> = { ArrowLeft: TABS.length - 1, ArrowRight: 1 }

export function OrderTabs() {
  const route = useRoute()
  const current = route.draft.type
  const left = useRef<Partial<Record<OrderType, Route>>>({})

  /** Tokens, amount, start and recipient carry over. Each type's own terms stay with its tab while the trade is the same. */
  function choose(type: OrderType) {
    if (type === current) return
    left.current[current] = route
    const earlier = left.current[type]
    const { draft, options } = getOwnTerms(earlier && getSubject(earlier) === getSubject(route) ? earlier : undefined)
    editForm({ draft: { ...draft, type }, options, attachments: { replaces: undefined } })
  }

  function onKeyDown(event: KeyboardEvent, index: number) {
    const step = ARROWS[event.key]
    const type = step && TABS[(index + step) % TABS.length]
    if (!type) return
    choose(type)
    document.getElementById(`${type}-tab`)?.focus()
  }

  return (
    <div className="segments" role="tablist" aria-label={formText('orderType')}>
      {TABS.map((type, index) => (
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
          {formText('typeName', { type })}
        </button>
      ))}
    </div>
  )
}

function getSubject({ sentence, draft }: Route): string {
  return [sentence, draft.sellToken, draft.buyToken].join()
}

/** With no route, the edit that clears them all. */
function getOwnTerms(route: Route | undefined): FormEdit {
  return {
    draft: Object.fromEntries(DRAFT_TERMS.map((field) => [field, route?.draft[field]])),
    options: Object.fromEntries(OPTION_TERMS.map((field) => [field, route?.options[field]])),
  }
}
