import { orderToolsText } from '../../../../messages/order-tools.ts'
import { tradingText } from '../../../../messages/trading.ts'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import { decodeAppData } from '../../../../trading/orders/decode-app-data.ts'
import { Disclosure } from '../../../ui/disclosure.tsx'
import { AddressFact, Fact, Facts } from '../../../ui/facts.tsx'

export function AppDataFacts({ order }: { order: PlacedOrder }) {
  const { facts, document, problem } = decodeAppData(order)
  return (
    <>
      <h3>{orderToolsText('appData')}</h3>
      {problem && <p className="muted">{tradingText.format(problem)}</p>}
      <Facts>
        {facts.map(([label, items]) => (
          <Fact key={label.code} label={tradingText.format(label)}>
            {items.map(tradingText.format).join('; ')}
          </Fact>
        ))}
        <AddressFact label={orderToolsText('hash')} address={order.appData} />
      </Facts>
      {document && (
        <Disclosure title={orderToolsText('document')}>
          <pre className="address">{document}</pre>
        </Disclosure>
      )}
    </>
  )
}
