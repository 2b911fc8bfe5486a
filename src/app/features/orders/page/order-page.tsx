import './order-page.css'
import { skipToken, useQuery } from '@tanstack/react-query'
import { lazy } from 'react'
import { sameAddress } from '../../../../market/address.ts'
import { commonText } from '../../../../messages/common.ts'
import { explain } from '../../../../messages/explain.ts'
import { orderToolsText } from '../../../../messages/order-tools.ts'
import { awaitsRefund, isCancellable, isOpen } from '../../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import { uidSchema } from '../../../../trading/schemas.ts'
import type { Venue } from '../../../../trading/venue.ts'
import { cancelForCertain, useStanding } from '../../../state/cancelling.ts'
import { getQueryError } from '../../../state/queries/query-client.ts'
import { useOrders } from '../../../state/queries/use-orders.ts'
import { usePair } from '../../../state/queries/use-pair.ts'
import { toast } from '../../../state/toasts.ts'
import { useOwner } from '../../../state/use-owner.ts'
import { useWalletRunner } from '../../../state/use-wallet-runner.ts'
import { ActionStatus } from '../../../ui/action-status.tsx'
import { Button } from '../../../ui/button.tsx'
import { Dialog } from '../../../ui/dialog.tsx'
import { ErrorNotice, Notice } from '../../../ui/notice.tsx'
import { OnDemand } from '../../../ui/on-demand.tsx'
import { OrderSummary } from '../../../ui/order-summary.tsx'
import { StatusBadge } from '../../../ui/status-badge.tsx'
import { useNow } from '../../../ui/use-now.ts'
import { Ending } from '../ending.tsx'
import { closeOrder, getOrderLink } from '../orders-state.ts'
import { Receipt } from '../receipt.tsx'
import { ExportButton } from '../tools/export-button.tsx'
import { NotificationSwitch } from '../tools/notification-switch.tsx'
import { AppDataFacts } from './app-data-facts.tsx'
import { Terms } from './terms.tsx'
import { Trades } from './trades.tsx'

const CrossingNote = lazy(() => import('../crossing/crossing-note.tsx'))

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
    <Dialog title={orderToolsText('pageTitle')} onClose={closeOrder}>
      {!uid && <ErrorNotice>{orderToolsText('badLink')}</ErrorNotice>}
      {error && (
        <Notice tone="warning" role="status">
          {explain(error)}
        </Notice>
      )}
      {order === null && (
        <Notice role="status">{orderToolsText('unknownOrder', { network: venue.network.name })}</Notice>
      )}
      {uid && order === undefined && !error && <p className="muted">{orderToolsText('looking')}</p>}
      {order && <OrderInFull venue={venue} order={order} />}
    </Dialog>
  )
}

function OrderInFull({ venue, order }: { venue: Venue; order: PlacedOrder }) {
  const isOwn = sameAddress(useOwner(), order.owner)
  const pair = usePair(venue, order)
  const standing = useStanding(venue, order)
  const { crossing } = standing
  const action = useWalletRunner(venue)
  const link = getOrderLink(venue.network.id, order.uid)
  useNow(5_000)

  async function copyLink() {
    try {
      await navigator.clipboard.writeText(link)
      toast(orderToolsText('linkCopied'))
    } catch {
      toast(orderToolsText('notCopied'))
    }
  }

  return (
    <div className="stack order-page">
      <div className="order-head">
        <OrderSummary venue={venue} order={order} />
        <StatusBadge status={standing.status} />
      </div>
      <OnDemand>
        {crossing && <CrossingNote {...{ venue, order, crossing }} intermediate={pair?.buyToken} isExpanded />}
      </OnDemand>
      {pair && order.executedBuyAmount > 0n && <Receipt venue={venue} order={order} pair={pair} />}
      {(isOwn || !awaitsRefund(order)) && <Ending venue={venue} order={order} standing={standing} isExpanded />}
      <div className="row">
        <Button onClick={copyLink}>{commonText('copyLink')}</Button>
        <ExportButton venue={venue} orders={[order]} />
        {isOwn &&
          isCancellable(venue, order) &&
          !standing.isFinal &&
          !standing.hasCrossed &&
          (isOpen(order) || standing.mayStillFill) && (
            <Button
              aria-disabled={action.isPending}
              onClick={() => action.run((signer) => cancelForCertain(signer, order))}
            >
              {orderToolsText('cancelOnChain')}
            </Button>
          )}
      </div>
      <ActionStatus action={action} />
      {isOwn && isOpen(order) && <NotificationSwitch />}
      <Terms order={order} pair={pair} link={link} isDeposit={crossing?.kind === 'tracked'} />
      {pair && order.executedBuyAmount > 0n && <Trades venue={venue} order={order} pair={pair} />}
      <AppDataFacts order={order} />
    </div>
  )
}
