import { useQuery } from '@tanstack/react-query'
import type { History } from '../../../trading/desk/history.ts'
import { explain, isTransient } from '../../../trading/trade-error.ts'
import type { Venue } from '../../../trading/venue.ts'
import { postOnce } from '../../../trading/wallet/outbox.ts'
import { inTurn, type OutboxEntry, type OutboxStore, putEntry, removeEntry } from '../../state/outbox.ts'
import { faultOf, refreshOrders } from '../../state/queries/query-client.ts'
import { useSession } from '../../state/session.ts'
import { useStore } from '../../state/store.ts'
import { useWallet } from '../../state/use-wallet.ts'
import { ExternalLink } from '../../ui/external-link.tsx'
import { Figures } from '../../ui/figures.tsx'
import { Notice } from '../../ui/notice.tsx'
import { Progress } from './progress.tsx'

/** How long the orderbook may take to list an order that it has accepted, or one that was sent on chain. */
const LISTING_MS = { posted: 30_000, onChain: 10 * 60_000 }
/** Coins may be held for an order that was sent on chain, so its absence stays in view. */
const OVERDUE_MS = 24 * 3_600_000

/** The outbox's entries for this account that its history does not have. */
export function useOutgoing(venue: Venue, history: History | undefined): OutboxEntry[] {
  const owner = useWallet()?.address
  const onChainMs = history && history.nextOffset === undefined ? OVERDUE_MS : LISTING_MS.onChain
  return useStore(useSession().outbox).filter((entry) => {
    const { uid, chainId, signedAt, unposted, refusal, txHash, isUnconfirmed, tradeKey } = entry
    if (entry.owner !== owner) return false
    // Whichever network is on screen: a signed order must not wait, unseen, for the person to come back to its own.
    if (unposted || refusal) return true
    if (chainId !== venue.network.id || tradeKey.startsWith('twap') || (isUnconfirmed && !txHash)) return false
    const isListed = history?.orders.some((order) => order.uid === uid)
    return !isListed && Date.now() - signedAt < (txHash ? onChainMs : LISTING_MS.posted)
  })
}

/** An order that has left the wallet but is not in the orderbook's list yet. If it is unposted, this posts it. */
export function OutgoingRow({ entry }: { entry: OutboxEntry }) {
  const { outbox, venueOf } = useSession()
  const venue = venueOf(entry.chainId)
  const { uid, summary, unposted, refusal, txHash } = entry
  const isOverdue = !!txHash && Date.now() - entry.signedAt > LISTING_MS.onChain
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
      {txHash && (
        <p className="muted">
          {isOverdue
            ? 'The orderbook has not listed this order. Check its transaction in your wallet before you send another.'
            : 'The orderbook lists it once it has seen your transaction, which can take a minute.'}
        </p>
      )}
      {txHash && venue.blockExplorerUrl && (
        <ExternalLink href={`${venue.blockExplorerUrl}/tx/${txHash}`}>View the transaction</ExternalLink>
      )}
      {(refusal || fault || isOverdue) && (
        <button type="button" className="button" onClick={() => removeEntry(outbox, uid)}>
          {unposted ? 'Stop trying' : 'Dismiss'}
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
