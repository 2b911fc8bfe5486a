import type { PartOutcome } from '../../trading/twap/placed-schedule.ts'
import type { Status } from './status-badge.tsx'

export function getScheduleStatus(outcomes: readonly PartOutcome[]): Status {
  if (outcomes.includes('unsigned')) return 'unfinished'
  if (outcomes.includes('open') || outcomes.includes('waiting')) return 'open'
  if (outcomes.includes('cancelled')) return 'cancelled'
  if (!outcomes.includes('missed')) return 'fulfilled'
  return outcomes.includes('filled') ? 'ended' : 'expired'
}
