import { TradeError } from './trade-error.ts'

const RETRY_PAUSES_MS = [500, 1_500]
const LONGEST_RETRY_AFTER_MS = 10_000

/** Settles as `work` does, or rejects once the signal aborts. The work itself cannot be stopped. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason)
    if (signal.aborted) abort()
    signal.addEventListener('abort', abort, { once: true })
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}

export function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return untilAborted(new Promise((resolve) => setTimeout(resolve, milliseconds)), signal)
}

/** For work that follows a signature, which a passing failure should not waste. The work must be safe to repeat. */
export async function retrying<T>(work: () => Promise<T>, signal: AbortSignal): Promise<T> {
  for (const pauseMs of RETRY_PAUSES_MS) {
    try {
      return await work()
    } catch (error) {
      if (!(error instanceof TradeError && error.transient)) throw error
      const { retryAfterMs = pauseMs } = error
      if (retryAfterMs > LONGEST_RETRY_AFTER_MS) throw error
      await pause(retryAfterMs, signal)
    }
  }
  return work()
}
