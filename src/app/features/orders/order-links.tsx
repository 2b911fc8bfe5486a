import type { MouseEvent } from 'react'
import { ordersText } from '../../../messages/orders.ts'
import type { BridgedOrder } from '../../../trading/bridge/progress.ts'
import { readBridging } from '../../../trading/bridge/read-bridging.ts'
import { getOrderType, isEthFlow, isSignedByOwner } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import { getTracked } from '../../../trading/orders/crossing.ts'
import type { Pair } from '../../../trading/trade.ts'
import type { Venue } from '../../../trading/venue.ts'
import { currentRoute } from '../../state/route.ts'
import { toast } from '../../state/toasts.ts'
import { Button } from '../../ui/button.tsx'
import { ExternalLink } from '../../ui/external-link.tsx'
import { getOrderLink, shownOrder } from './orders-state.ts'

interface OrderLinksProps {
  venue: Venue
  order: PlacedOrder
  pair?: Pair
  isWaiting: boolean
  crossing?: BridgedOrder
}

/** Where an expanded order leads: back into the form, or to more about it. */
export function OrderLinks({ venue, order, pair, isWaiting, crossing }: OrderLinksProps) {
  // Anyone can post an unsigned order in another's name, so only terms that the owner is known to have chosen are reused.
  const isOwn = isSignedByOwner(order) || isEthFlow(order) || order.status === 'open' || order.executedBuyAmount > 0n
  // By its own terms, an order across networks is only its first half.
  const canConvertToDraft = pair && getOrderType(order) !== 'twap' && isOwn && !readBridging(order)
  const tracked = getTracked(crossing)
  const canCrossAgain = pair && isOwn && tracked?.buyToken

  async function toForm(action: 'repeatOrder' | 'changePrice') {
    const before = currentRoute()
    const form = await import('./to-form.ts').catch(() => undefined)
    if (!form) toast(ordersText('notLoaded'))
    // The code may have waited for the connection, and must not replace a trade that was begun meanwhile.
    else if (pair && currentRoute() === before) form[action](venue, order, pair, tracked)
  }

  /** Following the link would replace the trade in the form. */
  function showHere(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return
    event.preventDefault()
    shownOrder.set(order.uid)
  }

  return (
    <>
      {canConvertToDraft && isWaiting && isSignedByOwner(order) && (
        <Button onClick={() => toForm('changePrice')}>{ordersText('changePrice')}</Button>
      )}
      {(canConvertToDraft || canCrossAgain) && (
        <Button onClick={() => toForm('repeatOrder')}>{ordersText('repeat')}</Button>
      )}
      <span className="order-links">
        <a className="external-link" href={getOrderLink(venue.network.id, order.uid)} onClick={showHere}>
          {ordersText('details')}
        </a>
        {venue.explorerUrl && (
          <ExternalLink href={`${venue.explorerUrl}/orders/${order.uid}`}>{ordersText('viewInExplorer')}</ExternalLink>
        )}
      </span>
    </>
  )
}
