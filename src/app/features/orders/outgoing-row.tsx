import { useQuery } from '@tanstack/react-query'
import { explain, isTransient } from '../../../trading/trade-error.ts'
import type { Venue } from '../../../trading/venue.ts'
import { postOnce } from '../../../trading/wallet/outbox.ts'
import { inTurn, type OutboxEntry, type OutboxStore, putEntry, removeEntry } from '../../state/outbox.ts'
import { faultOf, refreshOrders } from '../../state/queries/query-client.ts'
import { useSession } from '../../state/session.ts'
import { ExternalLink } from '../../ui/external-link.tsx'
import { Figures } from '../../ui/figures.tsx'
import { Notice } from '../../ui/notice.tsx'
import { Progress } from './progress.tsx'

/** An order that has left the wallet but is not in the orderbook's list yet. If it is unposted, this posts it. */
export function OutgoingRow({ venue, entry }: { venue: Venue; entry: OutboxEntry }) {
  const { outbox } = useSession()
  const { uid, summary, unposted, refusal, txHash } = entry
  const fault = faultOf(
    useQuery({
      queryKey: ['post', uid],
      queryFn: () => inTurn(() => post(venue, outbox, uid)),
      enabled: !!unposted,
      gcTime: 0,
    }),
  )
  return (
    <li className="order">
      <p>
        <Figures>{summary}</Figures>
      </p>
      {refusal ? (
        <Notice tone="danger" role="alert">
          This order was not placed. {refusal}
        </Notice>
      ) : (
        <Progress venue={venue} uid={uid} isPosted={!unposted && !txHash} />
      )}
      {unposted && fault && (
        <Notice tone="warning" role="status">
          {explain(fault)} Your order is signed and saved, and cannot be placed twice.
        </Notice>
      )}
      {txHash && venue.blockExplorerUrl && (
        <ExternalLink href={`${venue.blockExplorerUrl}/tx/${txHash}`}>View the transaction</ExternalLink>
      )}
      {(refusal || fault) && (
        <button type="button" className="button" onClick={() => removeEntry(outbox, uid)}>
          {refusal ? 'Dismiss' : 'Stop trying'}
        </button>
      )}
    </li>
  )
}

async function post(venue: Venue, outbox: OutboxStore, uid: OutboxEntry['uid']): Promise<null> {
  // Review, or another tab, may have posted it while this waited its turn.
  const saved = outbox.reread().find((candidate) => candidate.uid === uid)
  if (!saved?.unposted) return null
  const { unposted, ...entry } = saved
  try {
    await postOnce(venue, uid, unposted)
    putEntry(outbox, entry)
    void refreshOrders()
  } catch (error) {
    if (isTransient(error)) throw error
    putEntry(outbox, { ...entry, refusal: explain(error) })
  }
  return null
}
