import { reviewText } from '../../../messages/review.ts'
import { tradingText } from '../../../messages/trading.ts'
import { getAmountSide } from '../../../trading/stated-amount.ts'
import type { FormQuestion } from '../form-question.ts'
import type { TradeForm } from './use-trade-form.ts'

/** What the form must settle before there is anything to review. */
export function openQuestion({ route: { draft }, lookups, obstacle, proposal }: TradeForm): FormQuestion | undefined {
  if (proposal || !obstacle) return undefined
  const ask = (text: string, ...ids: string[]) => ({ text, goTo: () => focusFirst([...ids, 'form-status']) })
  const isRefused = obstacle.kind === 'refused'
  const text = isRefused ? reviewText('needsChanging') : obstacle.message

  for (const side of ['sell', 'buy'] as const) {
    const { status } = lookups[side]
    if (status === 'loading') return isRefused ? ask(text) : undefined
    if (status === 'unknown') return ask(obstacle.message, `${side}-choices`)
    if (status !== 'found') return ask(text, `${side}-choices`, `${side}-token`)
  }
  if (isRefused) return ask(text)
  if (!draft.amount) return ask(text, `${getAmountSide(draft)}-amount`)
  // The order's builder asks for the price too, but only once a quote has come.
  if (
    obstacle.kind === 'missing' ||
    (draft.type === 'limit' && !draft.limitPrice && draft.priceOffsetBps === undefined)
  )
    return ask(tradingText('missingPrice'), 'limit-price')
  return undefined
}

function focusFirst(elementIds: string[]): void {
  const element = elementIds.map((id) => document.getElementById(id)).find(Boolean)
  element?.focus()
  // The form's status is empty for as long as review is asked for, and has its full height a frame later.
  requestAnimationFrame(() => element?.scrollIntoView({ block: 'nearest' }))
}
