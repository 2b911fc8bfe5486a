import { randomUUID } from 'node:crypto'
import { LRUCache } from 'lru-cache'
import type { SharedStore } from '../redis.ts'

const WINDOW_MS = 60_000
const MAX_CLIENTS = 100_000

/** The same rule as below, on Redis's clock so that replicas need not agree on the time. */
const TAKE_SCRIPT = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
redis.call('ZREMRANGEBYSCORE', KEYS[1], 0, now - ${WINDOW_MS})
local blocking = redis.call('ZREVRANGE', KEYS[1], ARGV[1] - 1, ARGV[1] - 1, 'WITHSCORES')[2]
if blocking then return blocking + ${WINDOW_MS} - now end
redis.call('ZADD', KEYS[1], now, ARGV[2])
redis.call('PEXPIRE', KEYS[1], ${WINDOW_MS})
return 0`

/** Counts one request and gives 0, or counts nothing and gives the milliseconds until one would pass. */
export type RateLimit = (key: string) => number | Promise<number>

interface Options {
  /** At least 1. */
  perMinute: number
  now: () => number
  shared?: SharedStore
}

/** A true sliding window: the time of each request that passed is kept for a minute. */
export function createRateLimit({ perMinute, now, shared }: Options): RateLimit {
  const passes = new LRUCache<string, number[]>({ max: MAX_CLIENTS })

  function checkHere(key: string, { count }: { count: boolean }): number {
    const time = now()
    // Reading renews the entry, so that a crowd of new clients cannot push out one that is being refused.
    const times = passes.get(key) ?? []
    while (times[0] !== undefined && times[0] <= time - WINDOW_MS) times.shift()
    if (times.length >= perMinute) return (times[0] ?? time) + WINDOW_MS - time
    if (count) times.push(time)
    passes.set(key, times)
    return 0
  }

  if (!shared) return (key) => checkHere(key, { count: true })

  // Each replica also counts what it let through, so that losing Redis gives nobody a fresh allowance from it.
  return async (key) =>
    checkHere(key, { count: false }) ||
    Number(await shared.attempt((redis) => redis.eval(TAKE_SCRIPT, 1, `limit:${key}`, perMinute, randomUUID()))) ||
    checkHere(key, { count: true })
}
