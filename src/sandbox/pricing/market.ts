import type { Address } from 'viem'
import { roundToAtoms, toUnits } from '../../market/amounts.ts'
import type { ChainId } from '../../market/networks.ts'
import { isLess, over, type Ratio, ratio, times, toInteger } from '../../market/ratio.ts'
import { coreTokens, isNative, type Token, wrappedToken } from '../../market/tokens.ts'
import { getGasPrice, getOpeningPrice, openingDepth } from './opening-prices.ts'

export const PROTOCOL_FEE_BPS = 2n
export const SWAP_GAS = 150_000n

export const LIQUIDITY_REFUSALS = ['NoLiquidity', 'InsufficientLiquidity', 'UnsupportedToken'] as const
export type LiquidityRefusal = (typeof LIQUIDITY_REFUSALS)[number]

interface Listing {
  token: Token
  usd: Ratio
  /** A trade of this many dollars gets half of the spot price. */
  depthUsd: Ratio
  /** Set while the token cannot be traded: what the orderbook then answers. */
  refusal?: LiquidityRefusal
}

export type Pool = NonNullable<ReturnType<Market['pool']>>
export type Market = ReturnType<typeof createMarket>

export function createMarket(chainId: ChainId) {
  const listings = new Map<string, Listing>()
  const wrapped = wrappedToken(chainId)

  function list(token: Token, usd: Ratio): Listing {
    const listing = { token, usd, depthUsd: openingDepth(token.symbol) }
    listings.set(token.address.toLowerCase(), listing)
    return listing
  }
  for (const token of coreTokens(chainId)) list(token, getOpeningPrice(token.symbol))
  const coin = list(wrapped, getOpeningPrice(wrapped.symbol))

  function find(address: Address): Listing | undefined {
    return isNative({ address }) ? coin : listings.get(address.toLowerCase())
  }

  function weiPerAtom({ token, usd }: Listing): Ratio {
    return over(times(usd, toUnits(1n, token)), times(coin.usd, toUnits(1n, wrapped)))
  }

  /** Wei per atom of the token, if it can be traded. */
  function nativePrice(address: Address): Ratio | undefined {
    const listing = find(address)
    return listing && !listing.refusal ? weiPerAtom(listing) : undefined
  }

  /** One direction of a pair, priced as a constant-product pool that every trade finds freshly balanced. */
  function pool(sellToken: Address, buyToken: Address) {
    const sell = find(sellToken)
    const buy = find(buyToken)
    if (!sell || !buy || sell.refusal || buy.refusal) return undefined
    const depth = isLess(sell.depthUsd, buy.depthUsd) ? sell.depthUsd : buy.depthUsd
    const sellReserve = roundToAtoms(over(depth, sell.usd), sell.token, 'up')
    const buyReserve = roundToAtoms(over(depth, buy.usd), buy.token)
    const sellTokenPrice = weiPerAtom(sell)
    return {
      /** Wei per atom of the sell token. */
      sellTokenPrice,
      getAmountOut: (amount: bigint) => (buyReserve * amount) / (sellReserve + amount),
      /** Undefined when the pool does not hold that much. */
      getAmountIn: (amount: bigint) =>
        amount < buyReserve ? toInteger(ratio(sellReserve * amount, buyReserve - amount), 'up') : undefined,
      /** What a swap costs in the sell token, with the gas of its hooks and signature check. */
      networkCost: (extraGas: bigint) =>
        toInteger(over(ratio((SWAP_GAS + extraGas) * getGasPrice(chainId)), sellTokenPrice), 'up'),
      toDollars: (amount: bigint) => times(toUnits(amount, sell.token), sell.usd),
    }
  }

  return { list, find, nativePrice, pool }
}

export function applyBps(amount: bigint, bps: bigint): bigint {
  return (amount * bps) / 10_000n
}
