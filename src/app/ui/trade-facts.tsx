import { formatBps, formatDollars, shortAmount } from '../../market/amounts.ts'
import { describeRate } from '../../trading/order/describe.ts'
import type { Proposal } from '../../trading/order/proposal.ts'
import type { Valuation } from '../../trading/order/valuation.ts'
import { Fact } from './facts.tsx'

interface Props {
  proposal: Proposal
  valuation?: Valuation
}

export function RateFact({ proposal: { terms, estimate, type } }: Props) {
  return <Fact label={type === 'limit' ? 'Limit price' : 'Rate'}>{describeRate({ ...terms, ...estimate })}</Fact>
}

export function ImpactFact({ valuation }: Pick<Props, 'valuation'>) {
  if (!valuation) return <Fact label="Price impact">Unknown</Fact>
  return <Fact label="Price impact">{valuation.impactBps < 1 ? 'Under 0.01%' : formatBps(valuation.impactBps)}</Fact>
}

export function CostFacts({ proposal, valuation }: Props) {
  return (
    <>
      {proposal.estimate.costs.map(({ name, amount, token }) => (
        <Fact key={name} label={name}>
          {shortAmount(amount, token, 'up')}
        </Fact>
      ))}
      {valuation && <TotalCostFact valuation={valuation} />}
    </>
  )
}

export function TotalCostFact({ valuation: { costs, costBps } }: { valuation: Valuation }) {
  return (
    <Fact label="All costs, included">
      {formatDollars(costs)} <span className="muted">({costBps < 1 ? '<0.01%' : formatBps(costBps)})</span>
    </Fact>
  )
}
