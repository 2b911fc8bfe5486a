import { useState } from 'react'
import { sameAddress } from '../../../market/address.ts'
import { shortAmount } from '../../../market/amounts.ts'
import { explain } from '../../../messages/explain.ts'
import { tradingText } from '../../../messages/trading.ts'
import { describeInterval } from '../../../trading/durations.ts'
import { describeRate } from '../../../trading/order/describe.ts'
import { cancelSchedule } from '../../../trading/twap/cancel.ts'
import {
  executedTotals,
  type PartOutcome,
  type PlacedSchedule,
  partOutcomes,
} from '../../../trading/twap/placed-schedule.ts'
import type { Venue } from '../../../trading/venue.ts'
import { getToken, useToken } from '../../state/queries/use-token.ts'
import { useWallet } from '../../state/use-wallet.ts'
import { useWalletAction } from '../../state/use-wallet-action.ts'
import { Fact, Facts } from '../../ui/facts.tsx'
import { TokenLogo } from '../../ui/logo.tsx'
import { Notice } from '../../ui/notice.tsx'
import { FinishDialog } from './finish-dialog.tsx'
import { Timeline, tally } from './timeline.tsx'

export function ScheduleRow({ venue, schedule }: { venue: Venue; schedule: PlacedSchedule }) {
  const wallet = useWallet()
  const sellToken = getToken(useToken(venue, schedule.sellToken))
  const buyToken = getToken(useToken(venue, schedule.buyToken))
  const [isFinishing, setIsFinishing] = useState(false)
  const cancel = useWalletAction(venue)
  if (!sellToken || !buyToken) return null

  const { parts, partSellAmount, partBuyAmount, intervalSeconds, start, receiver } = schedule
  const pair = { sellToken, buyToken }
  const outcomes = partOutcomes(schedule, venue.clock.now())
  const executed = executedTotals(schedule)
  const status = getStatus(outcomes)
  const unsigned = outcomes.flatMap((outcome, index) => (outcome === 'unsigned' ? [index] : []))
  const isRunning = outcomes.includes('open') || outcomes.includes('waiting')

  return (
    <li className="order">
      <div className="order-head">
        <span className="logo-pair">
          <TokenLogo token={sellToken} />
          <TokenLogo token={buyToken} />
        </span>
        <span className="choice-text">
          {shortAmount(partSellAmount * BigInt(parts), sellToken)} → {buyToken.symbol} in {parts} parts
          <small>
            One {tradingText.format(describeInterval(intervalSeconds))} · {tally(outcomes)}
          </small>
        </span>
        <span className="status" data-status={status}>
          {status}
        </span>
      </div>
      <Timeline outcomes={outcomes} start={start} intervalSeconds={intervalSeconds} />
      <Facts>
        {executed.buyAmount > 0n && (
          <>
            <Fact label="So far">
              {shortAmount(executed.sellAmount, sellToken)} → {shortAmount(executed.buyAmount, buyToken)}
            </Fact>
            <Fact label="Average price">{tradingText.format(describeRate({ ...pair, ...executed }))}</Fact>
          </>
        )}
        {isRunning && (
          <Fact label="Worst price">
            {tradingText.format(describeRate({ ...pair, sellAmount: partSellAmount, buyAmount: partBuyAmount }))}
          </Fact>
        )}
        {!sameAddress(receiver, wallet?.address) && (
          <Fact label="Recipient">
            <span className="address">{receiver}</span>
          </Fact>
        )}
      </Facts>
      {cancel.isPending && isRunning && (
        <p className="muted" role="status">
          {schedule.keeper === 'safe'
            ? 'Waiting for your Safe to execute the cancellation. Parts can fill until it does.'
            : 'Waiting for your wallet and the network.'}{' '}
          <button type="button" className="link-button" onClick={cancel.stop}>
            Stop waiting
          </button>
        </p>
      )}
      {cancel.error && (
        <Notice tone="danger" role="alert">
          {explain(cancel.error)}
        </Notice>
      )}
      <div className="schedule-actions">
        {unsigned.length > 0 && (
          <button type="button" className="button accent" onClick={() => setIsFinishing(true)}>
            Finish signing
          </button>
        )}
        {isRunning && (
          <button
            type="button"
            className="button"
            disabled={cancel.isPending}
            onClick={() => cancel.run((signer) => cancelSchedule(signer, schedule))}
          >
            Cancel order
          </button>
        )}
      </div>
      {isFinishing && (
        <FinishDialog
          venue={venue}
          schedule={schedule}
          pair={pair}
          unsigned={unsigned}
          onClose={() => setIsFinishing(false)}
        />
      )}
    </li>
  )
}

function getStatus(outcomes: readonly PartOutcome[]): string {
  if (outcomes.includes('unsigned')) return 'Unfinished'
  if (outcomes.includes('open') || outcomes.includes('waiting')) return 'Open'
  if (outcomes.includes('cancelled')) return 'Cancelled'
  if (!outcomes.includes('missed')) return 'Filled'
  return outcomes.includes('filled') ? 'Ended' : 'Expired'
}
