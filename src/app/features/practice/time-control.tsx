import { useQuery } from '@tanstack/react-query'
import { DAY, HOUR, MINUTE } from '../../../trading/durations.ts'
import type { Venue } from '../../../trading/venue.ts'

import { ControlError } from './control-error.tsx'
import { syncClock } from './sandbox-controls.ts'
import { refreshPage, SANDBOX_POLL_MS, useControl } from './use-control.ts'

const SKIPS = { '5 minutes': 5 * MINUTE, '1 hour': HOUR, '1 day': DAY }
const TIME_FORMAT = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' })

export function TimeControl({ venue }: { venue: Venue }) {
  const { data: now } = useQuery({
    queryKey: ['sandbox', 'time', venue.network.id],
    async queryFn() {
      // Time was skipped before this page opened, or from another one.
      if (Math.abs(await syncClock(venue)) >= MINUTE) {
        refreshPage()
      }
      return new Date(venue.clock.now() * 1000)
    },
    refetchInterval: SANDBOX_POLL_MS,
  })
  const skipping = useControl((seconds: number) => syncClock(venue, seconds))

  return (
    <div className="practice-group">
      <p className="practice-line">
        Time on {venue.network.name}
        {now && (
          <time className="muted" dateTime={now.toISOString()}>
            {TIME_FORMAT.format(now)}
          </time>
        )}
      </p>
      <div className="practice-chips">
        {Object.entries(SKIPS).map(([name, seconds]) => (
          <button key={name} type="button" className="chip" onClick={() => skipping.mutate(seconds)}>
            Skip {name}
          </button>
        ))}
      </div>
      <ControlError error={skipping.error} />
    </div>
  )
}
