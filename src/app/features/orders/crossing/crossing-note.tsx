import { exactAmount } from '../../../../market/amounts.ts'
import { crossingText } from '../../../../messages/crossing.ts'
import type { BridgeProgress, BridgeState } from '../../../../trading/bridge/progress.ts'
import { isOpen } from '../../../../trading/order/order-state.ts'
import { isOutstanding } from '../../../../trading/orders/crossing.ts'
import { useSession } from '../../../state/session.ts'
import { ExternalLink } from '../../../ui/external-link.tsx'
import { AddressFact, Fact, Facts } from '../../../ui/facts.tsx'
import { Notice } from '../../../ui/notice.tsx'
import { TransactionLink } from '../transaction-link.tsx'
import { type Crossed, formatWhereabouts, getEnds } from './describe-crossing.ts'
import { SupportDetails } from './support-details.tsx'

const TONES: Partial<Record<BridgeState, 'warning' | 'danger'>> = {
  late: 'warning',
  refundDue: 'warning',
  unknown: 'warning',
  refunded: 'warning',
  failed: 'danger',
}

/** Where an order's money is. Unless it is with its recipient or in the wallet, that shows even while the row is closed. */
export default function CrossingNote({ isExpanded, ...crossed }: Crossed & { isExpanded: boolean }) {
  const { order, crossing } = crossed
  const hasTraded = order.executedBuyAmount > 0n
  if (crossing.kind !== 'tracked') {
    if (!hasTraded && !(isExpanded && isOpen(order))) return null
    return (
      <Notice>
        <p>{formatWhereabouts(crossed)}</p>
        {crossing.kind === 'untracked' && hasTraded && (
          <ExternalLink href={crossing.recoveryUrl}>{crossingText('recover')}</ExternalLink>
        )}
      </Notice>
    )
  }
  const { state } = crossing
  // The order's own ending says that nothing was traded.
  if (state === 'unfilled' && !isOpen(order)) return null
  if (!isExpanded && (state === 'unfilled' || state === 'delivered')) return null
  return (
    <>
      <Notice tone={TONES[state]}>{formatWhereabouts(crossed)}</Notice>
      {isExpanded && <CrossingFacts {...crossed} crossing={crossing} />}
      {state !== 'unfilled' && (isExpanded || (isOutstanding(crossing) && state !== 'bridging')) && (
        <SupportDetails {...crossed} crossing={crossing} />
      )}
    </>
  )
}

function CrossingFacts(crossed: Crossed & { crossing: BridgeProgress }) {
  const { venue, crossing } = crossed
  const { buyToken, recipient, minBuyAmount, refundReason, transactions } = crossing
  const { getVenue } = useSession()
  const ends = getEnds(crossed)
  return (
    <Facts>
      <AddressFact label={crossingText('recipient', ends)} address={recipient} />
      {buyToken && <Fact label={crossingText('promised')}>{exactAmount(minBuyAmount, buyToken)}</Fact>}
      {refundReason && <AddressFact label={crossingText('reason')} address={refundReason} />}
      {(['fill', 'delivery', 'refund'] as const).map((name) => {
        const hash = transactions[name]
        const there = name === 'delivery' ? buyToken && getVenue(buyToken.chainId) : venue
        return (
          hash && (
            <Fact key={name} label={crossingText('transaction', { ...ends, name })}>
              {there ? <TransactionLink venue={there} hash={hash} /> : <span className="address">{hash}</span>}
            </Fact>
          )
        )
      })}
    </Facts>
  )
}
