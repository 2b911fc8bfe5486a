import { type QueryFunctionContext, useQueries } from '@tanstack/react-query'
import { sameAddress } from '../../../market/address.ts'
import { tradingText } from '../../../messages/trading.ts'
import { lazyImport } from '../../../trading/lazy-import.ts'
import { ownerInUid } from '../../../trading/order/order-state.ts'
import type { History } from '../../../trading/orders/history.ts'
import type { Finding } from '../../../trading/run/trace-dispatch.ts'
import type { Venue } from '../../../trading/venue.ts'
import { changeEntry, type OutboxEntry, type OutboxStore } from '../../state/outbox.ts'
import { refreshHoldings, refreshOrders } from '../../state/queries/query-client.ts'
import { useSession } from '../../state/session.ts'
import { useStore } from '../../state/store.ts'
import { useOwner } from '../../state/use-owner.ts'

type Outcome = Finding['outcome']

/** How long the orderbook may take to list an order that it has accepted, or one that was sent on chain. */
export const LISTING_MS = { posted: 30_000, deposited: 10 * 60_000 }
/** Coins may be held for an order that was sent on chain, so its absence stays in view. */
const OVERDUE_MS = 24 * 3_600_000
const TRACE_MS = { first: 4_000, later: 30_000, firstLooks: 30 }

/** The outbox's entries for this account that its history does not have. It also follows up those that are in doubt. */
export function useOutgoing(venue: Venue, history: History | undefined): OutboxEntry[] {
  const owner = useOwner()
  const { outbox, getVenue } = useSession()
  const entries = useStore(outbox).filter((entry) => entry.owner === owner)
  // A schedule has no deadline to end the doubt. Once its time is over, it is left to the list of schedules.
  const isInDoubt = ({ isUnconfirmed, refusal, conditionalOrder, validTo, chainId }: OutboxEntry) =>
    isUnconfirmed && !refusal && !(conditionalOrder && getVenue(chainId).clock.now() > validTo)

  useQueries({
    queries: entries.filter(isInDoubt).map((entry) => ({
      queryKey: ['trace', entry.chainId, entry.uid, entry.signedAt],
      queryFn: ({ client, queryKey }: QueryFunctionContext) =>
        trace(getVenue(entry.chainId), { outbox, entry, before: client.getQueryData(queryKey) }),
      // The run that has just recorded it is watching too.
      initialData: 'unknown' as Outcome,
      initialDataUpdatedAt: entry.signedAt,
      staleTime: TRACE_MS.first,
      retry: false,
      gcTime: 0,
      refetchInterval: () =>
        Date.now() - entry.signedAt < TRACE_MS.first * TRACE_MS.firstLooks ? TRACE_MS.first : TRACE_MS.later,
    })),
  })

  const depositedMs = history && history.nextOffset === undefined ? OVERDUE_MS : LISTING_MS.deposited
  return entries.filter((entry) => {
    const { uid, chainId, signedAt, unposted, refusal, isDismissed, tradeKey } = entry
    if (isDismissed) return false
    // Whichever network is on screen: an order in doubt must not wait, unseen, for the person to come back to its own.
    if (unposted || refusal) return true
    const isListed = history?.orders.some((order) => order.uid === uid)
    if (isInDoubt(entry)) return !isListed
    if (chainId !== venue.network.id || tradeKey.startsWith('twap') || entry.isUnconfirmed) return false
    return !isListed && Date.now() - signedAt < (isDeposit(entry) ? depositedMs : LISTING_MS.posted)
  })
}

/** The eth-flow contract owns the order that it places for a deposit. */
export function isDeposit({ uid, owner, conditionalOrder }: OutboxEntry): boolean {
  return !conditionalOrder && !sameAddress(ownerInUid(uid), owner)
}

async function trace(
  venue: Venue,
  { outbox, entry, before }: { outbox: OutboxStore; entry: OutboxEntry; before?: Outcome },
): Promise<Outcome> {
  const { traceDispatch } = await lazyImport(import('../../../trading/run/trace-dispatch.ts'))
  const finding = await traceDispatch(venue, entry.owner, entry)
  // A later try may have been recorded under the same uid meanwhile.
  const isCurrent = outbox.reread().some(({ uid, signedAt }) => uid === entry.uid && signedAt === entry.signedAt)
  if (!isCurrent) return finding.outcome
  // One look can be misled by a node that lags behind the others.
  if (finding.outcome === 'failed' && before === 'failed') {
    changeEntry(outbox, entry.uid, { refusal: tradingText.format(finding.reason), txHash: undefined })
  } else if (finding.outcome === 'placed') {
    // Its transaction may have been sped up, and then has another hash.
    changeEntry(outbox, entry.uid, {
      isUnconfirmed: undefined,
      isDismissed: undefined,
      txHash: undefined,
      signedAt: Date.now(),
    })
    void Promise.all([refreshOrders(venue.network.id), refreshHoldings()])
  }
  return finding.outcome
}
