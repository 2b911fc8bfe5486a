import { shortAddress } from '../../market/address.ts'
import { formatBps, shortAmount } from '../../market/amounts.ts'
import { networkById } from '../../market/networks.ts'
import { ordersText } from '../../messages/orders.ts'
import type { BridgeProgress } from '../../trading/bridge/progress.ts'
import { roundDuration } from '../../trading/durations.ts'
import { filledBps, getOrderType, isOpen } from '../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../trading/orderbook/replies.ts'
import { getTracked } from '../../trading/orders/crossing.ts'
import { getLaterStart } from '../../trading/orders/later-start.ts'
import type { Venue } from '../../trading/venue.ts'
import { useCrossing } from '../state/queries/use-crossing.ts'
import { usePair } from '../state/queries/use-pair.ts'
import { formatDate } from './format-date.ts'
import { TokenLogo } from './logo.tsx'

export function OrderSummary({ venue, order }: { venue: Venue; order: PlacedOrder }) {
  const pair = usePair(venue, order)
  const { crossing, isChecking } = useCrossing(venue, order)
  const tracked = getTracked(crossing)
  const destination = networkById(tracked?.buyToken?.chainId)
  // The order's own token is only a step on the way.
  const crosses = isChecking || (!!crossing && crossing.kind !== 'unproven')
  const buyToken = crosses ? tracked?.buyToken : pair?.buyToken
  const isFilled = order.status === 'fulfilled'
  const sold = isFilled ? order.executedSellAmountBeforeFees : order.sellAmount
  const bought = isFilled ? order.executedBuyAmount : order.buyAmount
  const share =
    !isFilled && order.executedBuyAmount > 0n && ordersText('traded', { share: formatBps(filledBps(order)) })
  const route = destination && ordersText('toNetwork', { network: destination.name })
  const details = [
    ordersText('typeName', { type: getOrderType(order) }),
    route,
    share,
    formatTiming(order, venue.clock.now()),
  ]
  return (
    <>
      <span className="logo-pair">
        {pair && <TokenLogo token={pair.sellToken} />}
        {buyToken && <TokenLogo token={buyToken} />}
      </span>
      <span className="choice-text">
        {pair ? (
          <>
            <span className="unbroken" translate="no">
              {shortAmount(sold, pair.sellToken)} →
            </span>{' '}
            <span className="unbroken" translate="no">
              {crosses ? formatArrival(tracked) : shortAmount(bought, pair.buyToken)}
            </span>
          </>
        ) : (
          `${shortAddress(order.sellToken)} → ${shortAddress(order.buyToken)}`
        )}
        <small>{details.filter(Boolean).join(' · ')}</small>
      </span>
    </>
  )
}

/** An amount only where it is the promise of an unfilled order, or has really arrived. */
function formatArrival(tracked: BridgeProgress | undefined): string {
  if (!tracked?.buyToken) return ordersText('anotherNetwork')
  const atoms = tracked.state === 'unfilled' ? tracked.minBuyAmount : tracked.deliveredAmount
  return atoms === undefined ? tracked.buyToken.symbol : shortAmount(atoms, tracked.buyToken)
}

function formatTiming(order: PlacedOrder, now: number): string {
  if (!isOpen(order)) return ordersText('age', { duration: roundDuration(now - order.creationDate) })
  const start = getLaterStart(order, now)
  if (start) return ordersText('startsAt', { time: formatDate(start) })
  return order.validTo > now
    ? ordersText('timeLeft', { duration: roundDuration(order.validTo - now) })
    : ordersText('atDeadline')
}
