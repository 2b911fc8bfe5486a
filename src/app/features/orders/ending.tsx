import { ordersText } from '../../../messages/orders.ts'
import { awaitsRefund, isCancellable, isEthFlow, isOpen } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import type { Venue } from '../../../trading/venue.ts'
import type { useStanding } from '../../state/cancelling.ts'
import { Notice } from '../../ui/notice.tsx'
import { RichText } from '../../ui/rich-text.tsx'
import { TransactionLink } from './transaction-link.tsx'

interface EndingProps {
  venue: Venue
  order: PlacedOrder
  standing: ReturnType<typeof useStanding>
  isExpanded: boolean
}

/** What became of an order that did not trade in full. What is not over yet shows even while its row is closed. */
export function Ending({ venue, order, standing, isExpanded }: EndingProps) {
  const refundHash = order.ethflowData?.refundTxHash
  if (standing.hasCrossed) return null
  if (standing.mayStillFill) {
    return <p className="muted">{ordersText(standing.isCancelling ? 'pickedUp' : 'mayStillFill')}</p>
  }
  if (!isCancellable(venue, order) && (isOpen(order) || awaitsRefund(order))) {
    return <Notice tone="warning">{ordersText('unknownContract')}</Notice>
  }
  if (awaitsRefund(order)) {
    return (
      <Notice tone={standing.isFinal ? 'info' : 'warning'}>
        {ordersText(standing.isFinal ? 'refundSent' : 'refundPending')}
      </Notice>
    )
  }
  if (refundHash) {
    return (
      <p className="muted">
        <RichText>
          {ordersText.rich('refunded', { transaction: <TransactionLink venue={venue} hash={refundHash} /> })}
        </RichText>
      </p>
    )
  }
  if (!isExpanded || isOpen(order) || order.status === 'fulfilled') return null
  return <p className="muted">{formatEnding(order)}</p>
}

function formatEnding(order: PlacedOrder): string {
  const hasTraded = order.executedBuyAmount > 0n
  if (!hasTraded && order.status !== 'cancelled') return ordersText('priceNotMet')
  const ending = ordersText(hasTraded ? 'restUntraded' : 'nothingTraded')
  return isEthFlow(order) ? ordersText('coinsReturned', { ending }) : ending
}
