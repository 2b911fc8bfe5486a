import { useQuery } from '@tanstack/react-query'
import { sameAddress } from '../../../market/address.ts'
import { shortAmount } from '../../../market/amounts.ts'
import { asErc20 } from '../../../market/tokens.ts'
import { commonText } from '../../../messages/common.ts'
import { ordersText } from '../../../messages/orders.ts'
import { readBridging } from '../../../trading/bridge/read-bridging.ts'
import { getSurplus } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import type { Pair } from '../../../trading/trade.ts'
import { tokenOn } from '../../../trading/trade.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useCrossing } from '../../state/queries/use-crossing.ts'
import { Fact, Facts } from '../../ui/facts.tsx'
import { ExactAmountFact, PriceFact } from '../../ui/trade-facts.tsx'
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
  const { crossing } = useCrossing(venue, order)
  const crosses = !!readBridging(order) && crossing?.kind !== 'unproven'
  return (
    <Facts>
      <ExactAmountFact label={ordersText('sold')} atoms={sold} token={pair.sellToken} />
      <ExactAmountFact label={ordersText(crosses ? 'paidOn' : 'received')} atoms={received} token={pair.buyToken} />
      {!crosses && (
        <PriceFact label={commonText('rate')} exchange={{ ...pair, sellAmount: sold, buyAmount: received }} />
      )}
      <Fact label={ordersText('surplus')}>
        <span className="gain">{shortAmount(surplus.amount, tokenOn(pair, surplus.side))}</span>
      </Fact>
      <Fact label={ordersText('fee')}>
        {executedFee
          ? shortAmount(executedFee, paidInBuyToken ? pair.buyToken : pair.sellToken, 'up')
          : ordersText('noFeeYet')}
      </Fact>
      {txHash && crossing?.kind !== 'tracked' && venue.blockExplorerUrl && (
        <Fact label={ordersText('transaction')}>
          <TransactionLink venue={venue} hash={txHash} />
        </Fact>
      )}
    </Facts>
  )
}
