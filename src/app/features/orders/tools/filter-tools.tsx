import { tradingText } from '../../../../messages/trading.ts'
import './tools.css'
import { useId } from 'react'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import type { OrderFilter } from '../../../../trading/orders/filter.ts'
import type { Venue } from '../../../../trading/venue.ts'
import { TYPE_NAMES } from '../order-summary.tsx'
import { ExportButton } from './export-button.tsx'
import { NotificationSwitch } from './notification-switch.tsx'
import { usePairs } from './use-pairs.ts'

const STATUSES = ['open', 'fulfilled', 'cancelled', 'expired'].map((status): [string, string] => [
  status,
  tradingText('orderStatus', { status }),
])
const SIDES = Object.entries({ sell: 'Sell', buy: 'Buy' })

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

  const select = (key: keyof OrderFilter, label: string, choices: [string, string][]) => (
    <div className="field">
      <label htmlFor={id + key}>{label}</label>
      <select
        id={id + key}
        className="input"
        value={filter[key] ?? ''}
        onChange={({ target }) => onChange({ ...filter, [key]: target.value || undefined })}
      >
        <option value="">Any</option>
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
        {select('status', 'Status', STATUSES)}
        {select('type', 'Type', Object.entries(TYPE_NAMES))}
        {select('pair', 'Pair', pairs)}
        {select('side', 'Side', SIDES)}
      </div>
      <div className="order-actions">
        <ExportButton venue={venue} orders={matching} disabled={!isComplete || matching.length === 0} />
        <span className="muted">
          {isComplete
            ? `${matching.length} ${matching.length === 1 ? 'order' : 'orders'}`
            : 'Ready once older orders are read'}
        </span>
        {Object.values(filter).some(Boolean) && (
          <button type="button" className="button order-links" onClick={() => onChange({})}>
            Clear
          </button>
        )}
      </div>
      <NotificationSwitch />
    </>
  )
}
