import { shortAmount } from '../../../market/amounts.ts'
import { commonText } from '../../../messages/common.ts'
import { getProceeds, type Proposal } from '../../../trading/order/proposal.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Fact, Facts } from '../../ui/facts.tsx'
import { RateFact, TotalCostFact } from '../../ui/trade-facts.tsx'

/** Three lines whether or not there is a quote, so that the button below never moves. */
export function QuoteSummary() {
  const { proposal, obstacle, route } = useTradeForm()
  const isBuy = route.draft.amountSide === 'buy' && route.draft.type !== 'twap'
  const blank = obstacle?.kind === 'waiting' ? <span className="skeleton" /> : <span className="muted">–</span>
  const worstCase = proposal && formatWorstCase(proposal, isBuy)
  return (
    <Facts>
      {proposal ? <RateFact proposal={proposal} /> : <Fact label={commonText('rate')}>{blank}</Fact>}
      <Fact label={commonText(isBuy ? 'payAtMost' : 'getAtLeast')}>{worstCase ?? blank}</Fact>
      {proposal?.valuation ? (
        <TotalCostFact valuation={proposal.valuation} />
      ) : (
        <Fact label={commonText('totalCost')}>{blank}</Fact>
      )}
    </Facts>
  )
}

function formatWorstCase(proposal: Proposal, isBuy: boolean): string {
  const { sellAmount, sellToken } = proposal.terms
  const { least, token } = getProceeds(proposal)
  return isBuy ? shortAmount(sellAmount, sellToken, 'up') : shortAmount(least, token)
}
