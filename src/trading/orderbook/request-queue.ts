import { untilAborted } from '../abort.ts'
import { message } from '../message.ts'
import { hasCode, TradeError } from '../trade-error.ts'
import {
  dropPastUsage,
  getDelay,
  PRIORITIES,
  type Priority,
  type RateLimit,
  SECOND_MS,
  type Usage,
  type UsageStore,
  withAnswer,
  withSent,
} from './rate-limit.ts'

/** The longest wait in the queue. A request that would wait longer is told when to come back. */
const PATIENCE_MS: Record<Priority, number> = { write: 15_000, person: 12_000, price: 20_000, background: 60_000 }
const LONGEST_UNREACHABLE_HOLD_MS = 8_000

export interface Turn {
  priority: Priority
  /** Once it aborts, a request that has not been sent is dropped. */
  signal?: AbortSignal
  /** Waiting requests with the same key are sent as one. */
  key?: string
}

interface Waiting extends Turn {
  deadline: number
  send(): Promise<unknown>
  resolve(answer: Promise<unknown>): void
  reject(reason: unknown): void
}

/** Sends the requests of one class of routes inside its limit, the most urgent first. */
export function createRequestQueue(limit: RateLimit, changeUsage: UsageStore) {
  let waiting: Waiting[] = []
  let serving = Promise.resolve()
  let timer: ReturnType<typeof setTimeout> | undefined
  let failuresInARow = 0
  let lastFailure: unknown

  function wake(): void {
    serving = serving.then(serve)
  }

  async function serve(): Promise<void> {
    clearTimeout(timer)
    while (waiting.length > 0) {
      let sentAt: number | undefined
      const usage = await changeUsage((saved) => {
        const now = Date.now()
        const current = dropPastUsage(saved, now)
        waiting = waiting.filter(({ signal }) => !signal?.aborted)
        if (!waiting[0] || getDelay(limit, current, { priority: waiting[0].priority, now }) > 0) return current
        sentAt = now
        return withSent(limit, current, { priority: waiting[0].priority, now })
      })
      if (sentAt === undefined) return waitForTurn(usage)
      sendFirst(sentAt)
    }
  }

  function sendFirst(sentAt: number): void {
    const [first] = waiting
    if (!first) return
    const together = waiting.filter((one) => one === first || (one.key !== undefined && one.key === first.key))
    waiting = waiting.filter((one) => !together.includes(one))
    const answer = first.send()
    for (const { resolve } of together) resolve(answer)
    answer.then(
      () => noteAnswer(sentAt),
      (failure) => noteAnswer(sentAt, failure),
    )
  }

  function noteAnswer(sentAt: number, failure?: unknown): void {
    // To a page, a 429 without CORS headers is a request that failed.
    failuresInARow = hasCode(failure, 'Unreachable') ? failuresInARow + 1 : 0
    const backOffMs = failuresInARow && Math.min(SECOND_MS * 2 ** (failuresInARow - 1), LONGEST_UNREACHABLE_HOLD_MS)
    const holdMs = (failure instanceof TradeError && failure.retryAfterMs) || backOffMs
    lastFailure = failure
    const answer = { sentAt, now: Date.now(), holdMs }
    serving = serving.then(async () => void (await changeUsage((usage) => withAnswer(usage, answer))))
    wake()
  }

  function waitForTurn(usage: Usage): void {
    const now = Date.now()
    const ahead = new Set<unknown>()
    waiting = waiting.filter((one) => {
      const request = one.key ?? one
      const delayMs = getDelay(limit, usage, { priority: one.priority, now, ahead: ahead.size })
      if (ahead.has(request) || now + delayMs <= one.deadline) return ahead.add(request)
      one.reject(failuresInARow > 0 ? lastFailure : queueFull(delayMs))
      return false
    })
    if (waiting[0]) timer = setTimeout(wake, getDelay(limit, usage, { priority: waiting[0].priority, now }))
  }

  return <Answer>(send: () => Promise<Answer>, turn: Turn): Promise<Answer> => {
    const answer = new Promise<unknown>((resolve, reject) => {
      waiting.push({ ...turn, deadline: Date.now() + PATIENCE_MS[turn.priority], send, resolve, reject })
      waiting.sort((a, b) => PRIORITIES.indexOf(a.priority) - PRIORITIES.indexOf(b.priority))
      wake()
    }) as Promise<Answer>
    return turn.signal ? untilAborted(answer, turn.signal) : answer
  }
}

function queueFull(delayMs: number): TradeError {
  const seconds = Math.max(Math.ceil(delayMs / SECOND_MS), 2)
  return new TradeError(message('queueFull', { seconds }), {
    code: 'RateLimited',
    transient: true,
    retryAfterMs: seconds * SECOND_MS,
  })
}
