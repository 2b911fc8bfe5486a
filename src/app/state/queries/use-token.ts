import { skipToken, useQuery } from '@tanstack/react-query'
import { looksLikeAddress } from '../../../market/address.ts'
import { resolveToken, type TokenResolution } from '../../../market/resolve-token.ts'
import type { Token } from '../../../market/tokens.ts'
import { readToken } from '../../../trading/chain/token-contract.ts'
import type { Venue } from '../../../trading/venue.ts'
import { faultOf } from './query-client.ts'

export type TokenLookup = TokenResolution | { status: 'unnamed' } | { status: 'loading'; fault?: Error }

/** What a symbol or address means on a network. An address that no table knows is asked on chain. */
export function useToken(venue: Venue, name: string | undefined): TokenLookup {
  const known = name ? resolveToken(venue.network.id, name) : undefined
  const address = name && known?.status === 'unknown' && looksLikeAddress(name) ? name : undefined
  const contract = useQuery({
    queryKey: ['tokenContract', venue.network.id, address],
    queryFn: address ? () => readToken(venue, address) : skipToken,
    staleTime: ({ state }) => (state.data ? Number.POSITIVE_INFINITY : 0),
  })
  if (!known) return { status: 'unnamed' }
  if (!address || contract.data === null) return known
  return contract.data ? { status: 'found', token: contract.data } : { status: 'loading', fault: faultOf(contract) }
}

export function tokenOf(lookup: TokenLookup): Token | undefined {
  return lookup.status === 'found' ? lookup.token : undefined
}
