import type { Draft } from '../../intent/draft.ts'
import type { Address } from '../../market/address.ts'
import { DAY, HOUR, MINUTE } from '../durations.ts'
import { MAX_VALIDITY_SECONDS } from '../order/order.ts'
import type { Schedule, Timing } from '../order/proposal.ts'
import type { Start } from '../order/start.ts'
import { TradeError } from '../trade-error.ts'
import { message } from './schedule-message.ts'

const MIN_INTERVAL_SECONDS = 5 * MINUTE
/** Each is one signature. */
export const MAX_SIGNED_PARTS = 12
const MAX_PARTS = 1000
const DEFAULT_PARTS = 4

export interface StartedSchedule extends Omit<Schedule, keyof Start> {
  id: string
  /** Who holds parts back until their time: the orderbook for signed parts, ComposableCoW for a Safe's. */
  keeper: 'orderbook' | 'safe'
  sellToken: Address
  buyToken: Address
  receiver: Address
  start: number
  isRemoved: boolean
}

/** Completes whatever the draft leaves open. The result is not checked yet. */
export function getTiming({ parts, intervalSeconds, durationSeconds }: Draft): Timing {
  if (!durationSeconds) return { parts: parts ?? DEFAULT_PARTS, intervalSeconds: intervalSeconds ?? HOUR }
  if (intervalSeconds) return { parts: parts ?? Math.floor(durationSeconds / intervalSeconds), intervalSeconds }
  const count = parts ?? naturalParts(durationSeconds)
  return { parts: count, intervalSeconds: Math.floor(durationSeconds / count) }
}

export function checkTiming({ parts, intervalSeconds }: Timing): void {
  if (parts < 2) throw new TradeError(message('tooFewParts'))
  if (parts > MAX_PARTS) throw new TradeError(message('tooManyParts', { most: MAX_PARTS }))
  if (intervalSeconds < MIN_INTERVAL_SECONDS) {
    throw new TradeError(
      message('partsTooClose', { interval: { seconds: intervalSeconds }, least: { seconds: MIN_INTERVAL_SECONDS } }),
    )
  }
  if (parts * intervalSeconds > MAX_VALIDITY_SECONDS) throw new TradeError(message('scheduleTooLong'))
}

/** One a day or one an hour where that gives a handful, and otherwise a handful of equal parts. */
function naturalParts(durationSeconds: number): number {
  const candidates = [durationSeconds / DAY, durationSeconds / HOUR, 6, 4, 3]
  const fits = (count: number) =>
    Number.isInteger(count) &&
    count >= 2 &&
    count <= MAX_SIGNED_PARTS &&
    durationSeconds / count >= MIN_INTERVAL_SECONDS
  return candidates.find(fits) ?? 2
}
