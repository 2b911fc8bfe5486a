import type { Side } from '../intent/draft.ts'
import { toUnits } from '../market/amounts.ts'
import { over, type Ratio, times } from '../market/ratio.ts'
import { dollarToken, type Token } from '../market/tokens.ts'
import { message } from './message.ts'
import type { Turn } from './orderbook/request-queue.ts'
import { hasCode, TradeError } from './trade-error.ts'
import type { Venue } from './venue.ts'

/** Dollars per whole token. A side is absent when its price is unknown. */
export interface DollarPrices {
  sell?: Ratio
  buy?: Ratio
}

export type SideTokens = Partial<Record<Side, Token>>

/**
 * By the orderbook's prices. `isFresh` is for sizing an order, where the last known price will not do. A price that
 * only has to wait its turn is not unknown, so being told to slow down is thrown.
 */
export async function fetchDollarPrices(
  { network, nativePrices }: Venue,
  { sell, buy }: SideTokens,
  { isFresh = false, ...turn }: Turn & { isFresh?: boolean },
): Promise<DollarPrices> {
  const getPrice = (token: Token | undefined) =>
    token &&
    nativePrices.fetch(token, turn).catch((error) => {
      const last = isFresh ? undefined : nativePrices.known(token)
      // To a page, a 429 without CORS headers is a request that failed.
      const mayBeLimited = hasCode(error, 'RateLimited') || hasCode(error, 'Unreachable')
      if (turn.signal?.aborted || (!last && mayBeLimited)) throw error
      return last
    })
  if (!sell && !buy) return {}
  const [dollar, sold, bought] = await Promise.all([dollarToken(network.id), sell, buy].map(getPrice))
  return dollar ? { sell: sold && over(sold, dollar), buy: bought && over(bought, dollar) } : {}
}

/** By the price feed. */
export async function fetchSecondPrices({ priceFeed }: Venue, tokens: SideTokens): Promise<DollarPrices> {
  const asked = [tokens.sell, tokens.buy].filter((token) => token !== undefined)
  const prices = await priceFeed.fetch(asked)
  const getPrice = (token: Token | undefined) => token && prices[asked.indexOf(token)]
  return { sell: getPrice(tokens.sell), buy: getPrice(tokens.buy) }
}

/** The first source's prices, with its gaps filled by the second's. */
export function filledIn(first: DollarPrices, second: DollarPrices): DollarPrices {
  return { sell: first.sell ?? second.sell, buy: first.buy ?? second.buy }
}

export function noDollarPrice({ symbol }: Token): TradeError {
  return new TradeError(message('noDollarPrice', { symbol }), { code: 'NoPrice' })
}

export function dollarValue(atoms: bigint, token: Token, price: Ratio): Ratio {
  return times(toUnits(atoms, token), price)
}
