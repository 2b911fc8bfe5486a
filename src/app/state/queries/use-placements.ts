import { skipToken, useQueries } from '@tanstack/react-query'
import { lazyImport } from '../../../trading/lazy-import.ts'
import { listPlacements, type Placement } from '../../../trading/orders/placements.ts'
import { readAccount } from '../../../trading/plan/read-account.ts'
import type { SafeHistory } from '../../../trading/twap/safe-schedules.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useSession } from '../session.ts'
import { useVenue } from '../use-venue.ts'
import { useWallet } from '../use-wallet.ts'
import { getProgress, queryClient } from './query-client.ts'
import { useAccountKind } from './use-account.ts'
import { useHistories } from './use-orders.ts'

const SAFE_MS = { fresh: 15_000, poll: 5 * 60_000 }

export interface NetworkPlacements {
  venue: Venue
  placements: Placement[]
  isLoading: boolean
  hasFailed: boolean
  /** False while older orders, or a Safe's older schedules, are unread. */
  isComplete: boolean
}

/** The account's orders and schedules on each network. */
export function usePlacements(venues: readonly Venue[]): NetworkPlacements[] {
  const session = useSession()
  const wallet = useWallet()
  const isContract = useAccountKind(useVenue()).data?.isContract
  const histories = useHistories(venues)
  const safes = useQueries({
    queries: histories.map(({ venue, history }) => {
      // Only a Safe's schedules are on chain, so an account with a key is spared a look at every chain.
      const mayBeSafe = isContract || history?.orders.some((one) => one.signingScheme === 'eip1271' && !one.ethflowData)
      const queryKey = ['holdings', 'safeSchedules', venue.network.id, wallet?.address]
      return {
        queryKey,
        queryFn:
          wallet && history && mayBeSafe
            ? async (): Promise<SafeHistory | null> => {
                if (!(await readAccount({ venue, wallet })).safe) return null
                const { syncSafeHistory } = await lazyImport(import('../saved-schedules.ts'))
                const earlier = queryClient.getQueryData<SafeHistory>(queryKey) ?? undefined
                return syncSafeHistory(session, venue, { owner: wallet.address, orders: history.orders, earlier })
              }
            : skipToken,
        retry: false,
        retryOnMount: false,
        staleTime: SAFE_MS.fresh,
        refetchOnWindowFocus: false,
        refetchInterval: SAFE_MS.poll,
      }
    }),
  })
  return histories.map(({ venue, history, isLoading, hasFailed }, index) => {
    const safe = getProgress(safes[index])
    return {
      venue,
      placements: listPlacements(venue, history?.orders ?? [], safes[index]?.data?.schedules),
      isLoading: isLoading || safe.isLoading,
      hasFailed: hasFailed || safe.hasFailed,
      isComplete: history?.nextOffset === undefined && safes[index]?.data?.isComplete !== false,
    }
  })
}
