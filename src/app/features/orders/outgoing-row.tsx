import { useQuery } from '@tanstack/react-query'
import { commonText } from '../../../messages/common.ts'
import { explain } from '../../../messages/explain.ts'
import { ordersText } from '../../../messages/orders.ts'
import { hasCode } from '../../../trading/trade-error.ts'
import type { Venue } from '../../../trading/venue.ts'
import { postOnce } from '../../../trading/wallet/outbox.ts'
import { changeEntry, type OutboxEntry, type OutboxStore, withLock } from '../../state/outbox.ts'
import { getQueryError, refreshOrders } from '../../state/queries/query-client.ts'
import { useSession } from '../../state/session.ts'
import { Button } from '../../ui/button.tsx'
import { ExternalLink } from '../../ui/external-link.tsx'
import { Figures } from '../../ui/figures.tsx'
import { ErrorNotice, Notice } from '../../ui/notice.tsx'
import { Progress } from './progress.tsx'
import { isDeposit, LISTING_MS } from './use-outgoing.ts'

/** An order that has left the wallet but is not in the orderbook's list yet. If it is unposted, this posts it. */
export function OutgoingRow({ entry }: { entry: OutboxEntry }) {
  const { outbox, getVenue } = useSession()
  const venue = getVenue(entry.chainId)
  const { uid, summary, unposted, refusal, txHash, nonce, isUnconfirmed } = entry
  const awaitsListing = isDeposit(entry) && !isUnconfirmed
  const isOverdue = awaitsListing && Date.now() - entry.signedAt > LISTING_MS.deposited
  const error = getQueryError(
    useQuery({
      queryKey: ['post', uid],
      queryFn: () => withLock(() => post(venue, outbox, uid)),
      enabled: !!unposted,
      gcTime: 0,
    }),
  )
  // A Safe's hash, or that of a transaction that no node has shown, leads nowhere.
  const isLinked = txHash && venue.blockExplorerUrl && (!isUnconfirmed || nonce !== undefined)
  // Neither button forgets the order: it may exist, and the same trade must not be made again unawares.
  const setAside = () =>
    changeEntry(outbox, uid, unposted ? { unposted: undefined, isUnconfirmed: true } : { isDismissed: true })

  return (
    <li className="order">
      <p>
        <Figures>{summary}</Figures>
      </p>
      <ErrorNotice>{refusal && ordersText('notPlaced', { reason: refusal })}</ErrorNotice>
      {!refusal && isUnconfirmed && (
        <Notice tone="warning" role="status">
          {ordersText('unconfirmed')}
        </Notice>
      )}
      {!refusal && !isUnconfirmed && <Progress venue={venue} uid={uid} isPosted={!unposted && !awaitsListing} />}
      {unposted && error && (
        <Notice tone="warning" role="status">
          {ordersText('unposted', { reason: [explain(error), error.cause !== undefined && explain(error.cause)] })}
        </Notice>
      )}
      {awaitsListing && <p className="muted">{ordersText(isOverdue ? 'overdue' : 'awaitingListing')}</p>}
      {isLinked && (
        <ExternalLink href={`${venue.blockExplorerUrl}/tx/${txHash}`}>{ordersText('viewTransaction')}</ExternalLink>
      )}
      {(refusal || isUnconfirmed || (unposted && error) || isOverdue) && (
        <Button onClick={setAside}>{unposted ? ordersText('stopTrying') : commonText('dismiss')}</Button>
      )}
    </li>
  )
}

async function post(venue: Venue, outbox: OutboxStore, uid: OutboxEntry['uid']): Promise<null> {
  // Review, or another tab, may have posted it while this waited its turn.
  const unposted = outbox.reread().find((candidate) => candidate.uid === uid)?.unposted
  if (!unposted) return null
  try {
    await postOnce(venue, uid, unposted)
    changeEntry(outbox, uid, { unposted: undefined, isUnconfirmed: undefined, signedAt: Date.now() })
    void refreshOrders()
  } catch (error) {
    if (hasCode(error, 'OutcomeUnknown')) throw error
    changeEntry(outbox, uid, { unposted: undefined, refusal: explain(error) })
  }
  return null
}
