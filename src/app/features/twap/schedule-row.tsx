import { useState } from 'react'
import { sameAddress } from '../../../market/address.ts'
import { shortAmount } from '../../../market/amounts.ts'
import { commonText } from '../../../messages/common.ts'
import { tradingText } from '../../../messages/trading.ts'
import { twapText } from '../../../messages/twap-panel.ts'
import { describeInterval } from '../../../trading/durations.ts'
import { getToken } from '../../../trading/plan/look-up-token.ts'
import { cancelSchedule } from '../../../trading/twap/cancel.ts'
import { executedTotals, type PlacedSchedule, partOutcomes } from '../../../trading/twap/placed-schedule.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useToken } from '../../state/queries/use-token.ts'
import { useOwner } from '../../state/use-owner.ts'
import { useWalletRunner } from '../../state/use-wallet-runner.ts'
import { ActionStatus } from '../../ui/action-status.tsx'
import { AddressFact, Fact, Facts } from '../../ui/facts.tsx'
import { TokenLogo } from '../../ui/logo.tsx'
import { getScheduleStatus } from '../../ui/schedule-status.ts'
import { StatusBadge } from '../../ui/status-badge.tsx'
import { PriceFact } from '../../ui/trade-facts.tsx'
import { FinishDialog } from './finish-dialog.tsx'
import { formatTally, Timeline } from './timeline.tsx'

export function ScheduleRow({ venue, schedule }: { venue: Venue; schedule: PlacedSchedule }) {
  const owner = useOwner()
  const sellToken = getToken(useToken(venue, schedule.sellToken))
  const buyToken = getToken(useToken(venue, schedule.buyToken))
  const [isFinishing, setIsFinishing] = useState(false)
  const cancel = useWalletRunner(venue)
  if (!sellToken || !buyToken) return null

  const { parts, partSellAmount, partBuyAmount, intervalSeconds, start, receiver } = schedule
  const pair = { sellToken, buyToken }
  const outcomes = partOutcomes(schedule, venue.clock.now())
  const executed = executedTotals(schedule)
  const amount = shortAmount(partSellAmount * BigInt(parts), sellToken)
  const every = tradingText.format(describeInterval(intervalSeconds))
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
          {twapText('summary', { amount, symbol: buyToken.symbol, count: parts })}
          <small>
            {twapText('pace', { every })} · {formatTally(outcomes)}
          </small>
        </span>
        <StatusBadge status={getScheduleStatus(outcomes)} />
      </div>
      <Timeline outcomes={outcomes} start={start} intervalSeconds={intervalSeconds} />
      <Facts>
        {executed.buyAmount > 0n && (
          <>
            <Fact label={twapText('soFar')}>
              {shortAmount(executed.sellAmount, sellToken)} → {shortAmount(executed.buyAmount, buyToken)}
            </Fact>
            <PriceFact label={twapText('averagePrice')} exchange={{ ...pair, ...executed }} />
          </>
        )}
        {isRunning && (
          <PriceFact
            label={twapText('worstPrice')}
            exchange={{ ...pair, sellAmount: partSellAmount, buyAmount: partBuyAmount }}
          />
        )}
        {!sameAddress(receiver, owner) && <AddressFact label={commonText('recipient')} address={receiver} />}
      </Facts>
      <ActionStatus
        action={{ ...cancel, isPending: cancel.isPending && isRunning }}
        waiting={schedule.keeper === 'safe' ? twapText('awaitingSafe') : undefined}
      />
      <div className="schedule-actions">
        {unsigned.length > 0 && (
          <button type="button" className="button accent" onClick={() => setIsFinishing(true)}>
            {twapText('finishSigning')}
          </button>
        )}
        {isRunning && (
          <button
            type="button"
            className="button"
            disabled={cancel.isPending}
            onClick={() => cancel.run((signer) => cancelSchedule(signer, schedule))}
          >
            {commonText('cancelOrder')}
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
