import './twap.css'
import { twapText } from '../../../messages/twap-panel.ts'
import type { PartOutcome } from '../../../trading/twap/placed-schedule.ts'
import { formatDate } from '../../ui/format-date.ts'

const TALLY_ORDER: PartOutcome[] = ['filled', 'open', 'waiting', 'missed', 'cancelled', 'unsigned']

interface TimelineProps {
  outcomes: readonly PartOutcome[]
  start: number
  intervalSeconds: number
}

/** One block for each part, from the first window to the last. */
export function Timeline({ outcomes, start, intervalSeconds }: TimelineProps) {
  const parts = outcomes.map((outcome, index) => ({
    outcome,
    number: index + 1,
    opens: start + index * intervalSeconds,
  }))
  return (
    <figure className="timeline">
      <ol aria-label={twapText('parts')} data-dense={parts.length > 40 || undefined}>
        {parts.map(({ outcome, number, opens }) => {
          const label = twapText('part', { number, date: formatDate(opens), outcome: twapText('outcome', { outcome }) })
          return <li key={number} data-outcome={outcome} aria-label={label} title={label} />
        })}
      </ol>
      <figcaption className="muted">
        <span>{formatDate(start)}</span>
        <span>{formatDate(start + parts.length * intervalSeconds)}</span>
      </figcaption>
    </figure>
  )
}

/** `2 done · 1 missed · 3 to come` */
export function formatTally(outcomes: readonly PartOutcome[]): string {
  return TALLY_ORDER.flatMap((outcome) => {
    const count = outcomes.filter((one) => one === outcome).length
    return count > 0 ? twapText('outcomeCount', { count, outcome: twapText('outcome', { outcome }) }) : []
  }).join(' · ')
}
