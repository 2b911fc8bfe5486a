import { checksumAddress, looksLikeAddress } from '../../market/address.ts'
import type { ChainId } from '../../market/networks.ts'
import { resolveToken, type TokenResolution } from '../../market/resolve-token.ts'
import type { Token } from '../../market/tokens.ts'
import { confirmToken, findToken, type TokenSources } from '../tokens/known-tokens.ts'
import type { Facts } from './facts.ts'

const MOST_REMEMBERED = 500

export type TokenLookup = (TokenResolution | { status: 'unnamed' } | { status: 'loading'; error?: Error }) & {
  /** A list could not be loaded, and may hold another token of this name. */
  isListMissing?: boolean
}

/** What a symbol or address means on a network. Beyond the core tokens, the contract has the last word on decimals. */
export function lookUpToken(facts: Facts, name: string | undefined): TokenLookup {
  const { network, tokenListUrls } = facts.deployment
  if (!name) return { status: 'unnamed' }
  const core = resolveToken(network.id, name)
  if (core.status !== 'unknown') return core

  const lists = tokenListUrls.map((url) => facts.get('tokenList', url).data)
  const isListMissing = lists.some((list) => list?.failed)
  const known = findRemembered(network.id, name, { lists, imported: facts.importedTokens })
  const address = looksLikeAddress(name) ? checksumAddress(name) : getToken(known)?.address
  const contract = address && facts.get('tokenContract', address)
  if (!contract || known.status === 'loading') return { ...known, isListMissing }
  if (contract.data === undefined) return { status: 'loading', error: contract.error }
  return { ...confirmToken(getToken(known), contract.data), isListMissing }
}

export function getToken(lookup: TokenLookup): Token | undefined {
  return lookup.status === 'found' ? lookup.token : undefined
}

let searched = { lists: [] as TokenSources['lists'], found: new Map<string, TokenLookup>() }

/** Lists hold thousands of tokens, which are too many to search on every keystroke. */
function findRemembered(chainId: ChainId, name: string, sources: TokenSources): TokenLookup {
  const { lists, imported = [] } = sources
  const isSame = lists.length === searched.lists.length && lists.every((list, index) => list === searched.lists[index])
  if (!isSame || searched.found.size > MOST_REMEMBERED) searched = { lists, found: new Map() }
  const key = [chainId, name, ...imported.map(({ address }) => address)].join()
  const found = searched.found.get(key) ?? findToken(chainId, name, sources)
  searched.found.set(key, found)
  return found
}
