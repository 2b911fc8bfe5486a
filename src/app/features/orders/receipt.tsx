import { useQuery } from '@tanstack/react-query'
import { sameAddress } from '../../../market/address.ts'
import { exactAmount, shortAmount } from '../../../market/amounts.ts'
import { asErc20 } from '../../../market/tokens.ts'
import { tradingText } from '../../../messages/trading.ts'
import { describeRate } from '../../../trading/order/describe.ts'
import { getSurplus } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import type { Pair } from '../../../trading/trade.ts'
import { tokenOn } from '../../../trading/trade.ts'
import type { Venue } from '../../../trading/venue.ts'
import { Fact, Facts } from '../../ui/facts.tsx'
import { Figures } from '../../ui/figures.tsx'
import { TransactionLink } from './transaction-link.tsx'

interface ReceiptProps {
  venue: Venue
  order: PlacedOrder
  pair: Pair
}

/** An order's trades, newest first. The key holds what it has bought, so each new fill asks again. */
export function useFills(venue: Venue, { uid, executedBuyAmount }: PlacedOrder) {
  return useQuery({
    queryKey: ['fills', venue.network.id, uid, executedBuyAmount],
    queryFn: () => (executedBuyAmount > 0n ? venue.orderbook.fills(uid) : []),
    staleTime: 60_000,
  })
}

export function Receipt({ venue, order, pair }: ReceiptProps) {
  const { executedSellAmountBeforeFees: sold, executedBuyAmount: received, executedFee } = order
  const surplus = getSurplus(order)
  const paidInBuyToken = sameAddress(order.executedFeeToken, asErc20(pair.buyToken).address)
  const txHash = useFills(venue, order).data?.[0]?.txHash
  return (
    <Facts>
      <Fact label="Sold">
        <Figures>{exactAmount(sold, pair.sellToken)}</Figures>
      </Fact>
      <Fact label="Received">
        <Figures>{exactAmount(received, pair.buyToken)}</Figures>
      </Fact>
      <Fact label="Rate">{tradingText.format(describeRate({ ...pair, sellAmount: sold, buyAmount: received }))}</Fact>
      <Fact label="Surplus over your limit">
        <span className="gain">{shortAmount(surplus.amount, tokenOn(pair, surplus.side))}</span>
      </Fact>
      <Fact label="Fee, included">
        {executedFee
          ? shortAmount(executedFee, paidInBuyToken ? pair.buyToken : pair.sellToken, 'up')
          : 'Not recorded yet'}
      </Fact>
      {txHash && venue.blockExplorerUrl && (
        <Fact label="Transaction">
          <TransactionLink venue={venue} hash={txHash} />
        </Fact>
      )}
    </Facts>
  )
}
