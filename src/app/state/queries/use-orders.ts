import { skipToken, useQuery } from '@tanstack/react-query'
import { MINUTE } from '../../../trading/durations.ts'
import { isOpen } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useSession } from '../session.ts'
import { useStore } from '../store.ts'
import { useWallet } from '../use-wallet.ts'
import { queryClient, refreshHoldings } from './query-client.ts'

const PAGE_SIZE = 100
const BUSY_POLL_MS = 2_000
const RESTING_POLL_MS = 5_000
const IDLE_POLL_MS = 30_000
/** How long after its signing an order is expected to change at any moment. */
const BUSY_SECONDS = 5 * MINUTE

/** The account's newest orders on one network: one poll, however many are open. */
export function useOrders(venue: Venue) {
  const owner = useWallet()?.address
  const [lastSent] = useStore(useSession().outbox)
  const queryKey = ['orders', venue.network.id, owner]

  async function fetchOrders(account: NonNullable<typeof owner>) {
    const orders = await venue.orderbook.orders(account, { offset: 0, limit: PAGE_SIZE })
    if (movements(orders) !== movements(queryClient.getQueryData(queryKey) ?? orders)) void refreshHoldings()
    return orders
  }

  return useQuery({
    queryKey,
    queryFn: owner && venue.orderbookUrl ? () => fetchOrders(owner) : skipToken,
    staleTime: BUSY_POLL_MS,
    refetchInterval: ({ state: { data = [] } }) => {
      if (lastSent && Date.now() - lastSent.signedAt < BUSY_SECONDS * 1000) return BUSY_POLL_MS
      return data.some(isOpen) ? RESTING_POLL_MS : IDLE_POLL_MS
    },
  })
}

/** Changes whenever an order has moved funds. */
function movements(orders: readonly PlacedOrder[]): string {
  return orders.map((order) => `${order.executedBuyAmount}${order.ethflowData?.refundTxHash ?? ''}`).join()
}
