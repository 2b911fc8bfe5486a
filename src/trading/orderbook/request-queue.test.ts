import fc from 'fast-check'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { message } from '../message.ts'
import { TradeError } from '../trade-error.ts'
import { COW_LIMITS, createUsageStore } from './rate-limit.ts'
import { createRequestQueue } from './request-queue.ts'

const HOUR_MS = 3_600_000

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const after = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** Tabs that share one allowance, and a gateway that notes each arrival. */
function gateway({ tabs = 1, limit = COW_LIMITS.quotes } = {}) {
  const usage = createUsageStore()
  const queues = Array.from({ length: tabs }, () => createRequestQueue(limit, usage))
  const start = Date.now()
  const arrivals = []
  function ask(name, { tab = 0, travelMs = 0, failure, priority = 'person', ...turn } = {}) {
    const send = async () => {
      if (travelMs) await after(travelMs)
      arrivals.push({ name, at: Date.now() - start })
      if (failure) throw failure
      return name
    }
    return queues[tab](send, { priority, ...turn }).catch((error) => error)
  }
  return { ask, arrivals }
}

it('sends a quote before the prices that were waiting, drops a superseded one, and asks for one price once', async () => {
  const { ask, arrivals } = gateway()
  await ask('first quote')
  const superseded = new AbortController()
  const answers = [
    ask('price', { priority: 'price', key: 'DAI' }),
    ask('same price', { priority: 'price', key: 'DAI' }),
    ask('superseded quote', { signal: superseded.signal }),
    ask('quote'),
  ]
  superseded.abort()
  await vi.runAllTimersAsync()
  expect(arrivals).toEqual([
    { name: 'first quote', at: 0 },
    { name: 'quote', at: 1000 },
    { name: 'price', at: 2000 },
  ])
  expect(await Promise.all(answers)).toEqual(['price', 'price', superseded.signal.reason, 'quote'])
})

it.each([
  ['quotes', 1],
  ['orders', 5],
])('%s arrive at most %i a second, from any tab and however long they travel', async (routes, allowed) => {
  const requests = fc.array(fc.record({ tab: fc.nat(2), travelMs: fc.nat(1000), gapMs: fc.nat(700) }), {
    minLength: 12,
  })
  const property = fc.asyncProperty(requests, async (list) => {
    const { ask, arrivals } = gateway({ tabs: 3, limit: COW_LIMITS[routes] })
    const answers = []
    for (const { gapMs, ...request } of list) {
      answers.push(ask('request', request))
      await vi.advanceTimersByTimeAsync(gapMs / allowed)
    }
    await vi.runAllTimersAsync()
    const refused = (await Promise.all(answers)).filter(({ code }) => code === 'RateLimited')
    expect(arrivals.length + refused.length).toBe(list.length)
    expect(arrivals.length).toBeGreaterThan(5)
    for (const [index, { at }] of arrivals.slice(allowed).entries()) {
      expect(at - arrivals[index].at).toBeGreaterThanOrEqual(1000)
    }
  })
  await fc.assert(property, { seed: 4280, numRuns: 40 })
})

it('two tabs that never stop asking stay under 500 an hour', async () => {
  const { ask, arrivals } = gateway({ tabs: 2 })
  for (let ms = 0; ms < HOUR_MS; ms += 2_000) {
    for (const tab of [0, 1]) void ask('quote', { tab })
    await vi.advanceTimersByTimeAsync(2_000)
  }
  expect(arrivals.length).toBeGreaterThan(400)
  expect(arrivals.length).toBeLessThan(500)
})

it('a quote every 30 seconds and any number of background prices come to at most 250 an hour', async () => {
  const { ask, arrivals } = gateway()
  for (let ms = 0; ms < HOUR_MS; ms += 5_000) {
    if (ms % 30_000 === 0) void ask('quote')
    void ask('price', { priority: 'background' })
    await vi.advanceTimersByTimeAsync(5_000)
  }
  expect(arrivals.filter(({ name, at }) => name === 'quote' && at % 30_000 === 0)).toHaveLength(120)
  expect(arrivals.length).toBeGreaterThan(200)
  expect(arrivals.length).toBeLessThanOrEqual(250)
})

it.each([33, 45, 600])('quotes %i seconds apart leave no room for more background prices', async (seconds) => {
  const { ask, arrivals } = gateway()
  for (let second = 0; second < 3600; second++) {
    if (second % seconds === 0) void ask('quote')
    if (second % 5 === 0) void ask('price', { priority: 'background' })
    await vi.advanceTimersByTimeAsync(1_000)
  }
  expect(arrivals.filter(({ name }) => name === 'price').length).toBeLessThanOrEqual(120)
})

it('tells a request that would wait too long when to come back, at once', async () => {
  const { ask, arrivals } = gateway()
  const answers = Array.from({ length: 20 }, () => ask('quote'))
  expect(await answers.at(-1)).toMatchObject({ code: 'RateLimited', transient: true, retryAfterMs: expect.any(Number) })
  await vi.advanceTimersByTimeAsync((await answers.at(-1)).retryAfterMs)
  const sent = arrivals.length
  expect([await ask('again'), arrivals.length]).toEqual(['again', sent + 1])
})

it('backs off from requests that fail, since a 429 without CORS headers looks like that', async () => {
  const { ask, arrivals } = gateway()
  const failure = new TradeError(message('orderbookUnreachable'), { code: 'Unreachable', transient: true })
  for (let count = 0; count < 6; count++) await Promise.all([ask('quote', { failure }), vi.runAllTimersAsync()])
  expect(arrivals.map(({ at }) => at / 1000)).toEqual([0, 1, 3, 7, 15, 23])
})

it('is not held up by a clock that was set back', async () => {
  const { ask } = gateway()
  await ask('quote', {
    failure: new TradeError(message('orderbookRateLimited', { seconds: 60 }), { retryAfterMs: 60_000 }),
  })
  await vi.advanceTimersByTimeAsync(0)
  vi.setSystemTime(Date.now() - HOUR_MS)
  expect(await ask('quote')).toBe('quote')
})
