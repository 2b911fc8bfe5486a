import { unitsOf } from '../market/amounts.ts'
import { over, type Ratio, ratio, ratioOf, times } from '../market/ratio.ts'
import { asErc20, dollarToken, type Token, wrappedToken } from '../market/tokens.ts'
import { TradeError } from './trade-error.ts'
import type { Venue } from './venue.ts'
import { untilAborted } from './waiting.ts'

const PATIENCE_MS = 5_000

/** Dollars per whole token. A side is absent when its price is unknown. */
export interface DollarPrices {
  sell?: Ratio
  buy?: Ratio
}

/** Native atoms per whole token. */
export async function fetchNativePrice({ orderbook }: Venue, token: Token): Promise<Ratio> {
  const { address, decimals } = asErc20(token)
  const perAtom = address === wrappedToken(token.chainId).address ? 1 : await orderbook.nativePrice(address)
  return times(ratioOf(String(perAtom)), ratio(10n ** BigInt(decimals)))
}

/** Null when there is none to be had soon. `nativePriceOf` lets a caller put a cache before the orderbook. */
export function fetchDollarPrice(
  venue: Venue,
  token: Token,
  nativePriceOf = (priced: Token) => fetchNativePrice(venue, priced),
): Promise<Ratio | null> {
  const both = Promise.all([nativePriceOf(token), nativePriceOf(dollarToken(token.chainId))])
  return untilAborted(both, AbortSignal.timeout(PATIENCE_MS)).then(
    ([price, dollar]) => over(price, dollar),
    () => null,
  )
}

export function noDollarPrice({ symbol }: Token): TradeError {
  return new TradeError(`There is no dollar price for ${symbol} right now. State the figure in tokens.`, {
    code: 'NoPrice',
  })
}

export function dollarValue(atoms: bigint, token: Token, price: Ratio): Ratio {
  return times(unitsOf(atoms, token), price)
}
