import { formatDollars } from '../../../market/amounts.ts'
import { plus, ratio } from '../../../market/ratio.ts'
import { basketText } from '../../../messages/basket.ts'
import { isWrap } from '../../../trading/order/proposal.ts'
import type { Plan } from '../../../trading/plan/plan-orders.ts'
import { Fact, Facts } from '../../ui/facts.tsx'
import { Figures } from '../../ui/figures.tsx'

/** The orders' estimates in dollars. It says how many have no price, so that a part never passes for the whole. */
export function BasketTotal({ orders = [] }: { orders?: Plan['orders'] }) {
  const traded = orders.filter((order) => !isWrap(order))
  const valuations = traded.flatMap(({ valuation }) => valuation ?? [])
  if (valuations.length === 0) return null
  const unpriced = traded.length - valuations.length
  return (
    <Facts>
      {(['sold', 'received', 'costs'] as const).map((part) => (
        <Fact key={part} label={basketText('total', { part })}>
          <Figures>{formatDollars(valuations.map((valuation) => valuation[part]).reduce(plus, ratio(0n)))}</Figures>
        </Fact>
      ))}
      {unpriced > 0 && <Fact label={basketText('notCounted')}>{basketText('unpriced', { count: unpriced })}</Fact>}
    </Facts>
  )
}
