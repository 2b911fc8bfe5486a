import * as z from 'zod/mini'
import type { Address } from '../market/address.ts'
import { parseRatio, type Ratio } from '../market/ratio.ts'
import { asErc20, type Token } from '../market/tokens.ts'
import type { Clock } from './clock.ts'
import type { Deployment } from './deployment.ts'
import { HOUR } from './durations.ts'
import { type Message, message } from './message.ts'
import { createRecentPrices } from './recent-prices.ts'
import { ifValid, parseJson } from './schemas.ts'
import { TradeError } from './trade-error.ts'

const TIMEOUT_MS = 4_000
/** Its 429 looks to a page like any other failure. */
const REST_MS = 60_000
/** An old or doubtful price could block a fair trade. */
const OLDEST_SECONDS = HOUR
const LEAST_CONFIDENCE = 0.5

const coinSchema = z.object({
  price: z.number().check(z.positive()),
  timestamp: z.optional(z.number()),
  confidence: z.optional(z.number().check(z.gte(LEAST_CONFIDENCE))),
})
const replySchema = z.object({ coins: z.record(z.string(), ifValid(coinSchema)) })

type Source = Pick<Deployment, 'network' | 'priceFeedUrl'> & { clock?: Clock }

/** Dollars per whole token, by the token's address. A token that the feed does not know is left out. */
export async function fetchFeedPrices(source: Source, tokens: readonly Token[]): Promise<Map<Address, Ratio>> {
  const { network, priceFeedUrl, clock } = source
  if (!priceFeedUrl || tokens.length === 0) return new Map()
  const getKey = (token: Token) => `${network.priceFeedSlug}:${asErc20(token).address}`.toLowerCase()
  const reply = await download(`${priceFeedUrl}/prices/current/${[...new Set(tokens.map(getKey))].join()}`)
  const coins = new Map(Object.entries(reply.coins).map(([key, coin]) => [key.toLowerCase(), coin]))
  const now = clock?.now() ?? Date.now() / 1000
  return new Map(
    tokens.flatMap((token) => {
      const coin = coins.get(getKey(token))
      const isCurrent = coin && now - (coin.timestamp ?? now) <= OLDEST_SECONDS
      return isCurrent ? [[token.address, parseRatio(String(coin.price))]] : []
    }),
  )
}

async function download(url: string) {
  const failure = (problem: Message, cause?: unknown) => new TradeError(problem, { code: 'FeedDown', cause })
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS)
    const response = await fetch(url, { signal, credentials: 'omit', referrerPolicy: 'no-referrer' })
    const reply = replySchema.safeParse(parseJson(await response.text())).data
    if (!response.ok) throw failure(message('feedStatus', { status: response.status }))
    if (!reply) throw failure(message('feedEmpty'))
    return reply
  } catch (cause) {
    throw cause instanceof TradeError ? cause : failure(message('feedUnreachable'), cause)
  }
}

export type PriceFeed = ReturnType<typeof createPriceFeed>

/** A second opinion on prices, which shows worth and makes guards stricter. It never sizes an order, and never throws. */
export function createPriceFeed(deployment: Deployment, clock: Clock) {
  const recent = createRecentPrices(deployment.priceFreshMs)
  let restsUntil = 0
  return {
    /** Dollars per whole token, in the order asked. */
    async fetch(tokens: readonly Token[]): Promise<(Ratio | undefined)[]> {
      const wanted = Date.now() < restsUntil ? [] : tokens.filter(({ address }) => !recent.fresh(address))
      try {
        for (const [token, price] of await fetchFeedPrices({ ...deployment, clock }, wanted)) recent.set(token, price)
      } catch {
        restsUntil = Date.now() + REST_MS
      }
      return tokens.map(({ address }) => recent.usable(address))
    },
    forget: recent.clear,
  }
}
