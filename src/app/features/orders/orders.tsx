import './orders.css'
import { type ReactNode, useEffect, useRef } from 'react'
import { explain } from '../../../trading/trade-error.ts'
import { lastPlaced } from '../../state/last-placed.ts'
import type { OutboxEntry } from '../../state/outbox.ts'
import { faultOf } from '../../state/queries/query-client.ts'
import { useOrders } from '../../state/queries/use-orders.ts'
import { useSession } from '../../state/session.ts'
import { useStore } from '../../state/store.ts'
import { useVenue } from '../../state/use-venue.ts'
import { useWallet } from '../../state/use-wallet.ts'
import { useNow } from '../../ui/use-now.ts'
import { OrderRow } from './order-row.tsx'
import { OutgoingRow } from './outgoing-row.tsx'

/** How long the orderbook may take to list an order that it has accepted, or one that was sent on chain. */
const LISTING_MS = { posted: 30_000, onChain: 10 * 60_000 }

/** `schedules` goes above the list: plans whose parts become orders one by one. */
export function Orders({ schedules }: { schedules?: ReactNode }) {
  const venue = useVenue()
  const owner = useWallet()?.address
  const query = useOrders(venue)
  const orders = query.data ?? []
  const fault = faultOf(query)
  const now = useNow(5_000)
  const region = useRef<HTMLElement>(null)
  useEffect(() => lastPlaced.subscribe(() => region.current?.scrollIntoView({ block: 'nearest' })), [])

  const isOutgoing = ({ uid, chainId, signedAt, unposted, refusal, txHash, ...entry }: OutboxEntry) =>
    chainId === venue.network.id &&
    entry.owner === owner &&
    (unposted ||
      (!orders.some((order) => order.uid === uid) &&
        (refusal || now - signedAt < LISTING_MS[txHash ? 'onChain' : 'posted'])))
  const outgoing = useStore(useSession().outbox).filter(isOutgoing)

  function emptyText(): string {
    if (!owner) return 'Connect a wallet to see its orders.'
    if (query.isLoading) return 'Looking for your orders…'
    return `No orders on ${venue.network.name} yet. Each one you sign shows here, from auction to receipt.`
  }

  return (
    <section ref={region} className="card orders" aria-labelledby="orders-title">
      <h2 id="orders-title">Orders</h2>
      {fault && (
        <p className="muted">
          This list may be out of date. {outgoing.length === 0 && orders.length > 0 && explain(fault)}
        </p>
      )}
      {outgoing.length + orders.length === 0 && !fault && <p className="orders-empty">{emptyText()}</p>}
      {schedules}
      <ul aria-live="polite">
        {outgoing.map((entry) => (
          <OutgoingRow key={entry.uid} venue={venue} entry={entry} />
        ))}
        {orders.map((order) => (
          <OrderRow key={order.uid} venue={venue} order={order} />
        ))}
      </ul>
    </section>
  )
}
