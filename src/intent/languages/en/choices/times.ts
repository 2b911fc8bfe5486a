import type { Meaning } from '../../../meaning.ts'
import { type Doubt, label } from './doubt.ts'

const CLOCK = /\b\d\d?(:\d\d)?(?=\s*$|\s+(?!am|pm)\p{L})/iu
const USUAL_TIMES = ['9am', 'noon', '6pm']

/** `tomorrow at 5` is in the morning or the evening, and a bare `tomorrow` may be at any hour. */
export function offerClockTimes(doubt: Doubt): Meaning[] {
  const words = doubt.raw()
  const at = words.search(/(?<=\bat\s+)\d/i)
  const hour = at < 0 ? undefined : CLOCK.exec(words.slice(at))?.[0]
  const offer = (time: string, said: string) => ({
    label: label('choice.atTime', { time }),
    texts: [doubt.replace(said)],
  })
  if (!hour) return USUAL_TIMES.map((time) => offer(time, `${words} at ${time}`))
  return ['am', 'pm'].map((half) =>
    offer(hour + half, words.slice(0, at + hour.length) + half + words.slice(at + hour.length)),
  )
}
