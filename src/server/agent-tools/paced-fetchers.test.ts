import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { networkBySlug } from '../../market/networks.ts'
import { coreTokens } from '../../market/tokens.ts'
import { liveDeployment } from '../../trading/deployment.ts'
import { createVenue } from '../../trading/venue.ts'
import { createPacedFetchers } from './paced-fetchers.ts'

const TOKENS = coreTokens(1).slice(3, 13)

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

/** Ten prices through Live's queue, from an orderbook that takes `replyMs` over each. */
async function askTen(replyMs) {
  const fetch = vi.fn(() => new Promise((resolve) => setTimeout(resolve, replyMs, Response.json({ price: 1 }))))
  vi.stubGlobal('fetch', fetch)
  const operator = { networks: { ethereum: { orderbookUrl: 'http://orderbook.invalid' } } }
  const venue = createVenue(liveDeployment(networkBySlug('ethereum'), operator))
  const { pinnedPrices } = createPacedFetchers()
  const asking = Promise.allSettled(TOKENS.map((sell) => pinnedPrices(venue, { tokens: { sell }, figures: '' })))
  await vi.runAllTimersAsync()
  return { results: await asking, requests: fetch.mock.calls.length }
}

test('ten requests that would overflow the queue together all get their turn', async () => {
  const { results } = await askTen(1000)
  expect(results.map(({ status }) => status)).toEqual(Array(10).fill('fulfilled'))
})

test('a call that runs out of time stops asking, and says when to come back', async () => {
  const { results, requests } = await askTen(9000)
  expect(results.at(-1).reason).toMatchObject({ code: 'RateLimited', transient: true, retryAfterMs: 100_000 })
  expect(requests).toBeLessThan(7)
})
