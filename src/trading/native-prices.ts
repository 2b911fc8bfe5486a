import { parseRatio, type Ratio, ratio, times } from '../market/ratio.ts'
import { asErc20, type Token, wrappedToken } from '../market/tokens.ts'
import type { Deployment } from './deployment.ts'
import type { Orderbook } from './orderbook/client.ts'
import type { Turn } from './orderbook/request-queue.ts'
import { createRecentPrices } from './recent-prices.ts'

export type NativePrices = ReturnType<typeof createNativePrices>

/** The orderbook's prices, in native atoms per whole token. They share the quotes' allowance, so each is kept a while. */
export function createNativePrices({ network, priceFreshMs }: Deployment, orderbook: Orderbook) {
  const recent = createRecentPrices(priceFreshMs)
  const wrapped = wrappedToken(network.id).address
  const perToken = (perAtom: number, { decimals }: Token) =>
    times(parseRatio(String(perAtom)), ratio(10n ** BigInt(decimals)))

  function kept(age: 'fresh' | 'usable', token: Token): Ratio | undefined {
    const { address } = asErc20(token)
    return address === wrapped ? perToken(1, token) : recent[age](address)
  }

  function note(token: Token, perAtom: number): Ratio {
    const price = perToken(perAtom, token)
    recent.set(asErc20(token).address, price)
    return price
  }

  return {
    /** For the price that a quote carries. */
    note,
    /** Asks nobody. */
    known: (token: Token) => kept('usable', token),
    /** Asks the orderbook, unless the last price is fresh. */
    async fetch(token: Token, turn: Turn): Promise<Ratio> {
      return kept('fresh', token) ?? note(token, await orderbook.nativePrice(asErc20(token).address, turn))
    },
    forget: recent.clear,
  }
}
