import { orderToolsText } from '../../../../messages/order-tools.ts'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import { decodeAppData } from '../../../../trading/orders/decode-app-data.ts'
import { Disclosure } from '../../../ui/disclosure.tsx'
import { AddressFact, Fact, Facts } from '../../../ui/facts.tsx'

export function AppDataFacts({ order }: { order: PlacedOrder }) {
  const { facts, document, problem } = decodeAppData(order)
  return (
    <>
      <h3>{orderToolsText('appData')}</h3>
      {problem && <p className="muted">{problem}</p>}
      <Facts>
        {facts.map(([label, text]) => (
          <Fact key={label} label={label}>
            {text}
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
