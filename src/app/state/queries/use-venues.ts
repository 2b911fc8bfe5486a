import { skipToken, useQuery } from '@tanstack/react-query'
import { type ChainSlug, NETWORKS, networkBySlug } from '../../../market/networks.ts'
import { useSession } from '../session.ts'
import { useVenue } from '../use-venue.ts'
import { getProgress } from './query-client.ts'

const POLL_MS = 30_000

/** Where the account may have orders or funds, the network on screen first. With `only`, just that one. */
export function useVenues(only?: ChainSlug) {
  const { getVenue, listStarted } = useSession()
  const onScreen = useVenue()
  const started = useQuery({
    // The network on screen is started by being there, and must be in the list once it is left.
    queryKey: ['startedNetworks', onScreen.network.id],
    queryFn: listStarted ?? skipToken,
    staleTime: POLL_MS / 10,
    refetchInterval: POLL_MS,
  })
  const others = NETWORKS.filter(({ id }) => !listStarted || started.data?.includes(id))
    .map(({ id }) => getVenue(id))
    .filter((venue) => venue !== onScreen && venue.orderbookUrl)
  const venues = only ? [getVenue(networkBySlug(only).id)] : [onScreen, ...others]
  return { venues, isLoading: getProgress(started).isLoading }
}
