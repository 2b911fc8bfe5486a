import { queryOptions, skipToken, useQueries, useQuery } from '@tanstack/react-query'
import type { Address } from '../../../market/address.ts'
import { isOpen } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import { type History, syncHistory } from '../../../trading/orders/history.ts'
import { getPollInterval } from '../../../trading/orders/poll-interval.ts'
import { isTransient, TradeError } from '../../../trading/trade-error.ts'
import type { Venue } from '../../../trading/venue.ts'
import { cancellations, isRecent } from '../cancellations.ts'
import { useSession } from '../session.ts'
import { useStore } from '../store.ts'
import { useOwner } from '../use-owner.ts'
import { useVenue } from '../use-venue.ts'
import { getProgress, queryClient, refreshHoldings } from './query-client.ts'

const FRESH_MS = 2_000
/** For a network that is not on screen. */
const ELSEWHERE_MS = { fresh: 15_000, cancelling: 5_000, open: 60_000, idle: 5 * 60_000 }

/** The account's known orders on one network, newest first: one poll, however many are open. */
export function useOrders(venue: Venue) {
  return useQuery({ ...useHistoryOptions()(venue), select: getOrders })
}

/** The same poll, with how far back it has read and what changed when. */
export function useHistory(venue: Venue) {
  return useQuery(useHistoryOptions()(venue))
}

/** The history on each network. Off screen the poll is slow, tries only once, and rests while the tab is hidden. */
export function useHistories(venues: readonly Venue[]) {
  const onScreen = useVenue()
  const getOptions = useHistoryOptions()
  const getSlowOptions = (venue: Venue): ReturnType<typeof getOptions> => ({
    ...getOptions(venue),
    staleTime: ELSEWHERE_MS.fresh,
    retry: false,
    retryOnMount: false,
    refetchOnWindowFocus: ({ state }) => Date.now() - state.dataUpdatedAt > ELSEWHERE_MS.open,
    refetchIntervalInBackground: false,
    refetchInterval({ state: { data, error } }) {
      if (error) return ELSEWHERE_MS.open
      if (data?.nextOffset !== undefined) return FRESH_MS
      if (data?.orders.some(({ uid }) => isJustCancelled(uid))) return ELSEWHERE_MS.cancelling
      return data?.orders.some(isOpen) ? ELSEWHERE_MS.open : ELSEWHERE_MS.idle
    },
  })
  const queries = useQueries({
    queries: venues.map((venue) => (venue === onScreen ? getOptions : getSlowOptions)(venue)),
  })
  return venues.map((venue, index) => ({ venue, history: queries[index]?.data, ...getProgress(queries[index]) }))
}

function useHistoryOptions() {
  const owner = useOwner()
  const [lastSent] = useStore(useSession().outbox)
  const [lastCancelled] = useStore(cancellations)
  const actedAt = Math.max(lastSent?.signedAt ?? 0, lastCancelled?.at ?? 0)
  return (venue: Venue) => historyQuery(venue, owner, actedAt)
}

function historyQuery(venue: Venue, owner: Address | undefined, actedAt: number) {
  const queryKey = ['orders', venue.network.id, owner]
  const known = () => queryClient.getQueryData<History>(queryKey)

  async function sync(account: Address) {
    const before = known()
    const watched = cancellations.get().flatMap((entry) => (isRecent(entry) ? entry.uid : []))
    const history = await syncHistory(venue, account, { known: before, watched })
    if (before && movements(before.orders) !== movements(history.orders)) void refreshHoldings()
    return history
  }

  return queryOptions({
    queryKey,
    queryFn: owner && venue.orderbookUrl ? () => sync(owner) : skipToken,
    staleTime: FRESH_MS,
    // The history already keeps what has not changed, without comparing thousands of orders field by field.
    structuralSharing: false,
    // Retries pause in a hidden tab, so once there is a list the interval does the backing off.
    retry: (_failures, error) => isTransient(error) && !known(),
    refetchIntervalInBackground: true,
    refetchInterval: ({ state: { data, error, dataUpdatedAt, errorUpdatedAt } }) =>
      getPollInterval(data, {
        sinceActionMs: Date.now() - actedAt,
        isHidden: document.hidden,
        failingForMs: error ? errorUpdatedAt - dataUpdatedAt : 0,
        retryAfterMs: error instanceof TradeError ? error.retryAfterMs : undefined,
      }),
  })
}

/** The orderbook may not have seen the cancellation yet, or the order may fill all the same. */
function isJustCancelled(uid: PlacedOrder['uid']): boolean {
  return cancellations.get().some((entry) => entry.uid === uid && Date.now() - entry.at < ELSEWHERE_MS.open)
}

function getOrders({ orders }: History): PlacedOrder[] {
  return orders
}

/** Changes whenever an order has moved funds. */
function movements(orders: readonly PlacedOrder[]): bigint {
  return orders.reduce((sum, order) => sum + order.executedBuyAmount + (order.ethflowData?.refundTxHash ? 1n : 0n), 0n)
}
