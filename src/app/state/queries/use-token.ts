import { skipToken, useQuery } from '@tanstack/react-query'
import { useMemo } from 'react'
import { type Address, checksumAddress, looksLikeAddress } from '../../../market/address.ts'
import { resolveToken, type TokenResolution } from '../../../market/resolve-token.ts'
import type { Token } from '../../../market/tokens.ts'
import { readToken } from '../../../trading/chain/token-contract.ts'
import { confirmToken, findToken } from '../../../trading/tokens/known-tokens.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useImportedTokens } from '../imported-tokens.ts'
import { getQueryError } from './query-client.ts'
import { useTokenLists } from './use-token-lists.ts'

export type TokenLookup = TokenResolution | { status: 'unnamed' } | { status: 'loading'; error?: Error }

/** What a symbol or address means on a network. Beyond the core tokens, the contract has the last word on decimals. */
export function useToken(venue: Venue, name: string | undefined): TokenLookup {
  const chainId = venue.network.id
  const isBeyondCore = !!name && resolveToken(chainId, name).status === 'unknown'
  const lists = useTokenLists(venue, isBeyondCore)
  const imported = useImportedTokens(chainId).tokens
  const known = useMemo(
    (): TokenLookup => (name ? findToken(chainId, name, { lists, imported }) : { status: 'unnamed' }),
    [chainId, name, lists, imported],
  )
  const token = getToken(known)
  const address = name && looksLikeAddress(name) ? checksumAddress(name) : token?.address
  const contract = useTokenContract(venue, isBeyondCore ? address : undefined)

  if (!isBeyondCore || !address || known.status === 'loading') return known
  if (contract.data === undefined) return { status: 'loading', error: getQueryError(contract) }
  return confirmToken(token, contract.data)
}

/** What a contract says about itself, asked once. Null when it is no token. */
function useTokenContract(venue: Venue, address: Address | undefined) {
  return useQuery({
    queryKey: ['tokenContract', venue.network.id, address],
    queryFn: address ? () => readToken(venue, address) : skipToken,
    staleTime: ({ state }) => (state.data ? Number.POSITIVE_INFINITY : 0),
  })
}

export function getToken(lookup: TokenLookup): Token | undefined {
  return lookup.status === 'found' ? lookup.token : undefined
}
