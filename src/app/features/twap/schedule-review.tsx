import { exactAmount } from '../../../market/amounts.ts'
import { tradingText } from '../../../messages/trading.ts'
import { describeRate } from '../../../trading/order/describe.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Fact, Facts } from '../../ui/facts.tsx'
import { Figures } from '../../ui/figures.tsx'
import { Notice } from '../../ui/notice.tsx'
import { formatDate } from './format-date.ts'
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
        <Fact label="Each part sells">
          <Figures>{exactAmount(partSellAmount, terms.sellToken)}</Figures>
        </Fact>
        <Fact label="For at least">
          <Figures>{exactAmount(partBuyAmount, terms.buyToken)}</Figures>
        </Fact>
        <Fact label="Worst price">{tradingText.format(describeRate(terms))}</Fact>
        <Fact label="Starts">{startsAt ? formatDate(startsAt) : 'When you sign'}</Fact>
      </Facts>
      {payer?.safe && !payer.safe.hasHandler && (
        <Notice tone="warning">
          This changes your Safe’s fallback handler, so that ComposableCoW can sign each part. The change stays after
          the schedule ends.
        </Notice>
      )}
      <Notice>
        {payer?.isContract
          ? 'CoW’s watch-tower posts each part when it is due.'
          : `This takes ${parts} signatures, one for each part. Start times are kept by the orderbook, not by the contract.`}{' '}
        Funds stay in your wallet, this page need not stay open, and a part that misses its price is skipped.
      </Notice>
    </>
  )
}
