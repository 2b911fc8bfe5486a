const SECOND = 1000
const MINUTE = 60 * SECOND
const HOUR = 60 * MINUTE

const PER_SECOND = { pricing: 1, other: 5 }
const PRICING_BURST = 300
/** After the burst, 8 a minute. */
const PRICING_REFILL_MS = MINUTE / 8
const REFUSALS_A_MINUTE_TO_BLOCK = 100

/** Quotes and native prices share one limit, and all other routes another. */
type RouteClass = keyof typeof PER_SECOND

/** CoW's gateway limits for one client. Times are in milliseconds. */
export function createRateLimiter() {
  const admitted: Record<RouteClass, number[]> = { pricing: [], other: [] }
  let recentRefusals: number[] = []
  let refused = 0
  let blockedUntil = 0
  /** When the hourly allowance will be whole again. */
  let refilledAt = 0

  function nextOpening(routes: RouteClass): number {
    const paced = (admitted[routes].at(-PER_SECOND[routes]) ?? 0) + SECOND
    const allowed = routes === 'pricing' ? refilledAt - (PRICING_BURST - 1) * PRICING_REFILL_MS : 0
    return Math.max(paced, allowed, blockedUntil)
  }

  return {
    /** Counts a request, and returns the seconds that it should have waited: 0 if it may pass. */
    arrive(routes: RouteClass, now: number): number {
      if (now >= nextOpening(routes)) {
        admitted[routes] = [...admitted[routes], now].slice(-PER_SECOND[routes])
        if (routes === 'pricing') refilledAt = Math.max(refilledAt, now) + PRICING_REFILL_MS
        return 0
      }
      refused++
      if (now >= blockedUntil) {
        recentRefusals = [...recentRefusals.filter((time) => time > now - MINUTE), now]
        if (recentRefusals.length >= REFUSALS_A_MINUTE_TO_BLOCK) blockedUntil = now + HOUR
      }
      return Math.ceil((nextOpening(routes) - now) / SECOND)
    },
    refused: () => refused,
  }
}
