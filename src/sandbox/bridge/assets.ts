import { type ChainId, NETWORKS } from '../../market/networks.ts'
import { toSignificant } from '../../market/ratio.ts'
import { coreTokens, isNative, type Token } from '../../market/tokens.ts'
import { getOpeningPrice } from '../pricing/opening-prices.ts'

/** What the provider calls each network, and the symbols that it lists there besides the native coin. */
const LISTED: Partial<Record<ChainId, [blockchain: string, ...symbols: string[]]>> = {
  1: ['eth', 'USDC', 'USDT', 'DAI', 'WETH', 'WBTC', 'cbBTC', 'LINK', 'UNI', 'AAVE'],
  10: ['op', 'USDC', 'USDT', 'WETH', 'OP'],
  56: ['bsc', 'USDC', 'USDT'],
  100: ['gnosis', 'USDC.e', 'USDT', 'WETH', 'EURe', 'GNO', 'COW'],
  137: ['pol', 'USDC', 'USDT', 'WETH'],
  8453: ['base', 'USDC', 'WETH', 'cbBTC'],
  9745: ['plasma', 'USDT0'],
  42161: ['arb', 'USDC', 'USDT0', 'WETH', 'ARB', 'GMX'],
  43114: ['avax', 'USDC', 'USDT'],
}

export interface Asset {
  assetId: string
  blockchain: string
  token: Token
}

export const ASSETS: Asset[] = NETWORKS.flatMap(({ id }) => {
  const [blockchain, ...symbols] = LISTED[id] ?? []
  if (!blockchain) return []
  return coreTokens(id)
    .filter((token) => isNative(token) || symbols.includes(token.symbol))
    .map((token) => {
      const name = isNative(token) ? blockchain : `${blockchain}-${token.address.toLowerCase()}`
      return { assetId: `nep141:${name}.omft.near`, blockchain, token }
    })
})

/** At opening prices, so that asking starts no network. As at the provider, Plasma's come after dead twins. */
export function formatAssets() {
  return ASSETS.flatMap(({ assetId, blockchain, token }) => {
    const entry = {
      assetId,
      blockchain,
      symbol: token.symbol,
      decimals: token.decimals,
      price: Number(toSignificant(getOpeningPrice(token.symbol), 17)),
      priceUpdatedAt: new Date().toISOString(),
      contractAddress: isNative(token) ? undefined : token.address.toLowerCase(),
    }
    const dead = { ...entry, assetId: `nep245:dead:${token.symbol}`, symbol: `${token.symbol} (DEPRECATED)` }
    return blockchain === 'plasma' ? [dead, entry] : [entry]
  })
}
