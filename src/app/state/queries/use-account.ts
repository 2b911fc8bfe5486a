import { skipToken, useQuery } from '@tanstack/react-query'
import { lazyImport } from '../../../trading/lazy-import.ts'
import type { Facts } from '../../../trading/plan/facts.ts'
import { readAccount } from '../../../trading/plan/read-account.ts'
import type { SafeHistory } from '../../../trading/twap/safe-schedules.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useBatching } from '../batching.ts'
import { useSession } from '../session.ts'
import { settingsStore } from '../settings.ts'
import { useStore } from '../store.ts'
import { useOwner } from '../use-owner.ts'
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
  const owner = useOwner()
  const isSafe = !!useAccountKind(venue).data?.safe
  const orders = useOrdersOrNone(venue)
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

/** The connected account as the planner sees it, whatever the trade. */
export function useAccount(venue: Venue): Pick<Facts, 'owner' | 'account'> {
  const owner = useOwner()
  const { unlimitedApproval } = useStore(settingsStore)
  const sent = useStore(useSession().outbox)
  const kind = useAccountKind(venue)
  const orders = useOrdersOrNone(venue)
  const history = useSafeHistory(venue)
  // An approval made without a Safe's schedules would take away the allowance that they run on, so it waits for them.
  const newest = sent.find(({ conditionalOrder }) => conditionalOrder)
  const isCatchingUp = !!newest && newest.signedAt > history.dataUpdatedAt && history.isFetching
  const known = history.data && !isCatchingUp ? { data: history.data.schedules } : { error: getQueryError(history) }
  const account = {
    kind: { data: kind.data, error: getQueryError(kind) },
    orders,
    schedules: kind.data?.safe ? known : { data: [] },
    ownUids: sent.map(({ uid }) => uid),
    unlimitedApproval,
    batching: useBatching(venue, owner),
  }
  return { owner, account }
}

/** Without the list an approval may leave other orders short, which is no reason to stop a trade. */
function useOrdersOrNone(venue: Venue) {
  const list = useOrders(venue)
  return list.data ?? (getQueryError(list) || !venue.orderbookUrl ? [] : undefined)
}
