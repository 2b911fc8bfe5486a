import { useState } from 'react'
import { sameAddress } from '../../../market/address.ts'
import { shortAmount } from '../../../market/amounts.ts'
import { roughDuration } from '../../../trading/durations.ts'
import { awaitsRefund, isEthFlow, isOpen } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import { explain } from '../../../trading/trade-error.ts'
import type { Venue } from '../../../trading/venue.ts'
import { lastPlaced } from '../../state/last-placed.ts'
import { tokenOf, useToken } from '../../state/queries/use-token.ts'
import { useStore } from '../../state/store.ts'
import { ExternalLink } from '../../ui/external-link.tsx'
import { Icon } from '../../ui/icon.tsx'
import { TokenLogo } from '../../ui/logo.tsx'
import { Notice } from '../../ui/notice.tsx'
import { Progress } from './progress.tsx'
import { Receipt } from './receipt.tsx'
import { useCancel } from './use-cancel.ts'

const STATUS_WORDS: Record<PlacedOrder['status'], string> = {
  presignaturePending: 'Unsigned',
  open: 'Open',
  fulfilled: 'Filled',
  cancelled: 'Cancelled',
  expired: 'Expired',
}

export function OrderRow({ venue, order }: { venue: Venue; order: PlacedOrder }) {
  const isLastPlaced = useStore(lastPlaced)?.uids.includes(order.uid) ?? false
  const [toggled, setToggled] = useState<boolean>()
  const isExpanded = toggled ?? isLastPlaced
  const cancel = useCancel(venue, order)
  const sellToken = tokenOf(useToken(venue, order.sellToken))
  const buyToken = tokenOf(useToken(venue, order.buyToken))
  const pair = sellToken && buyToken && { sellToken, buyToken }
  const isFilled = order.status === 'fulfilled'
  const sold = isFilled ? order.executedSellAmountBeforeFees : order.sellAmount
  const bought = isFilled ? order.executedBuyAmount : order.buyAmount
  const now = venue.clock.now()

  return (
    <li className="order">
      <button type="button" className="order-head" aria-expanded={isExpanded} onClick={() => setToggled(!isExpanded)}>
        <span className="logo-pair">
          {sellToken && <TokenLogo token={sellToken} />}
          {buyToken && <TokenLogo token={buyToken} />}
        </span>
        <span className="choice-text">
          {pair ? `${shortAmount(sold, pair.sellToken)} → ${shortAmount(bought, pair.buyToken)}` : 'Unknown tokens'}
          <small>
            {isOpen(order)
              ? `${roughDuration(order.validTo - now)} left`
              : `Placed ${roughDuration(now - order.creationDate)} ago`}
          </small>
        </span>
        <span className="status" data-status={order.status}>
          {STATUS_WORDS[order.status]}
        </span>
        <Icon name="chevron" />
      </button>

      {isExpanded && (
        <>
          {isOpen(order) && <Progress venue={venue} uid={order.uid} isPosted />}
          {pair && order.executedBuyAmount > 0n && <Receipt venue={venue} order={order} pair={pair} />}
          {order.status === 'expired' && order.executedBuyAmount === 0n && (
            <p className="muted">No solver met your price before the deadline, so nothing was traded.</p>
          )}
          {order.status === 'cancelled' && order.executedBuyAmount === 0n && (
            <p className="muted">Nothing was traded.</p>
          )}
          {order.receiver && !sameAddress(order.receiver, order.owner) && (
            <p className="address">Pays {order.receiver}</p>
          )}
          {venue.explorerUrl && (
            <ExternalLink href={`${venue.explorerUrl}/orders/${order.uid}`}>View in the explorer</ExternalLink>
          )}
        </>
      )}
      {cancel.error && (
        <Notice tone="danger" role="alert">
          {explain(cancel.error)}
        </Notice>
      )}
      {(isOpen(order) || awaitsRefund(order)) && (
        <button type="button" className="button" disabled={cancel.isPending} onClick={() => cancel.mutate()}>
          {isEthFlow(order) && !isOpen(order) ? `Refund your ${sellToken?.symbol}` : 'Cancel order'}
        </button>
      )}
    </li>
  )
}
