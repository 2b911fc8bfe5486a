import { looksLikeAddress } from '../../market/address.ts'
import type { ChainId } from '../../market/networks.ts'
import { resolveToken, type TokenResolution } from '../../market/resolve-token.ts'
import type { Token } from '../../market/tokens.ts'

/** One network's share of a published list, less the core tokens. */
export interface TokenList {
  url: string
  tokens: Token[]
  failed: boolean
}

/** What is known beyond the core tokens. */
export interface TokenSources {
  /** In the deployment's order. A list that is still on its way is undefined. */
  lists: readonly (TokenList | undefined)[]
  imported?: readonly Token[]
}

/** One token for each address. The first list that has it supplies the labels, and any list outranks an import. */
export function getKnownTokens({ lists, imported = [] }: TokenSources): Token[] {
  const byAddress = new Map<string, Token>()
  for (const token of [...lists.flatMap((list) => list?.tokens ?? []), ...imported]) {
    if (!byAddress.has(token.address)) byAddress.set(token.address, token)
  }
  return [...byAddress.values()]
}

/** What a symbol or address means, or `loading` while a list on its way could change the answer. */
export function findToken(
  chainId: ChainId,
  name: string,
  { lists, imported }: TokenSources,
): TokenResolution | { status: 'loading' } {
  const core = resolveToken(chainId, name)
  if (core.status !== 'unknown') return core

  const listed = resolveToken(chainId, name, getKnownTokens({ lists }))
  if (listed.status === 'found' && looksLikeAddress(name)) return listed
  if (lists.includes(undefined)) return { status: 'loading' }
  // A list that failed may hold the token that this symbol really means.
  if (listed.status !== 'unknown' || lists.some((list) => list?.failed)) return listed
  return resolveToken(chainId, name, imported)
}

/** Squares what `findToken` gave for a token beyond the core with what `readToken` found at its address. */
export function confirmToken(known: Token | undefined, onChain: Token | null): TokenResolution {
  if (known?.origin !== 'list') return onChain ? { status: 'found', token: onChain } : { status: 'unknown' }
  // With no contract to ask, the list's word stands until `checkDecimals` refuses the trade and says why.
  return { status: 'found', token: { ...known, decimals: onChain?.decimals ?? known.decimals } }
}
