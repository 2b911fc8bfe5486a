import { shortAddress } from '../../../market/address.ts'
import { formatBps, shortAmount } from '../../../market/amounts.ts'
import { formatDuration } from '../../../messages/format-duration.ts'
import { roundDuration } from '../../../trading/durations.ts'
import { filledBps, getOrderType, isOpen } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import type { Pair } from '../../../trading/trade.ts'
import { TokenLogo } from '../../ui/logo.tsx'

export const TYPE_NAMES = { market: 'Swap', limit: 'Limit', twap: 'TWAP part' }

interface OrderSummaryProps {
  order: PlacedOrder
  pair?: Pair
  /** The network's time. */
  now: number
}

export function OrderSummary({ order, pair, now }: OrderSummaryProps) {
  const isFilled = order.status === 'fulfilled'
  const sold = isFilled ? order.executedSellAmountBeforeFees : order.sellAmount
  const bought = isFilled ? order.executedBuyAmount : order.buyAmount
  const share = !isFilled && order.executedBuyAmount > 0n && `${formatBps(filledBps(order))} traded`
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
        <small>{[TYPE_NAMES[getOrderType(order)], share, timing(order, now)].filter(Boolean).join(' · ')}</small>
      </span>
    </>
  )
}

function timing(order: PlacedOrder, now: number): string {
  if (!isOpen(order)) return `${formatDuration(roundDuration(now - order.creationDate).seconds)} ago`
  return order.validTo > now ? `${formatDuration(roundDuration(order.validTo - now).seconds)} left` : 'at its deadline'
}
