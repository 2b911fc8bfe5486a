import './twap.css'
import type { PartOutcome } from '../../../trading/twap/placed-schedule.ts'
import { formatDate } from './format-date.ts'

/** Not the status words, which belong to whole orders. */
const WORDS: Record<PartOutcome, string> = {
  filled: 'done',
  open: 'due now',
  waiting: 'to come',
  missed: 'missed',
  cancelled: 'stopped',
  unsigned: 'not signed',
}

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
      <ol aria-label="Parts" data-dense={parts.length > 40 || undefined}>
        {parts.map(({ outcome, number, opens }) => {
          const label = `Part ${number}, ${formatDate(opens)}: ${WORDS[outcome]}`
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
export function tally(outcomes: readonly PartOutcome[]): string {
  return Object.entries(WORDS)
    .map(([outcome, word]) => [outcomes.filter((one) => one === outcome).length, word] as const)
    .filter(([count]) => count > 0)
    .map((entry) => entry.join(' '))
    .join(' · ')
}
