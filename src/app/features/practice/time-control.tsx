import { useQuery } from '@tanstack/react-query'
import { getLanguage } from '../../../messages/language.ts'
import { practiceText } from '../../../messages/practice.ts'
import { DAY, HOUR, MINUTE } from '../../../trading/durations.ts'
import type { Venue } from '../../../trading/venue.ts'
import { Button } from '../../ui/button.tsx'

import { Failure } from '../../ui/failure.tsx'
import { syncClock } from './sandbox-controls.ts'
import { refreshPage, SANDBOX_POLL_MS, useControl } from './use-control.ts'

const SKIPS = [5 * MINUTE, HOUR, DAY]
const TIME_FORMAT = new Intl.DateTimeFormat(getLanguage(), { dateStyle: 'medium', timeStyle: 'short' })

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
    <div className="stack practice-group">
      <p className="spread practice-line">
        {practiceText('time', { network: venue.network.name })}
        {now && (
          <time className="muted" dateTime={now.toISOString()}>
            {TIME_FORMAT.format(now)}
          </time>
        )}
      </p>
      <div className="chips">
        {SKIPS.map((seconds) => (
          <Button key={seconds} look="chip" onClick={() => skipping.mutate(seconds)}>
            {practiceText('skip', { duration: { seconds } })}
          </Button>
        ))}
      </div>
      <Failure error={skipping.error} />
    </div>
  )
}
