import { useQueries } from '@tanstack/react-query'
import type { Command } from '../../../intent/request.ts'
import { resolveToken } from '../../../market/resolve-token.ts'
import { readOrderTokens } from '../../../trading/orders/order-tokens.ts'
import { selectNearMatches, selectPlacements } from '../../../trading/orders/select-placements.ts'
import { getProgress } from '../../state/queries/query-client.ts'
import { createTokenReader } from '../../state/queries/use-pair.ts'
import { usePlacements } from '../../state/queries/use-placements.ts'
import { useVenues } from '../../state/queries/use-venues.ts'

export type OrdersCommand = Extract<Command, { kind: 'cancel' | 'orders' }>
export type Matches = ReturnType<typeof useMatches>

/** The orders and schedules that a command means, and how far each network has been read. */
export function useMatches(command: OrdersCommand) {
  const { venues, isLoading: isListing } = useVenues(command.chain)
  const read = usePlacements(venues)
  const symbols = useQueries({
    queries: read.map(({ venue, placements }) => {
      const candidates = placements.filter(({ isOpen }) => isOpen || command.kind === 'orders')
      const addresses = new Set(candidates.flatMap(({ sellToken, buyToken }) => [sellToken, buyToken]))
      return {
        queryKey: ['placementTokens', venue.network.id, [...addresses].sort()],
        queryFn: async () => [...(await readOrderTokens(venue, candidates, createTokenReader(venue))).values()],
        // A core token is known by its address.
        enabled: !!command.tokens?.some((name) => resolveToken(venue.network.id, name).status === 'unknown'),
        staleTime: Number.POSITIVE_INFINITY,
        retry: false,
      }
    }),
  })
  const networks = read.map((network, index) => {
    const { isLoading, hasFailed } = getProgress(symbols[index])
    return { ...network, isLoading: network.isLoading || isLoading, hasFailed: network.hasFailed || hasFailed }
  })
  const all = networks.flatMap(({ placements }) => placements)
  const tokens = symbols.flatMap(({ data }) => data ?? [])
  return {
    networks,
    all,
    matching: selectPlacements(all, command, tokens),
    near: selectNearMatches(all, command, tokens),
    isLoading: isListing || networks.some(({ isLoading }) => isLoading),
  }
}
