import { commandsText } from '../../../messages/commands.ts'
import { explain } from '../../../messages/explain.ts'
import type { Placement } from '../../../trading/orders/placements.ts'
import type { CancelOutcome } from '../../../trading/orders/plan-cancellation.ts'
import { partOutcomes } from '../../../trading/twap/placed-schedule.ts'
import { Button } from '../../ui/button.tsx'
import { focusField } from '../../ui/focus-field.ts'
import { PlacementSummary } from '../../ui/placements.tsx'
import { getScheduleStatus } from '../../ui/schedule-status.ts'
import type { CancelReport } from './use-cancellation.ts'

interface CancelOutcomesProps {
  report: CancelReport
  /** The placements as they stand now. One may still fill, or turn out to be cancelled after all. */
  current: readonly Placement[]
  isRunning: boolean
  onReview(): void
}

export function CancelOutcomes({ report, current, isRunning, onReview }: CancelOutcomesProps) {
  const rows = report.map(({ placement: confirmed, way, outcome }) => {
    const placement = current.find(({ id }) => id === confirmed.id) ?? confirmed
    const isDone = outcome?.status === 'done' || (outcome?.status === 'unknown' && isCancelled(placement))
    return { placement, way, outcome, isDone }
  })
  const done = rows.filter(({ isDone }) => isDone)

  function review() {
    onReview()
    focusField('command-answer')
  }

  return (
    <>
      <ul className="network-rows cancel-rows">
        {rows.map(({ placement, outcome, isDone }) => (
          <li key={placement.id}>
            <div className="order-head">
              <PlacementSummary placement={placement} />
            </div>
            {!isDone && (outcome?.error || !isRunning) && <p className="unread">{formatShortfall(outcome)}</p>}
          </li>
        ))}
      </ul>
      <div role="status">
        {!isRunning && <p>{commandsText('tally', { done: done.length, count: rows.length })}</p>}
        {done.some(({ way }) => way === 'signature') && <p className="muted">{commandsText('mayStillFill')}</p>}
      </div>
      {!isRunning && rows.some(({ isDone, placement }) => !isDone && placement.isOpen) && (
        <Button onClick={review}>{commandsText('reviewRest')}</Button>
      )}
    </>
  )
}

function isCancelled({ venue, order, schedule }: Placement): boolean {
  return (order ? order.status : getScheduleStatus(partOutcomes(schedule, venue.clock.now()))) === 'cancelled'
}

function formatShortfall(outcome: CancelOutcome | undefined): string {
  if (!outcome) return commandsText('notTried')
  const reason = outcome.error ? explain(outcome.error) : ''
  return commandsText(outcome.status === 'failed' ? 'failed' : 'unknown', { reason })
}
