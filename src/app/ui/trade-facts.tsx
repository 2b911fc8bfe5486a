import { formatBps, formatDollars, shortAmount } from '../../market/amounts.ts'
import { commonText } from '../../messages/common.ts'
import { tradingText } from '../../messages/trading.ts'
import { describeRate } from '../../trading/order/describe.ts'
import type { Proposal } from '../../trading/order/proposal.ts'
import type { Valuation } from '../../trading/order/valuation.ts'
import { Fact } from './facts.tsx'

interface Props {
  proposal: Proposal
  valuation?: Valuation
}

export function RateFact({ proposal: { terms, estimate, type } }: Props) {
  return (
    <Fact label={type === 'limit' ? commonText('limitPrice') : commonText('rate')}>
      {tradingText.format(describeRate({ ...terms, ...estimate }))}
    </Fact>
  )
}

export function ImpactFact({ valuation }: Pick<Props, 'valuation'>) {
  const impact = valuation && (valuation.impactBps < 1 ? commonText('tinyImpact') : formatBps(valuation.impactBps))
  return <Fact label={commonText('priceImpact')}>{impact ?? commonText('unknownImpact')}</Fact>
}

export function CostFacts({ proposal, valuation }: Props) {
  return (
    <>
      {proposal.estimate.costs.map(({ name, amount, token }) => (
        <Fact key={name} label={tradingText(name)}>
          {shortAmount(amount, token, 'up')}
        </Fact>
      ))}
      {valuation && <TotalCostFact valuation={valuation} />}
    </>
  )
}

export function TotalCostFact({ valuation: { costs, costBps } }: { valuation: Valuation }) {
  return (
    <Fact label={commonText('totalCost')}>
      {formatDollars(costs)}{' '}
      <span className="muted">({costBps < 1 ? commonText('tinyShare') : formatBps(costBps)})</span>
    </Fact>
  )
}
