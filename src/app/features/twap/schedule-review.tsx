import { commonText } from '../../../messages/common.ts'
import { twapText } from '../../../messages/twap-panel.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Fact, Facts } from '../../ui/facts.tsx'
import { formatDate } from '../../ui/format-date.ts'
import { Notice } from '../../ui/notice.tsx'
import { ExactAmountFact, PriceFact } from '../../ui/trade-facts.tsx'
import { Timeline } from './timeline.tsx'

/** What review adds for a schedule. */
export default function ScheduleReview({ proposal }: { proposal?: Proposal }) {
  const { venue, payer } = useTradeForm()
  if (!proposal?.schedule) return null
  const { schedule, terms } = proposal
  const { parts, intervalSeconds, startsAt, partSellAmount, partBuyAmount } = schedule
  return (
    <>
      <Timeline
        outcomes={Array(parts).fill('waiting')}
        start={startsAt ?? venue.clock.now()}
        intervalSeconds={intervalSeconds}
      />
      <Facts>
        <ExactAmountFact label={twapText('eachSells')} atoms={partSellAmount} token={terms.sellToken} />
        <ExactAmountFact label={twapText('forAtLeast')} atoms={partBuyAmount} token={terms.buyToken} />
        <PriceFact label={twapText('worstPrice')} exchange={terms} />
        <Fact label={commonText('starts')}>{startsAt ? formatDate(startsAt) : twapText('onSigning')}</Fact>
      </Facts>
      {payer?.safe && !payer.safe.hasHandler && <Notice tone="warning">{twapText('changesHandler')}</Notice>}
      <Notice>
        {payer?.isContract ? twapText('postedByWatchTower') : twapText('signedInParts', { count: parts })}{' '}
        {twapText('whileRunning')}
      </Notice>
    </>
  )
}
