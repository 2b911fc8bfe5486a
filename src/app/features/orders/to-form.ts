import { ordersText } from '../../../messages/orders.ts'
import type { BridgeProgress } from '../../../trading/bridge/progress.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import {
  getCrossingDraft,
  getRemainderDraft,
  getRepeatDraft,
  hasOneOffReceiver,
} from '../../../trading/orders/order-to-draft.ts'
import type { Pair } from '../../../trading/trade.ts'
import type { Venue } from '../../../trading/venue.ts'
import { showDraft } from '../../state/route-actions.ts'
import { toast } from '../../state/toasts.ts'
import { focusField } from '../../ui/focus-field.ts'

export function repeatOrder({ clock }: Venue, order: PlacedOrder, pair: Pair, crossing?: BridgeProgress): void {
  const across = crossing && getCrossingDraft(order, pair.sellToken, crossing)
  const { draft, options } = across ? { draft: across, options: {} } : getRepeatDraft(order, pair, clock.now())
  showDraft(draft, options)
  if (!across) tellOfDroppedReceiver(order)
  focusField(`${order.kind}-amount`)
}

export function changePrice({ clock }: Venue, order: PlacedOrder, pair: Pair): void {
  const { draft, options } = getRemainderDraft(order, pair, clock.now())
  showDraft(draft, options, { replaces: order.uid })
  tellOfDroppedReceiver(order)
  focusField('limit-price', `${order.kind}-amount`)
}

function tellOfDroppedReceiver(order: PlacedOrder): void {
  if (!hasOneOffReceiver(order)) return
  toast(ordersText('droppedReceiver'))
}
