import { exactAmount, formatBps, formatDollars, shortAmount } from '../../market/amounts.ts'
import type { Token } from '../../market/tokens.ts'
import { commonText } from '../../messages/common.ts'
import { tradingText } from '../../messages/trading.ts'
import { describeRate } from '../../trading/order/describe.ts'
import { getProceeds, type Proposal } from '../../trading/order/proposal.ts'
import type { Valuation } from '../../trading/order/valuation.ts'
import type { Venue } from '../../trading/venue.ts'
import { AddressFact, Fact } from './facts.tsx'
import { Figures } from './figures.tsx'

interface Props {
  proposal: Proposal
  valuation?: Valuation
}

export function ExactAmountFact({ label, atoms, token }: { label: string; atoms: bigint; token: Token }) {
  return (
    <Fact label={label}>
      <Figures>{exactAmount(atoms, token)}</Figures>
    </Fact>
  )
}

export function PriceFact({ label, exchange }: { label: string; exchange: Parameters<typeof describeRate>[0] }) {
  return <Fact label={label}>{tradingText.format(describeRate(exchange))}</Fact>
}

export function RateFact({ proposal: { terms, estimate, type } }: Props) {
  const { token: buyToken, expected: buyAmount } = getProceeds({ terms, estimate })
  // One token on two networks has costs, and no rate.
  if (buyToken.symbol === terms.sellToken.symbol && buyToken.chainId !== terms.sellToken.chainId) return null
  const exchange = { sellToken: terms.sellToken, sellAmount: estimate.sellAmount, buyToken, buyAmount }
  return <PriceFact label={commonText(type === 'limit' ? 'limitPrice' : 'rate')} exchange={exchange} />
}

export function PartnerFeeFact({ venue: { partnerFee } }: { venue: Venue }) {
  if (!partnerFee) return null
  const label = commonText('partnerFee', { share: formatBps(partnerFee.volumeBps) })
  return <AddressFact label={label} address={partnerFee.recipient} />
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
