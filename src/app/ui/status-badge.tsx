import { commonText } from '../../messages/common.ts'
import { tradingText } from '../../messages/trading.ts'
import type { PlacedOrder } from '../../trading/orderbook/replies.ts'

/** Of an order or a schedule. The orderbook knows only an order's own. */
export type Status = PlacedOrder['status'] | 'cancelling' | 'unfinished' | 'ended'

export function StatusBadge({ status }: { status: Status }) {
  const isOurs = status === 'cancelling' || status === 'unfinished' || status === 'ended'
  return (
    <span className="status" data-status={status}>
      {isOurs ? commonText(status) : tradingText('orderStatus', { status })}
    </span>
  )
}
