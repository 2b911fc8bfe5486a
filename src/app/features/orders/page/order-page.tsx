import { explain } from '../../../../messages/explain.ts'
import './order-page.css'
import { skipToken, useQuery } from '@tanstack/react-query'
import { sameAddress } from '../../../../market/address.ts'
import { awaitsRefund, isCancellable, isOpen } from '../../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import { uidSchema } from '../../../../trading/schemas.ts'
import type { Venue } from '../../../../trading/venue.ts'
import { getQueryError } from '../../../state/queries/query-client.ts'
import { useOrders } from '../../../state/queries/use-orders.ts'
import { toast } from '../../../state/toasts.ts'
import { useWallet } from '../../../state/use-wallet.ts'
import { useWalletAction } from '../../../state/use-wallet-action.ts'
import { Dialog } from '../../../ui/dialog.tsx'
import { Notice } from '../../../ui/notice.tsx'
import { useNow } from '../../../ui/use-now.ts'
import { ActionStatus } from '../action-status.tsx'
import { cancelForCertain, useStanding } from '../cancelling.ts'
import { Ending } from '../ending.tsx'
import { OrderSummary } from '../order-summary.tsx'
import { closeOrder, orderLink } from '../orders-state.ts'
import { Receipt } from '../receipt.tsx'
import { ExportButton } from '../tools/export-button.tsx'
import { NotificationSwitch } from '../tools/notification-switch.tsx'
import { usePair } from '../use-pair.ts'
import { AppDataFacts } from './app-data-facts.tsx'
import { Terms } from './terms.tsx'
import { Trades } from './trades.tsx'

const POLL_MS = { changing: 6_000, ended: 30_000 }

/** One order in full. It needs no wallet: an order is public. */
export default function OrderPage({ venue, linked }: { venue: Venue; linked: string }) {
  const uid = uidSchema.safeParse(linked).data
  const listed = useOrders(venue).data?.find((order) => order.uid === uid)
  const query = useQuery({
    queryKey: ['order', venue.network.id, uid],
    queryFn: uid && !listed ? () => venue.orderbook.order(uid) : skipToken,
    refetchInterval: ({ state: { data } }) => POLL_MS[!data || isOpen(data) ? 'changing' : 'ended'],
  })
  const order = listed ?? query.data
  const error = !listed && getQueryError(query)
  return (
    <Dialog title="Order details" onClose={closeOrder}>
      {!uid && (
        <Notice tone="danger" role="alert">
          This link names no order: an order’s id is 0x and 112 hexadecimal digits. Check that it was copied whole.
        </Notice>
      )}
      {error && (
        <Notice tone="warning" role="status">
          {explain(error)}
        </Notice>
      )}
      {order === null && (
        <Notice role="status">
          The orderbook on {venue.network.name} does not know this order. A new one can take a minute to show, so we
          keep looking.
        </Notice>
      )}
      {uid && order === undefined && !error && <p className="muted">Looking for the order…</p>}
      {order && <OrderInFull venue={venue} order={order} />}
    </Dialog>
  )
}

function OrderInFull({ venue, order }: { venue: Venue; order: PlacedOrder }) {
  const isOwn = sameAddress(useWallet()?.address, order.owner)
  const pair = usePair(venue, order)
  const standing = useStanding(order)
  const action = useWalletAction(venue)
  const link = orderLink(venue.network.id, order.uid)
  useNow(5_000)

  async function copyLink() {
    try {
      await navigator.clipboard.writeText(link)
      toast('The order’s link is copied.')
    } catch {
      toast('This browser would not copy. The order’s id is a link: copy that instead.')
    }
  }

  return (
    <div className="order-page">
      <div className="order-head">
        <OrderSummary order={order} pair={pair} now={venue.clock.now()} />
        <span className="status" data-status={standing.word}>
          {standing.word}
        </span>
      </div>
      {pair && order.executedBuyAmount > 0n && <Receipt venue={venue} order={order} pair={pair} />}
      {(isOwn || !awaitsRefund(order)) && <Ending venue={venue} order={order} standing={standing} isExpanded />}
      <div className="order-actions">
        <button type="button" className="button" onClick={copyLink}>
          Copy link
        </button>
        <ExportButton venue={venue} orders={[order]} />
        {isOwn && isCancellable(venue, order) && !standing.isFinal && (isOpen(order) || standing.mayStillFill) && (
          <button
            type="button"
            className="button"
            aria-disabled={action.isPending}
            onClick={() => action.run((signer) => cancelForCertain(signer, order))}
          >
            Cancel on chain
          </button>
        )}
      </div>
      <ActionStatus action={action} />
      {isOwn && isOpen(order) && <NotificationSwitch />}
      <Terms order={order} pair={pair} link={link} />
      {pair && order.executedBuyAmount > 0n && <Trades venue={venue} order={order} pair={pair} />}
      <AppDataFacts order={order} />
    </div>
  )
}
