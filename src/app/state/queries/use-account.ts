import { skipToken, useQuery } from '@tanstack/react-query'
import { lazyImport } from '../../../trading/lazy-import.ts'
import type { SafeHistory } from '../../../trading/twap/safe-schedules.ts'
import type { Venue } from '../../../trading/venue.ts'
import { readAccount } from '../../../trading/wallet/account.ts'
import { useSession } from '../session.ts'
import { useWallet } from '../use-wallet.ts'
import { getQueryError } from './query-client.ts'
import { useOrders } from './use-orders.ts'

const SAFE_POLL_MS = 15_000

/** Kept among the holdings, because the same transactions that move those can set a Safe up. */
export function useAccountKind(venue: Venue) {
  const wallet = useWallet()
  return useQuery({
    queryKey: ['holdings', 'accountKind', venue.network.id, wallet?.address],
    queryFn: wallet ? () => readAccount({ venue, wallet }) : skipToken,
    staleTime: 60_000,
  })
}

/** The schedules that a connected Safe has created on chain. */
export function useSafeHistory(venue: Venue) {
  const session = useSession()
  const owner = useWallet()?.address
  const isSafe = !!useAccountKind(venue).data?.safe
  const list = useOrders(venue)
  const orders = list.data ?? (getQueryError(list) || !venue.orderbookUrl ? [] : undefined)
  return useQuery({
    queryKey: ['holdings', 'safeHistory', venue.network.id, owner],
    queryFn:
      owner && isSafe && orders
        ? async ({ client, queryKey }): Promise<SafeHistory> => {
            const { syncSafeHistory } = await lazyImport(import('../saved-schedules.ts'))
            return syncSafeHistory(session, venue, { owner, orders, earlier: client.getQueryData(queryKey) })
          }
        : skipToken,
    staleTime: SAFE_POLL_MS,
    refetchInterval: SAFE_POLL_MS,
  })
}
