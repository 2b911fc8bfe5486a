/** First served first. A `write` places or cancels an order, and nobody waits for a `background` request. */
export const PRIORITIES = ['write', 'person', 'price', 'background'] as const

export type Priority = (typeof PRIORITIES)[number]

export interface RateLimit {
  perSecond: number
  /** An allowance of `burst` requests, which regains one every `refillMs`. */
  hourly?: { burst: number; refillMs: number }
  /** How long a `background` request waits after any other, and after another of its own kind. */
  background?: { quietMs: number; everyMs: number }
}

/**
 * A little inside what CoW's gateway allows one address on one network: a quote or a price a second and about 500 an
 * hour, and 5 other requests a second. An idle tab makes a quote and a background price every 30 seconds at most.
 */
export const COW_LIMITS = {
  quotes: { perSecond: 1, hourly: { burst: 120, refillMs: 10_000 }, background: { quietMs: 16_000, everyMs: 30_000 } },
  orders: { perSecond: 4 },
} satisfies Record<string, RateLimit>

export const NO_LIMIT: RateLimit = { perSecond: Number.POSITIVE_INFINITY }

export const SECOND_MS = 1_000
/** The gateway times a request as it arrives, which may be long after it left. Its reply proves that it has. */
const UNANSWERED_MS = 2 * SECOND_MS

/** What one class of routes has used of its limit. Times are in milliseconds on the device's clock. */
export interface Usage {
  lastSentAt: number
  lastBackgroundAt: number
  /** For each request of the last moments, when it stops counting against the limit for a second. */
  countsUntil: number[]
  /** When the hourly allowance will be whole again. */
  wholeAt: number
  /** After the gateway has refused a request. */
  heldUntil: number
}

export const UNUSED: Usage = { lastSentAt: 0, lastBackgroundAt: 0, countsUntil: [], wholeAt: 0, heldUntil: 0 }

/** Changes the usage in one step, whoever else shares it. */
export type UsageStore = (change: (usage: Usage) => Usage) => Promise<Usage>

export function createUsageStore(): UsageStore {
  let usage = UNUSED
  return async (change) => {
    usage = change(usage)
    return usage
  }
}

/** Without what is over. After the device's clock was set back, that is everything. */
export function dropPastUsage(usage: Usage, now: number): Usage {
  if (usage.lastSentAt > now + UNANSWERED_MS) return UNUSED
  return { ...usage, countsUntil: usage.countsUntil.filter((until) => until > now) }
}

interface Place {
  priority: Priority
  now: number
  /** How many requests go before it. */
  ahead?: number
}

/** Milliseconds until a request may be sent. */
export function getDelay(limit: RateLimit, usage: Usage, { priority, now, ahead = 0 }: Place): number {
  const { perSecond, hourly, background } = limit
  const isBackground = priority === 'background'
  const firstTurn = Math.max(
    now,
    usage.countsUntil.length < perSecond ? now : Math.min(...usage.countsUntil),
    // A signed order or cancellation is worth trying, whatever the gateway has said of other requests.
    priority === 'write' ? now : usage.heldUntil,
    isBackground && background ? usage.lastSentAt + background.quietMs : now,
    isBackground && background ? usage.lastBackgroundAt + background.everyMs : now,
  )
  // Half of the hourly allowance is kept for what the person asks.
  const spare = hourly && (isBackground ? hourly.burst / 2 : hourly.burst) - ahead - 1
  const refilled = hourly && spare !== undefined ? usage.wholeAt - spare * hourly.refillMs : now
  return Math.max(firstTurn + Math.floor(ahead / perSecond) * SECOND_MS, refilled) - now
}

export function withSent(
  { hourly }: RateLimit,
  usage: Usage,
  { priority, now }: { priority: Priority; now: number },
): Usage {
  return {
    ...usage,
    lastSentAt: now,
    lastBackgroundAt: priority === 'background' ? now : usage.lastBackgroundAt,
    countsUntil: [...usage.countsUntil, now + UNANSWERED_MS],
    wholeAt: Math.max(usage.wholeAt, now) + (hourly?.refillMs ?? 0),
  }
}

export function withAnswer(usage: Usage, { sentAt, now, holdMs }: { sentAt: number; now: number; holdMs: number }) {
  const index = usage.countsUntil.indexOf(sentAt + UNANSWERED_MS)
  const until = Math.min(sentAt + UNANSWERED_MS, now + SECOND_MS)
  return {
    ...usage,
    countsUntil: usage.countsUntil.map((other, at) => (at === index ? until : other)),
    heldUntil: Math.max(usage.heldUntil, now + holdMs),
  }
}
