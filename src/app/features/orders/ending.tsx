import { awaitsRefund, isCancellable, isEthFlow, isOpen } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import type { Venue } from '../../../trading/venue.ts'
import { Notice } from '../../ui/notice.tsx'
import type { useStanding } from './cancelling.ts'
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
  if (standing.mayStillFill) {
    return (
      <p className="muted">
        {standing.isCancelling
          ? 'A solver had already picked this order up, so it may still trade. We keep checking.'
          : 'A settlement already under way could still fill it in the next minute. We keep checking.'}
      </p>
    )
  }
  if (!isCancellable(venue, order) && (isOpen(order) || awaitsRefund(order))) {
    return (
      <Notice tone="warning">
        A contract that Plainswap does not know holds these coins. To take them back, use the app that placed the order.
      </Notice>
    )
  }
  if (awaitsRefund(order)) {
    return (
      <Notice tone={standing.isFinal ? 'info' : 'warning'}>
        {standing.isFinal
          ? 'Your refund is on chain. Its transaction will show here in a moment.'
          : 'Refund pending: your coins are still in CoW’s contract. Not every order is refunded automatically, so you can take them back now.'}
      </Notice>
    )
  }
  if (refundHash) {
    return (
      <p className="muted">
        Refunded in transaction <TransactionLink venue={venue} hash={refundHash} />
      </p>
    )
  }
  if (!isExpanded || isOpen(order) || order.status === 'fulfilled') return null
  return <p className="muted">{endingText(order)}</p>
}

function endingText(order: PlacedOrder): string {
  const returned = isEthFlow(order) ? ' The unsold coins went back to your wallet.' : ''
  if (order.executedBuyAmount > 0n) return `The rest was not traded.${returned}`
  if (order.status === 'cancelled') return `Nothing was traded.${returned}`
  return 'No solver met your price before the deadline, so nothing was traded.'
}
