import { useQuery } from '@tanstack/react-query'
import type { Address } from '../../../../market/address.ts'
import { orderToolsText } from '../../../../messages/order-tools.ts'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import type { Fillability } from '../../../../trading/orders/fillability.ts'
import { createRationedPrices } from '../../../../trading/orders/rationed-prices.ts'
import { watchOrders } from '../../../../trading/orders/watch-orders.ts'
import type { Venue } from '../../../../trading/venue.ts'
import { hasJustTyped } from '../../../state/queries/typing-pause.ts'
import { createTokenReader } from '../../../state/queries/use-pair.ts'
import { announce } from '../announce.ts'
import { fillabilities } from '../orders-state.ts'

const POLL_MS = { visible: 6_000, hidden: 30_000 }

/** Checks all open orders at once, and leaves what it finds for their rows. */
export default function Watcher({ venue, owner, open }: { venue: Venue; owner: Address; open: PlacedOrder[] }) {
  const { errorUpdatedAt, dataUpdatedAt } = useQuery({
    queryKey: ['holdings', 'fillabilities', venue.network.id, owner, open.map(getVersion).join()],
    async queryFn({ signal }) {
      // None for a hidden tab, or ahead of a quote.
      const mayAsk = () => !document.hidden && !(venue.isRateLimited && hasJustTyped())
      const lookups = { token: createTokenReader(venue), prices: createRationedPrices(venue, mayAsk) }
      const found = await watchOrders(venue, { owner, orders: open, lookups })
      if (!signal.aborted) publish(found)
      return null
    },
    gcTime: 0,
    retry: false,
    refetchIntervalInBackground: true,
    refetchInterval: () => POLL_MS[document.hidden ? 'hidden' : 'visible'],
  })
  return (
    errorUpdatedAt > dataUpdatedAt && (
      <p className="muted">{orderToolsText('unchecked', { network: venue.network.name })}</p>
    )
  )
}

function getVersion({ uid, status, executedBuyAmount }: PlacedOrder): string {
  return `${uid.slice(0, 18)} ${status} ${executedBuyAmount}`
}

function publish(found: Fillability[]): void {
  const before = fillabilities.get()
  fillabilities.set(new Map(found.map((fillability) => [fillability.uid, fillability])))
  announce(
    found.flatMap((fillability) => {
      const earlier = before.get(fillability.uid)
      const shortfall = getShortfall(fillability)
      if (!earlier || !getShortfall(earlier) === !shortfall || fillability.reasons.includes('settling')) return []
      return shortfall
        ? { headline: orderToolsText('heldBackHeadline'), sentence: orderToolsText('heldBack', { shortfall }) }
        : { headline: orderToolsText('fundedHeadline'), sentence: orderToolsText('funded') }
    }),
  )
}

function getShortfall({ reasons }: Fillability) {
  return reasons.find((reason) => reason === 'balance' || reason === 'allowance')
}
