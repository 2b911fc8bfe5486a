import './across-networks.css'
import type { ReactNode } from 'react'
import { shortAddress } from '../../market/address.ts'
import { shortAmount } from '../../market/amounts.ts'
import { formatNetworks } from '../../messages/format-list.ts'
import { networksText } from '../../messages/networks.ts'
import type { PlacedOrder } from '../../trading/orderbook/replies.ts'
import type { Placement } from '../../trading/orders/placements.ts'
import { type PlacedSchedule, partOutcomes } from '../../trading/twap/placed-schedule.ts'
import type { Venue } from '../../trading/venue.ts'
import { useStanding } from '../state/cancelling.ts'
import { usePair } from '../state/queries/use-pair.ts'
import type { NetworkPlacements } from '../state/queries/use-placements.ts'
import { showDraft } from '../state/route-actions.ts'
import { useVenue } from '../state/use-venue.ts'
import { focusField } from './focus-field.ts'
import { NetworkLogo, TokenLogo } from './logo.tsx'
import { OrderSummary } from './order-summary.tsx'
import { getScheduleStatus } from './schedule-status.ts'
import { StatusBadge } from './status-badge.tsx'

const MOST_LINKS = 10

/** Each row leads to the list of orders on its own network. */
export function PlacementLinks({ placements }: { placements: readonly Placement[] }) {
  const onScreen = useVenue()

  function goTo(venue: Venue) {
    // An empty form, so that no trade moves to another network unasked. Back returns to it.
    if (venue !== onScreen) showDraft({ type: 'market', chain: venue.network.slug })
    focusField('orders')
  }

  return (
    <>
      <ul className="network-rows">
        {placements.slice(0, MOST_LINKS).map((placement) => (
          <li key={placement.id}>
            <button type="button" className="choice" onClick={() => goTo(placement.venue)}>
              <PlacementSummary placement={placement} />
            </button>
          </li>
        ))}
      </ul>
      {placements.length > MOST_LINKS && (
        <p className="muted">{networksText('moreOrders', { count: placements.length - MOST_LINKS })}</p>
      )}
    </>
  )
}

/** `children` stand in for its status. */
export function PlacementSummary({ placement, children }: { placement: Placement; children?: ReactNode }) {
  const { venue, order, schedule } = placement
  return (
    <>
      {order ? <OrderSummary venue={venue} order={order} /> : <ScheduleSummary venue={venue} schedule={schedule} />}
      <span className="row-end">
        <span className="row" translate="no">
          <NetworkLogo network={venue.network} />
          {venue.network.name}
        </span>
        {children ??
          (order ? (
            <OrderBadge venue={venue} order={order} />
          ) : (
            <StatusBadge status={getScheduleStatus(partOutcomes(schedule, venue.clock.now()))} />
          ))}
      </span>
    </>
  )
}

export function UnreadOrders({ networks }: { networks: readonly NetworkPlacements[] }) {
  const failed = networks.filter(({ hasFailed }) => hasFailed)
  if (failed.length === 0) return null
  return <p className="unread">{networksText('ordersUnread', { networks: formatNetworks(failed) })}</p>
}

function OrderBadge({ venue, order }: { venue: Venue; order: PlacedOrder }) {
  return <StatusBadge status={useStanding(venue, order).status} />
}

function ScheduleSummary({ venue, schedule }: { venue: Venue; schedule: PlacedSchedule }) {
  const pair = usePair(venue, schedule)
  const { parts, partSellAmount, orders } = schedule
  const filled = [...orders.values()].filter(({ status }) => status === 'fulfilled').length
  const amount = pair ? shortAmount(partSellAmount * BigInt(parts), pair.sellToken) : shortAddress(schedule.sellToken)
  return (
    <>
      <span className="logo-pair">
        {pair && <TokenLogo token={pair.sellToken} />}
        {pair && <TokenLogo token={pair.buyToken} />}
      </span>
      <span className="choice-text">
        {networksText('schedule', { amount, symbol: pair?.buyToken.symbol ?? shortAddress(schedule.buyToken) })}
        <small>{networksText('scheduleParts', { filled, count: parts })}</small>
      </span>
    </>
  )
}
