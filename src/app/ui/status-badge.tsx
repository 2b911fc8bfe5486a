import { commonText } from '../../messages/common.ts'
import { ordersText } from '../../messages/orders.ts'
import { tradingText } from '../../messages/trading.ts'
import type { PlacedOrder } from '../../trading/orderbook/replies.ts'

/** Of an order or a schedule. The orderbook knows only an order's own. */
export type Status = PlacedOrder['status'] | 'cancelling' | 'unfinished' | 'ended' | CrossingStatus

type CrossingStatus = (typeof CROSSING_STATUSES)[number]

const CROSSING_STATUSES = [
  'checking',
  'bridging',
  'late',
  'refundDue',
  'delivered',
  'refunded',
  'failed',
  'unknown',
] as const

export function StatusBadge({ status }: { status: Status }) {
  return (
    <span className="status" data-status={status}>
      {formatStatus(status)}
    </span>
  )
}

function formatStatus(status: Status): string {
  if (status === 'cancelling' || status === 'unfinished' || status === 'ended') return commonText(status)
  const isCrossing = CROSSING_STATUSES.some((one) => one === status)
  return isCrossing ? ordersText('crossingStatus', { status }) : tradingText('orderStatus', { status })
}
