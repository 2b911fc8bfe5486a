import { useQuery } from '@tanstack/react-query'
import { explain } from '../../../messages/explain.ts'
import { hasCode } from '../../../trading/trade-error.ts'
import type { Venue } from '../../../trading/venue.ts'
import { postOnce } from '../../../trading/wallet/outbox.ts'
import { changeEntry, type OutboxEntry, type OutboxStore, withLock } from '../../state/outbox.ts'
import { getQueryError, refreshOrders } from '../../state/queries/query-client.ts'
import { useSession } from '../../state/session.ts'
import { ExternalLink } from '../../ui/external-link.tsx'
import { Figures } from '../../ui/figures.tsx'
import { Notice } from '../../ui/notice.tsx'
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
      {refusal && (
        <Notice tone="danger" role="alert">
          This order was not placed. {refusal}
        </Notice>
      )}
      {!refusal && isUnconfirmed && (
        <Notice tone="warning" role="status">
          It is not known yet whether this order was placed. We keep looking for it. Check your wallet before you make
          the same trade again.
        </Notice>
      )}
      {!refusal && !isUnconfirmed && <Progress venue={venue} uid={uid} isPosted={!unposted && !awaitsListing} />}
      {unposted && error && (
        <Notice tone="warning" role="status">
          {explain(error)} {error.cause !== undefined && explain(error.cause)} Your order is signed and saved, and
          cannot be placed twice.
        </Notice>
      )}
      {awaitsListing && (
        <p className="muted">
          {isOverdue
            ? 'The orderbook has not listed this order. Check its transaction in your wallet before you send another.'
            : 'The orderbook lists it once it has seen your transaction, which can take a minute.'}
        </p>
      )}
      {isLinked && <ExternalLink href={`${venue.blockExplorerUrl}/tx/${txHash}`}>View the transaction</ExternalLink>}
      {(refusal || isUnconfirmed || (unposted && error) || isOverdue) && (
        <button type="button" className="button" onClick={setAside}>
          {unposted ? 'Stop trying' : 'Dismiss'}
        </button>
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
