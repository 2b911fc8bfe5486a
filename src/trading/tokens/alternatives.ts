import { SYMBOL_STAND_INS } from '../../market/core-token-table.ts'
import type { ChainId, Network } from '../../market/networks.ts'
import { getCandidates, resolveToken } from '../../market/resolve-token.ts'
import { symbolKey } from '../../market/symbol-key.ts'
import type { Token } from '../../market/tokens.ts'

const MOST_NETWORKS = 3

/** This network's own forms of the asset that `symbol` is elsewhere: cbBTC on Base, for WBTC. To offer, never to assume. */
export function getRelatedTokens(chainId: ChainId, symbol: string): Token[] {
  const assets = Object.values(SYMBOL_STAND_INS)
    .flatMap((standIns) => Object.entries(standIns))
    .filter(([, forms]) => forms.some((form) => symbolKey(form) === symbolKey(symbol)))
    .map(([asset]) => asset)
  const tokens = assets.flatMap((asset) => getCandidates(resolveToken(chainId, asset)))
  return [...new Map(tokens.map((token) => [token.address, token])).values()]
}

/** A few real networks where `symbol` is a core token. If some of them have the trade's other token too, only those. */
export function findNetworks(networks: readonly Network[], symbol: string, otherSymbol = symbol): Network[] {
  const has = (name: string) => (network: Network) => resolveToken(network.id, name).status !== 'unknown'
  const withSymbol = networks.filter(({ slug }) => slug !== 'sepolia').filter(has(symbol))
  const withBoth = withSymbol.filter(has(otherSymbol))
  return (withBoth.length > 0 ? withBoth : withSymbol).slice(0, MOST_NETWORKS)
}
