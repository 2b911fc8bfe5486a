import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import { decodeAppData } from '../../../../trading/orders/decode-app-data.ts'
import { Disclosure } from '../../../ui/disclosure.tsx'
import { Fact, Facts } from '../../../ui/facts.tsx'

export function AppDataFacts({ order }: { order: PlacedOrder }) {
  const { facts, document, problem } = decodeAppData(order)
  return (
    <>
      <h3>App data</h3>
      {problem && <p className="muted">{problem}</p>}
      <Facts>
        {facts.map(([label, text]) => (
          <Fact key={label} label={label}>
            {text}
          </Fact>
        ))}
        <Fact label="Hash">
          <span className="address">{order.appData}</span>
        </Fact>
      </Facts>
      {document && (
        <Disclosure title="The document">
          <pre className="address">{document}</pre>
        </Disclosure>
      )}
    </>
  )
}
