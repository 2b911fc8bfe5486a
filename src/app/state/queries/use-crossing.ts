import { queryOptions, skipToken, useQueries, useQuery } from '@tanstack/react-query'
import type { createBridgeFollower } from '../../../trading/bridge/follow-order.ts'
import type { BridgedOrder } from '../../../trading/bridge/progress.ts'
import { readBridging } from '../../../trading/bridge/read-bridging.ts'
import { lazyImport } from '../../../trading/lazy-import.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import { getCrossingInterval, getFollowed } from '../../../trading/orders/crossing.ts'
import type { Venue } from '../../../trading/venue.ts'

const followers = new Map<Venue, ReturnType<typeof createBridgeFollower>>()

/** Asks again whenever the order changes. An order on one network asks nothing, and downloads nothing. */
export function crossingQuery(venue: Venue, order: PlacedOrder) {
  async function follow(): Promise<BridgedOrder> {
    const code = await lazyImport(import('../../../trading/bridge/follow-order.ts'))
    const follower = followers.get(venue) ?? code.createBridgeFollower(venue)
    followers.set(venue, follower)
    return (await follower(order)) ?? { kind: 'unproven' }
  }
  return queryOptions({
    queryKey: ['crossing', venue.network.id, order.uid, order.status, !!order.ethflowData?.refundTxHash],
    queryFn: readBridging(order) ? follow : skipToken,
    staleTime: ({ state }) => getCrossingInterval(state.data) || Number.POSITIVE_INFINITY,
    refetchInterval: ({ state }) => getCrossingInterval(state.data),
    refetchIntervalInBackground: true,
  })
}

/** How far an order has got across networks. `isChecking` holds until the first answer about one that says it crosses. */
export function useCrossing(venue: Venue, order: PlacedOrder) {
  const { data: crossing, isEnabled } = useQuery(crossingQuery(venue, order))
  return { crossing, isChecking: isEnabled && !crossing }
}

export type FollowedOrder = ReturnType<typeof useCrossings>[number]

/** The same for the newest such orders on each network. */
export function useCrossings(networks: readonly { venue: Venue; history?: { orders: readonly PlacedOrder[] } }[]) {
  const followed = networks.flatMap(({ venue, history }) =>
    getFollowed(history?.orders ?? []).map((order) => ({ venue, order })),
  )
  const answers = useQueries({ queries: followed.map(({ venue, order }) => crossingQuery(venue, order)) })
  return followed.map((one, index) => ({ ...one, crossing: answers[index]?.data }))
}
