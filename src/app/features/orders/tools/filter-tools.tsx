import './tools.css'
import { useId } from 'react'
import { commonText } from '../../../../messages/common.ts'
import { orderToolsText } from '../../../../messages/order-tools.ts'
import { ordersText } from '../../../../messages/orders.ts'
import { tradingText } from '../../../../messages/trading.ts'
import { ORDER_CLASSES } from '../../../../trading/order/app-data.ts'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import type { OrderFilter } from '../../../../trading/orders/order-filter.ts'
import type { Venue } from '../../../../trading/venue.ts'
import { ExportButton } from './export-button.tsx'
import { NotificationSwitch } from './notification-switch.tsx'
import { usePairs } from './use-pairs.ts'

type Choice = [value: string, name: string]

const STATUSES = ['open', 'fulfilled', 'cancelled', 'expired'].map(
  (status): Choice => [status, tradingText('orderStatus', { status })],
)
const TYPES = ORDER_CLASSES.map((type): Choice => [type, ordersText('typeName', { type })])
const SIDES = ['sell', 'buy'].map((side): Choice => [side, commonText('side', { side })])

interface FilterToolsProps {
  venue: Venue
  orders: PlacedOrder[]
  matching: PlacedOrder[]
  /** Whether the whole history has been read. */
  isComplete: boolean
  filter: OrderFilter
  onChange(filter: OrderFilter): void
}

export default function FilterTools({ venue, orders, matching, isComplete, filter, onChange }: FilterToolsProps) {
  const id = useId()
  const pairs = usePairs(venue, orders)

  const select = (key: keyof OrderFilter, label: string, choices: Choice[]) => (
    <div className="field">
      <label htmlFor={id + key}>{label}</label>
      <select
        id={id + key}
        className="input"
        value={filter[key] ?? ''}
        onChange={({ target }) => onChange({ ...filter, [key]: target.value || undefined })}
      >
        <option value="">{orderToolsText('any')}</option>
        {choices.map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
    </div>
  )

  return (
    <>
      <div className="order-filters">
        {select('status', orderToolsText('status'), STATUSES)}
        {select('type', orderToolsText('type'), TYPES)}
        {select('pair', orderToolsText('pair'), pairs)}
        {select('side', orderToolsText('side'), SIDES)}
      </div>
      <div className="row">
        <ExportButton venue={venue} orders={matching} disabled={!isComplete || matching.length === 0} />
        <span className="muted">
          {isComplete ? orderToolsText('orderCount', { count: matching.length }) : orderToolsText('exportLater')}
        </span>
        {Object.values(filter).some(Boolean) && (
          <button type="button" className="button order-links" onClick={() => onChange({})}>
            {orderToolsText('clear')}
          </button>
        )}
      </div>
      <NotificationSwitch />
    </>
  )
}
