import { skipToken, useQuery } from '@tanstack/react-query'
import type { Token } from '../../../market/tokens.ts'
import { readBalances } from '../../../trading/chain/balances.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useOwner } from '../use-owner.ts'

export const HOLDINGS_POLL_MS = 10_000

export function useBalances(venue: Venue, tokens: readonly Token[]) {
  const owner = useOwner()
  return useQuery({
    queryKey: ['holdings', 'balances', venue.network.id, owner, tokens.map(({ address }) => address)],
    queryFn: owner && tokens.length > 0 ? () => readBalances(venue, owner, tokens) : skipToken,
    refetchInterval: HOLDINGS_POLL_MS,
    staleTime: HOLDINGS_POLL_MS / 2,
  })
}
