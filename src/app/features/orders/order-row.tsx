import { lazy, useRef, useState } from 'react'
import { commonText } from '../../../messages/common.ts'
import { ordersText } from '../../../messages/orders.ts'
import { readBridging } from '../../../trading/bridge/read-bridging.ts'
import {
  awaitsRefund,
  filledBps,
  foreignReceiver,
  isCancellable,
  isOpen,
  isSignedByOwner,
} from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import { getLaterStart } from '../../../trading/orders/later-start.ts'
import type { Venue } from '../../../trading/venue.ts'
import { cancelForCertain, cancelSigned, useStanding } from '../../state/cancelling.ts'
import { lastPlaced } from '../../state/last-placed.ts'
import { usePair } from '../../state/queries/use-pair.ts'
import { useStore } from '../../state/store.ts'
import { useWalletRunner } from '../../state/use-wallet-runner.ts'
import { ActionStatus } from '../../ui/action-status.tsx'
import { Button } from '../../ui/button.tsx'
import { Icon } from '../../ui/icon.tsx'
import { OnDemand } from '../../ui/on-demand.tsx'
import { OrderSummary } from '../../ui/order-summary.tsx'
import { StatusBadge } from '../../ui/status-badge.tsx'
import { Ending } from './ending.tsx'
import { OrderLinks } from './order-links.tsx'
import { fillabilities } from './orders-state.ts'
import { Progress } from './progress.tsx'
import { Receipt } from './receipt.tsx'

const CrossingNote = lazy(() => import('./crossing/crossing-note.tsx'))
const FillabilityNote = lazy(() => import('./watcher/fillability-note.tsx'))

export function OrderRow({ venue, order }: { venue: Venue; order: PlacedOrder }) {
  const isLastPlaced = useStore(lastPlaced)?.uids.includes(order.uid) ?? false
  const [toggled, setToggled] = useState<boolean>()
  const isExpanded = toggled ?? isLastPlaced
  const pair = usePair(venue, order)
  const action = useWalletRunner(venue)
  const standing = useStanding(venue, order)
  const fillability = useStore(fillabilities).get(order.uid)
  const { isWaiting, crossing } = standing
  const hasTraded = order.executedBuyAmount > 0n
  const isHeldBack =
    !!getLaterStart(order, venue.clock.now()) ||
    (fillability?.fillable === 0n && !fillability.reasons.includes('settling'))
  // A deposit address is not the recipient, and the note on the crossing names both.
  const receiver = readBridging(order) ? undefined : foreignReceiver(order)
  const refundLabel = pair ? ordersText('refundToken', { symbol: pair.sellToken.symbol }) : ordersText('refundCoins')

  const head = useRef<HTMLButtonElement>(null)

  function cancel() {
    // The button is about to go, and would take the keyboard's place with it.
    head.current?.focus({ preventScroll: true })
    action.run((signer) =>
      isSignedByOwner(order) ? cancelSigned(signer, [order.uid]) : cancelForCertain(signer, order),
    )
  }

  return (
    <li className="order">
      <button
        ref={head}
        type="button"
        className="order-head"
        aria-expanded={isExpanded}
        onClick={() => setToggled(!isExpanded)}
      >
        <OrderSummary venue={venue} order={order} />
        <StatusBadge status={standing.status} />
        <Icon name="chevron" />
      </button>
      {hasTraded && isOpen(order) && (
        <progress aria-label={ordersText('shareTraded')} max={10_000} value={filledBps(order)} />
      )}

      {isExpanded && isWaiting && isLastPlaced && !hasTraded && !isHeldBack && (
        <Progress venue={venue} uid={order.uid} isPosted={order.status === 'open'} />
      )}
      {isWaiting && fillability && (isExpanded || fillability.reasons.length > 0) && (
        <OnDemand>
          <FillabilityNote venue={venue} order={order} pair={pair} fillability={fillability} />
        </OnDemand>
      )}
      <OnDemand>
        {crossing && <CrossingNote {...{ venue, order, crossing, isExpanded }} intermediate={pair?.buyToken} />}
      </OnDemand>
      {isExpanded && pair && hasTraded && <Receipt venue={venue} order={order} pair={pair} />}
      <Ending venue={venue} order={order} standing={standing} isExpanded={isExpanded} />
      {isExpanded && receiver && <p className="address">{ordersText('pays', { receiver })}</p>}

      <div className="row">
        {isCancellable(venue, order) && (isWaiting || (awaitsRefund(order) && !standing.isFinal)) && (
          <Button aria-disabled={action.isPending} onClick={cancel}>
            {isWaiting ? commonText('cancelOrder') : refundLabel}
          </Button>
        )}
        {isExpanded && <OrderLinks venue={venue} order={order} pair={pair} isWaiting={isWaiting} crossing={crossing} />}
      </div>
      <ActionStatus action={action} />
    </li>
  )
}
