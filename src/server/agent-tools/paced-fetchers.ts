import { stringify } from 'viem'
import { message } from '../../trading/message.ts'
import { COW_LIMITS } from '../../trading/orderbook/rate-limit.ts'
import { FETCHERS } from '../../trading/plan/await-facts.ts'
import { isTransient, TradeError } from '../../trading/trade-error.ts'
import type { Venue } from '../../trading/venue.ts'

/** MCP clients wait a minute for an answer, and the last request still has to have its turn. */
const PATIENCE_MS = 45_000

/**
 * For one tool call. Ten quotes asked for at once would overflow the queue and shut other callers out, so they go one
 * at a time, each only once. After a passing failure the rest are not asked for, since the call fails anyway.
 */
export function createPacedFetchers() {
  const deadline = Date.now() + PATIENCE_MS
  const answers = new Map<string, Promise<unknown>>()
  let last: Promise<unknown> = Promise.resolve()

  function pace<Params, Data>(kind: string, fetch: (venue: Venue, params: Params) => Promise<Data>) {
    return (venue: Venue, params: Params): Promise<Data> => {
      const key = stringify([venue.network.id, kind, params])
      if (!answers.has(key)) {
        last = last
          .catch((error) => (isTransient(error) ? Promise.reject(error) : undefined))
          .then(() => (Date.now() < deadline ? fetch(venue, params) : Promise.reject(outOfTime(answers.size))))
        answers.set(key, last)
      }
      return answers.get(key) as Promise<Data>
    }
  }

  return {
    quote: pace('quote', FETCHERS.quote),
    prices: pace('prices', FETCHERS.prices),
    pinnedPrices: pace('pinnedPrices', FETCHERS.pinnedPrices),
  }
}

/** The call would go quickly once the allowance has regained all that it has asked for. */
function outOfTime(requests: number): TradeError {
  const retryAfterMs = requests * COW_LIMITS.quotes.hourly.refillMs
  const problem = message('queueFull', { seconds: retryAfterMs / 1000 })
  return new TradeError(problem, { code: 'RateLimited', transient: true, retryAfterMs })
}
