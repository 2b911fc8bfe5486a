import { useQuery } from '@tanstack/react-query'
import { sameAddress } from '../../../market/address.ts'
import { exactAmount, shortAmount } from '../../../market/amounts.ts'
import { asErc20, type Token } from '../../../market/tokens.ts'
import { describeRate } from '../../../trading/order/describe.ts'
import { surplusOf } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import { tokenOn } from '../../../trading/trade.ts'
import type { Venue } from '../../../trading/venue.ts'
import { ExternalLink } from '../../ui/external-link.tsx'
import { Fact, Facts } from '../../ui/facts.tsx'
import { Figures } from '../../ui/figures.tsx'

interface ReceiptProps {
  venue: Venue
  order: PlacedOrder
  pair: { sellToken: Token; buyToken: Token }
}

export function Receipt({ venue, order, pair }: ReceiptProps) {
  const { executedSellAmountBeforeFees: sold, executedBuyAmount: received, executedFee } = order
  const surplus = surplusOf(order)
  const paidInBuyToken = sameAddress(order.executedFeeToken, asErc20(pair.buyToken).address)
  const { data: fills } = useQuery({
    queryKey: ['fills', venue.network.id, order.uid, received],
    queryFn: () => venue.orderbook.fills(order.uid),
    staleTime: 60_000,
  })
  const txHash = fills?.[0]?.txHash
  return (
    <Facts>
      <Fact label="Sold">
        <Figures>{exactAmount(sold, pair.sellToken)}</Figures>
      </Fact>
      <Fact label="Received">
        <Figures>{exactAmount(received, pair.buyToken)}</Figures>
      </Fact>
      <Fact label="Rate">{describeRate({ ...pair, sellAmount: sold, buyAmount: received })}</Fact>
      <Fact label="Surplus over your limit">
        <span className="gain">
          {shortAmount(surplus.amount > 0n ? surplus.amount : 0n, tokenOn(pair, surplus.side))}
        </span>
      </Fact>
      <Fact label="Fee, included">
        {executedFee
          ? shortAmount(executedFee, paidInBuyToken ? pair.buyToken : pair.sellToken, 'up')
          : 'Not recorded yet'}
      </Fact>
      {txHash && venue.blockExplorerUrl && (
        <Fact label="Transaction">
          <ExternalLink href={`${venue.blockExplorerUrl}/tx/${txHash}`}>{`${txHash.slice(0, 10)}…`}</ExternalLink>
        </Fact>
      )}
    </Facts>
  )
}
