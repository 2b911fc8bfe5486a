import { remainderDraft, repeatDraft } from '../../../trading/desk/redraft.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import type { Pair } from '../../../trading/trade.ts'
import type { Venue } from '../../../trading/venue.ts'
import { showDraft } from '../../state/route-actions.ts'

export function repeatOrder(_venue: Venue, order: PlacedOrder, pair: Pair): void {
  const { draft, options } = repeatDraft(order, pair)
  showDraft(draft, options)
  focusField(`${order.kind}-amount`)
}

export function changePrice({ clock }: Venue, order: PlacedOrder, pair: Pair): void {
  const { draft, options } = remainderDraft(order, pair, clock.now())
  showDraft(draft, options, { replaces: order.uid })
  focusField('limit-price', `${order.kind}-amount`)
}

/** On a narrow screen the form is out of sight, and focus brings it back. */
export function focusField(...ids: string[]): void {
  requestAnimationFrame(() =>
    ids
      .map((id) => document.getElementById(id))
      .find(Boolean)
      ?.focus(),
  )
}
