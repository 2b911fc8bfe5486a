import { unitsOf } from '../market/amounts.ts'
import { over, type Ratio, ratio, ratioOf, times } from '../market/ratio.ts'
import { asErc20, dollarToken, type Token, wrappedToken } from '../market/tokens.ts'
import type { Venue } from './venue.ts'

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

/** `nativePriceOf` lets a caller put a cache between this and the orderbook. */
export async function fetchDollarPrice(
  venue: Venue,
  token: Token,
  nativePriceOf = (priced: Token) => fetchNativePrice(venue, priced),
): Promise<Ratio> {
  const [price, dollar] = await Promise.all([nativePriceOf(token), nativePriceOf(dollarToken(token.chainId))])
  return over(price, dollar)
}

export function dollarValue(atoms: bigint, token: Token, price: Ratio): Ratio {
  return times(unitsOf(atoms, token), price)
}
