import { useEffect, useRef } from 'react'
import { coreTokens } from '../../../market/tokens.ts'
import { ordersText } from '../../../messages/orders.ts'
import { tradingText } from '../../../messages/trading.ts'
import { isOpen } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import { getOrderEvents } from '../../../trading/orders/order-events.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useStore } from '../../state/store.ts'
import { announce, headline } from './announce.ts'

const PAGE_TITLE = document.title

/** Tells of each change to one account's orders, and keeps the tab's title. */
export function useOrderEvents({ network }: Venue, orders: readonly PlacedOrder[] | undefined): void {
  const seen = useRef(orders)
  useEffect(() => {
    const tokens = coreTokens(network.id)
    const tokenAt = (address: string) => tokens.find((token) => token.address === address)
    const events = seen.current && orders ? getOrderEvents(seen.current, orders, tokenAt) : []
    const { format } = tradingText
    announce(events.map((event) => ({ headline: format(event.headline), sentence: format(event.sentence) })))
    seen.current = orders
  }, [orders, network])

  const waiting = orders?.filter(isOpen).length ?? 0
  const lead = useStore(headline)?.headline ?? (waiting > 0 && ordersText('waiting', { count: waiting }))
  useEffect(() => {
    document.title = lead ? ordersText('pageTitle', { news: lead, title: PAGE_TITLE }) : PAGE_TITLE
  }, [lead])
}
