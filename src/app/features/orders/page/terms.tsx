import type { Address } from '../../../../market/address.ts'
import { exactAmount } from '../../../../market/amounts.ts'
import type { Token } from '../../../../market/tokens.ts'
import { commonText } from '../../../../messages/common.ts'
import { orderToolsText } from '../../../../messages/order-tools.ts'
import { foreignReceiver } from '../../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import type { Pair } from '../../../../trading/trade.ts'
import { AddressFact, Fact, Facts } from '../../../ui/facts.tsx'
import { Figures } from '../../../ui/figures.tsx'
import { formatFullDate } from '../../../ui/format-date.ts'
import { PriceFact } from '../../../ui/trade-facts.tsx'

interface TermsProps {
  order: PlacedOrder
  pair?: Pair
  link: string
  /** It is known to pay a bridge's deposit address. */
  isDeposit?: boolean
}

/** What was signed. */
export function Terms({ order, pair, link, isDeposit }: TermsProps) {
  const receiver = foreignReceiver(order)
  const { kind } = order
  return (
    <>
      <h3>{orderToolsText('terms')}</h3>
      <Facts>
        <Fact label={orderToolsText('sell', { kind })}>
          <Amount atoms={order.sellAmount} address={order.sellToken} token={pair?.sellToken} />
        </Fact>
        <Fact label={isDeposit ? orderToolsText('deposit') : orderToolsText('receive', { kind })}>
          <Amount atoms={order.buyAmount} address={order.buyToken} token={pair?.buyToken} />
        </Fact>
        {pair && <PriceFact label={commonText('limitPrice')} exchange={{ ...order, ...pair }} />}
        <Fact label={orderToolsText('partialFills')}>
          {orderToolsText(order.partiallyFillable ? 'allowed' : 'notAllowed')}
        </Fact>
        <Fact label={orderToolsText('placed')}>{formatFullDate(order.creationDate)}</Fact>
        {!!order.validFrom && <Fact label={commonText('starts')}>{formatFullDate(order.validFrom)}</Fact>}
        <Fact label={commonText('deadline')}>{formatFullDate(order.validTo)}</Fact>
        <AddressFact label={orderToolsText('owner')} address={order.owner} />
        <Fact label={isDeposit ? orderToolsText('depositAddress') : commonText('recipient')}>
          {receiver ? <span className="address">{receiver}</span> : orderToolsText('theOwner')}
        </Fact>
        <Fact label={orderToolsText('id')}>
          <a className="address" href={link}>
            {order.uid}
          </a>
        </Fact>
      </Facts>
    </>
  )
}

/** Any token can borrow a symbol, so one that we do not know shows its address. */
function Amount({ atoms, address, token }: { atoms: bigint; address: Address; token?: Token }) {
  return (
    <>
      <Figures>{token ? exactAmount(atoms, token) : orderToolsText('atoms', { amount: String(atoms) })}</Figures>
      {token?.origin !== 'core' && <p className="address">{address}</p>}
    </>
  )
}
