import { twapText } from '../../../messages/twap-panel.ts'
import type { AccountKind } from '../../../trading/order/payer.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import { getStartTime } from '../../../trading/order/start.ts'
import { useVenue } from '../../state/use-venue.ts'
import { Facts } from '../../ui/facts.tsx'
import { Notice } from '../../ui/notice.tsx'
import { StartFact } from '../../ui/order-facts.tsx'
import { ExactAmountFact, PriceFact } from '../../ui/trade-facts.tsx'
import { Timeline } from './timeline.tsx'

/** What review adds for a schedule. */
export default function ScheduleReview({ proposal, payer }: { proposal?: Proposal; payer?: AccountKind }) {
  const now = useVenue().clock.now()
  if (!proposal?.schedule) return null
  const { schedule, terms } = proposal
  const { parts, intervalSeconds, partSellAmount, partBuyAmount } = schedule
  return (
    <>
      <Timeline
        outcomes={Array(parts).fill('waiting')}
        start={getStartTime(schedule, now)}
        intervalSeconds={intervalSeconds}
      />
      <Facts>
        <ExactAmountFact label={twapText('eachSells')} atoms={partSellAmount} token={terms.sellToken} />
        <ExactAmountFact label={twapText('forAtLeast')} atoms={partBuyAmount} token={terms.buyToken} />
        <PriceFact label={twapText('worstPrice')} exchange={terms} />
        <StartFact start={schedule} now={now} />
      </Facts>
      {payer?.safe && !payer.safe.hasHandler && <Notice tone="warning">{twapText('changesHandler')}</Notice>}
      <Notice>
        {payer?.isContract ? twapText('postedByWatchTower') : twapText('signedInParts', { count: parts })}{' '}
        {twapText('whileRunning')}
      </Notice>
    </>
  )
}
