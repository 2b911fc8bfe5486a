import { setImmediate } from 'node:timers/promises'

let pending: Promise<void> | undefined

/**
 * Resolves for all its callers together, once the event loop has taken in every request that is ready. Their
 * sentences are then read back to back, and not each between system calls that push the reader out of the CPU's caches.
 * A request that comes alone waits for nothing.
 */
export function endOfTurn(): Promise<void> {
  pending ??= setImmediate().then(() => {
    pending = undefined
  })
  return pending
}
