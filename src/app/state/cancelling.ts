import { untilAborted } from '../../trading/abort.ts'
import { lazyImport } from '../../trading/lazy-import.ts'
import { message } from '../../trading/message.ts'
import { isOpen } from '../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../trading/orderbook/replies.ts'
import { getTracked } from '../../trading/orders/crossing.ts'
import type { Hex } from '../../trading/schemas.ts'
import { hasCode, isTransient, TradeError } from '../../trading/trade-error.ts'
import type { Venue } from '../../trading/venue.ts'
import { cancelBySignature } from '../../trading/wallet/cancel.ts'
import type { Signer } from '../../trading/wallet/wallet.ts'
import type { Status } from '../ui/status-badge.tsx'
import { type Cancellation, cancellations, isRecent, noteCancellation } from './cancellations.ts'
import { useCrossing } from './queries/use-crossing.ts'
import { useStore } from './store.ts'

/** How long a settlement that was under way may take to land. */
const RACE_MS = 60_000
/** Knowing the auction's stage is not worth holding a cancellation back for longer. */
const STAGE_PATIENCE_MS = 700

const ENDINGS = [
  ['OrderFullyExecuted', 'filledBeforeCancel'],
  ['OrderExpired', 'expiredBeforeCancel'],
  ['AlreadyCancelled', 'withdrawnBeforeCancel'],
] as const

/** The order's status as it is shown, which a cancellation made here runs ahead of, and a bridge carries on from. */
export function useStanding(venue: Venue, order: PlacedOrder) {
  const { crossing, isChecking } = useCrossing(venue, order)
  const state = getTracked(crossing)?.state
  const crossed = state === 'unfilled' ? undefined : state
  const entry = useStore(cancellations).find((candidate) => candidate.uid === order.uid && isRecent(candidate))
  const isFinal = entry?.kind === 'final'
  const isRacing = !!entry && !isFinal && !crossed && Date.now() - entry.at < RACE_MS
  const mayStillFill = isRacing && order.status === 'cancelled'
  const isCancelling = isOpen(order) ? isRacing || isFinal : mayStillFill && entry.kind === 'contested'
  const own = isCancelling ? 'cancelling' : order.status
  // Filled would read as the end.
  const status: Status = crossed ?? (isChecking && own === 'fulfilled' ? 'checking' : own)
  const isWaiting = isOpen(order) && !isCancelling && !crossed
  return { status, isWaiting, isCancelling, mayStillFill, isFinal, crossing, hasCrossed: !!crossed }
}

export function cancelSigned(signer: Signer, uids: readonly Hex[]): Promise<void> {
  return cancelBySignature(signer, uids, async (batch, post) => {
    noteCancellation(batch, 'signed')
    const kind = await getKind(signer, batch)
    try {
      await post()
      noteCancellation(batch, kind)
    } catch (error) {
      noteCancellation(batch)
      if (batch.length > 1 || !hasCode(error, 'AlreadyCancelled')) throw toCancelError(error, batch.length)
    }
  })
}

export async function cancelForCertain(signer: Signer, order: PlacedOrder): Promise<void> {
  const { cancelOnChain } = await lazyImport(import('../../trading/wallet/cancel-on-chain.ts'))
  await cancelOnChain(signer, order)
  noteCancellation([order.uid], 'final')
}

/** Asked before posting, since afterwards the stage is only ever `cancelled`. A request for each of many is too much. */
async function getKind({ venue }: Signer, [uid, ...others]: Hex[]): Promise<Cancellation['kind']> {
  if (!uid || others.length > 0) return 'signed'
  const asking = untilAborted(venue.orderbook.auctionStage(uid), AbortSignal.timeout(STAGE_PATIENCE_MS))
  const stage = await asking.catch(() => null)
  return stage === 'solved' || stage === 'executing' ? 'contested' : 'signed'
}

function toCancelError(cause: unknown, count: number): unknown {
  if (isTransient(cause)) {
    return new TradeError(message('cancelUnconfirmed'), { code: 'OutcomeUnknown', cause })
  }
  const ending = ENDINGS.find(([code]) => hasCode(cause, code))?.[1]
  return ending ? new TradeError(message(ending, { count }), { cause }) : cause
}
