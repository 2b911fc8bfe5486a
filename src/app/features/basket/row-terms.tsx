import { tradingText } from '../../../messages/trading.ts'
import { describeProposal } from '../../../trading/order/describe.ts'
import type { PreparedOrder } from '../../../trading/plan/prepare-order.ts'
import { Figures } from '../../ui/figures.tsx'

/** What a row comes to, or what it waits for. */
export function RowTerms({ order }: { order?: PreparedOrder }) {
  const said = order?.proposal ? describeProposal(order.proposal) : order?.obstacle?.problem
  // The basket asks for what is missing once, below its rows.
  if (order?.obstacle?.kind === 'missing') return null
  return (
    <p className="basket-terms" data-refused={order?.obstacle?.kind === 'refused' || undefined}>
      {said && <Figures>{tradingText.format(said)}</Figures>}
    </p>
  )
}
