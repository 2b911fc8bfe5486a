import type { Address } from '../market/address.ts'
import type { Ratio } from '../market/ratio.ts'

/** A failed refresh leaves the last price in use for this long. Otherwise it would turn a blocked loss into an unknown one. */
export const USABLE_MS = 10 * 60_000

/** The prices that one source has given lately, by token. */
export function createRecentPrices(freshMs: number) {
  const prices = new Map<Address, { price: Ratio; at: number }>()

  function youngerThan(ageMs: number, token: Address): Ratio | undefined {
    const known = prices.get(token)
    return known && Math.abs(Date.now() - known.at) < ageMs ? known.price : undefined
  }

  const usable = (token: Address) => youngerThan(USABLE_MS, token)
  return {
    fresh: (token: Address) => youngerThan(freshMs, token),
    usable,
    set(token: Address, price: Ratio) {
      for (const other of prices.keys()) if (!usable(other)) prices.delete(other)
      prices.set(token, { price, at: Date.now() })
    },
    clear: () => prices.clear(),
  }
}
