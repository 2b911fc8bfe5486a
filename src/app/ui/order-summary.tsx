import { shortAddress } from '../../market/address.ts'
import { formatBps, shortAmount } from '../../market/amounts.ts'
import { ordersText } from '../../messages/orders.ts'
import { roundDuration } from '../../trading/durations.ts'
import { filledBps, getOrderType, isOpen } from '../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../trading/orderbook/replies.ts'
import { getLaterStart } from '../../trading/orders/later-start.ts'
import type { Venue } from '../../trading/venue.ts'
import { usePair } from '../state/queries/use-pair.ts'
import { formatDate } from './format-date.ts'
import { TokenLogo } from './logo.tsx'

export function OrderSummary({ venue, order }: { venue: Venue; order: PlacedOrder }) {
  const pair = usePair(venue, order)
  const isFilled = order.status === 'fulfilled'
  const sold = isFilled ? order.executedSellAmountBeforeFees : order.sellAmount
  const bought = isFilled ? order.executedBuyAmount : order.buyAmount
  const share =
    !isFilled && order.executedBuyAmount > 0n && ordersText('traded', { share: formatBps(filledBps(order)) })
  const details = [ordersText('typeName', { type: getOrderType(order) }), share, formatTiming(order, venue.clock.now())]
  return (
    <>
      <span className="logo-pair">
        {pair && <TokenLogo token={pair.sellToken} />}
        {pair && <TokenLogo token={pair.buyToken} />}
      </span>
      <span className="choice-text">
        {pair ? (
          <>
            <span className="unbroken" translate="no">
              {shortAmount(sold, pair.sellToken)} →
            </span>{' '}
            <span className="unbroken" translate="no">
              {shortAmount(bought, pair.buyToken)}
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

function formatTiming(order: PlacedOrder, now: number): string {
  if (!isOpen(order)) return ordersText('age', { duration: roundDuration(now - order.creationDate) })
  const start = getLaterStart(order, now)
  if (start) return ordersText('startsAt', { time: formatDate(start) })
  return order.validTo > now
    ? ordersText('timeLeft', { duration: roundDuration(order.validTo - now) })
    : ordersText('atDeadline')
}
