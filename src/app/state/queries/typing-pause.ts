import { pause } from '../../../trading/abort.ts'
import type { Venue } from '../../../trading/venue.ts'
import { reviewOpen } from '../dialogs.ts'

/** `submitted` leaves time to read the account, which changes what is quoted. */
const PAUSE_MS = { submitted: 200, usual: 400, slowTyping: 2_000 }
/** More pauses than this in a minute are a slow typist's gaps between keys. */
const USUAL_PAUSES = 4
const MINUTE_MS = 60_000
const RECHECK_MS = 50

let lastTypedAt = Number.NEGATIVE_INFINITY
let pausedAt: number[] = []

addEventListener(
  'input',
  () => {
    lastTypedAt = performance.now()
  },
  { capture: true },
)

/** A quote is probably about to be asked for. */
export function hasJustTyped(): boolean {
  return performance.now() - lastTypedAt < 2 * PAUSE_MS.slowTyping
}

/** Half-typed trades must not spend the orderbook's allowance. A link or a click waits for nothing. */
export async function untilTypingPauses({ isRateLimited }: Venue, signal: AbortSignal): Promise<void> {
  pausedAt = pausedAt.filter((at) => performance.now() - at < MINUTE_MS)
  const typingMs = isRateLimited && pausedAt.length >= USUAL_PAUSES ? PAUSE_MS.slowTyping : PAUSE_MS.usual
  const isTyping = () => performance.now() - lastTypedAt < (reviewOpen.get() ? PAUSE_MS.submitted : typingMs)
  if (!isTyping()) return
  while (isTyping()) await pause(RECHECK_MS, signal)
  if (!pausedAt.includes(lastTypedAt)) pausedAt.push(lastTypedAt)
}
