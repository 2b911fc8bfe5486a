import { shortAmount } from '../../../../market/amounts.ts'
import { asErc20 } from '../../../../market/tokens.ts'
import { explain } from '../../../../messages/explain.ts'
import { orderToolsText } from '../../../../messages/order-tools.ts'
import type { Fill, PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import type { Pair } from '../../../../trading/trade.ts'
import type { Venue } from '../../../../trading/venue.ts'
import { getQueryError } from '../../../state/queries/query-client.ts'
import { useFills } from '../receipt.tsx'
import { TransactionLink } from '../transaction-link.tsx'

export function Trades({ venue, order, pair }: { venue: Venue; order: PlacedOrder; pair: Pair }) {
  const fills = useFills(venue, order)
  const error = getQueryError(fills)
  return (
    <>
      <h3>{orderToolsText('trades')}</h3>
      {error && <p className="muted">{explain(error)}</p>}
      <ul className="facts" aria-label={orderToolsText('trades')}>
        {fills.data?.map((fill) => (
          <li key={`${fill.blockNumber} ${fill.logIndex}`} className="order-head">
            <span className="choice-text">
              {shortAmount(fill.sellAmount, pair.sellToken)} → {shortAmount(fill.buyAmount, pair.buyToken)}
              <small>
                {[orderToolsText('block', { number: fill.blockNumber }), ...formatFees(fill, pair)].join(' · ')}
              </small>
            </span>
            {fill.txHash && <TransactionLink venue={venue} hash={fill.txHash} />}
          </li>
        ))}
      </ul>
    </>
  )
}

function formatFees({ executedProtocolFees }: Fill, { sellToken, buyToken }: Pair): string[] {
  return [sellToken, buyToken].flatMap((token) => {
    const fees = executedProtocolFees?.filter((fee) => [token.address, asErc20(token).address].includes(fee.token))
    const total = fees?.reduce((sum, { amount }) => sum + amount, 0n)
    return total ? orderToolsText('protocolFees', { amount: shortAmount(total, token, 'up') }) : []
  })
}
