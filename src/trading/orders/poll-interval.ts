import { awaitsRefund, isOpen } from '../order/order-state.ts'
import type { History } from './history.ts'

/** Milliseconds for each request of a round. */
const PACE = { eager: 2_000, busy: 3_000, resting: 5_000, idle: 30_000 }
const HIDDEN_SLOWDOWN = 3
const LONGEST_BACK_OFF_MS = 30_000
/** How long after the person acted an order is expected to change at once, and then soon. */
const EAGER_MS = 8_000
const BUSY_MS = 5 * 60_000
/** From here on the watcher's prices take their share of the requests. */
const MANY_OPEN = 10

interface Circumstances {
  /** Since an order was last signed or cancelled here. */
  sinceActionMs: number
  isHidden: boolean
  failingForMs?: number
  retryAfterMs?: number
}

/** Milliseconds until the next round of polling. */
export function getPollInterval(history: History | undefined, circumstances: Circumstances): number {
  const { sinceActionMs, isHidden, failingForMs = 0, retryAfterMs = 0 } = circumstances
  const usual = getBaseInterval(history, sinceActionMs) * (history?.requests ?? 1) * (isHidden ? HIDDEN_SLOWDOWN : 1)
  // Waiting as long as it has been failing doubles the wait each time.
  return Math.max(usual, retryAfterMs, Math.min(failingForMs, LONGEST_BACK_OFF_MS))
}

function getBaseInterval(history: History | undefined, sinceActionMs: number): number {
  if (!history) return PACE.idle
  if (sinceActionMs < EAGER_MS || history.nextOffset !== undefined) return PACE.eager
  const waiting = history.orders.filter((order) => isOpen(order) || awaitsRefund(order)).length
  if (sinceActionMs < BUSY_MS && waiting < MANY_OPEN) return PACE.busy
  return waiting > 0 || Object.keys(history.changedAt).length > 0 ? PACE.resting : PACE.idle
}
