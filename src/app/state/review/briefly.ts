import { untilAborted } from '../../../trading/abort.ts'

/** Waits for a refresh, but not so long that a slow service holds up the review. */
export function briefly(refresh: Promise<void>): Promise<void> {
  return untilAborted(refresh, AbortSignal.timeout(3_000)).catch(() => undefined)
}
