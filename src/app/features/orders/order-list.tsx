import { type ReactNode, useState } from 'react'
import { ordersText } from '../../../messages/orders.ts'
import { awaitsRefund, isOpen } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import type { History } from '../../../trading/orders/history.ts'
import type { Venue } from '../../../trading/venue.ts'
import { lastPlaced } from '../../state/last-placed.ts'
import { useStore } from '../../state/store.ts'
import { OrderRow } from './order-row.tsx'

const FIRST_ROWS = { current: 50, past: 10 }
const MORE_ROWS = 25

interface OrderListProps {
  venue: Venue
  orders: readonly PlacedOrder[]
  changedAt?: History['changedAt']
  /** Filled, but their money is with a bridge. */
  outstanding: readonly PlacedOrder['uid'][]
  /** Rows that go before the orders. */
  children: ReactNode
}

/** Orders that still matter come first, however old. One that has just ended keeps its place for a while. */
export function OrderList({ venue, orders, changedAt = {}, outstanding, children }: OrderListProps) {
  const pinned = [...(useStore(lastPlaced)?.uids ?? []), ...outstanding]
  const [extra, setExtra] = useState(0)
  const isCurrent = (order: PlacedOrder) =>
    isOpen(order) || awaitsRefund(order) || order.uid in changedAt || pinned.includes(order.uid)
  const current = orders.filter(isCurrent)
  const count = Math.min(current.length, FIRST_ROWS.current) + FIRST_ROWS.past + extra
  const shown = [...current, ...orders.filter((order) => !isCurrent(order))].slice(0, count)
  return (
    <>
      <ul>
        {children}
        {shown.map((order) => (
          <OrderRow key={order.uid} venue={venue} order={order} />
        ))}
      </ul>
      {orders.length > count && (
        <button type="button" className="button orders-more" onClick={() => setExtra(extra + MORE_ROWS)}>
          {ordersText('showMore')}{' '}
          <span className="muted">{ordersText('remaining', { count: orders.length - count })}</span>
        </button>
      )}
    </>
  )
}
