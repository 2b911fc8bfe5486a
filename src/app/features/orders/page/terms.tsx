import type { Address } from '../../../../market/address.ts'
import { exactAmount } from '../../../../market/amounts.ts'
import type { Token } from '../../../../market/tokens.ts'
import { tradingText } from '../../../../messages/trading.ts'
import { describeRate } from '../../../../trading/order/describe.ts'
import { foreignReceiver } from '../../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import type { Pair } from '../../../../trading/trade.ts'
import { Fact, Facts } from '../../../ui/facts.tsx'
import { Figures } from '../../../ui/figures.tsx'

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

/** What was signed. */
export function Terms({ order, pair, link }: { order: PlacedOrder; pair?: Pair; link: string }) {
  const receiver = foreignReceiver(order)
  const isSell = order.kind === 'sell'
  return (
    <>
      <h3>Terms</h3>
      <Facts>
        <Fact label={isSell ? 'Sell' : 'Sell at most'}>
          <Amount atoms={order.sellAmount} address={order.sellToken} token={pair?.sellToken} />
        </Fact>
        <Fact label={isSell ? 'Receive at least' : 'Receive'}>
          <Amount atoms={order.buyAmount} address={order.buyToken} token={pair?.buyToken} />
        </Fact>
        {pair && <Fact label="Limit price">{tradingText.format(describeRate({ ...order, ...pair }))}</Fact>}
        <Fact label="Partial fills">{order.partiallyFillable ? 'Allowed' : 'Not allowed'}</Fact>
        <Fact label="Placed">{DATE.format(order.creationDate * 1000)}</Fact>
        {!!order.validFrom && <Fact label="Starts">{DATE.format(order.validFrom * 1000)}</Fact>}
        <Fact label="Deadline">{DATE.format(order.validTo * 1000)}</Fact>
        <Fact label="Owner">
          <span className="address">{order.owner}</span>
        </Fact>
        <Fact label="Recipient">{receiver ? <span className="address">{receiver}</span> : 'The owner'}</Fact>
        <Fact label="Id">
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
      <Figures>{token ? exactAmount(atoms, token) : `${atoms} atoms`}</Figures>
      {token?.origin !== 'core' && <p className="address">{address}</p>}
    </>
  )
}
