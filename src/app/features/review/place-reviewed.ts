import type { OrderDraft } from '../../../intent/request.ts'
import { reviewText } from '../../../messages/review.ts'
import { tradingText } from '../../../messages/trading.ts'
import { describeProposal } from '../../../trading/order/describe.ts'
import type { Guard } from '../../../trading/order/guard.ts'
import { isWrap, type Proposal } from '../../../trading/order/proposal.ts'
import type { Step } from '../../../trading/order/steps.ts'
import { placeOnce } from '../../../trading/run/place-once.ts'
import type { RunProgress } from '../../../trading/run/run.ts'
import type { Signer } from '../../../trading/wallet/wallet.ts'
import { reviewOpen } from '../../state/dialogs.ts'
import { lastPlaced } from '../../state/last-placed.ts'
import { type OutboxStore, withOutbox } from '../../state/outbox.ts'
import { refreshHoldings, refreshOrders } from '../../state/queries/query-client.ts'
import { briefly } from '../../state/review/briefly.ts'
import { findAttempts, getTradeKeys } from '../../state/review/duplicate-orders.ts'
import { followWrapping, getWrappedSale } from '../../state/review/follow-wrapping.ts'
import { editForm } from '../../state/route-actions.ts'
import { toast } from '../../state/toasts.ts'
import { clearHooks } from '../../state/trade-form/use-hook-lifetime.ts'

export interface Placing {
  proposal: Proposal
  progress: RunProgress
  isHalted?: boolean
}

interface Reviewed {
  draft: OrderDraft
  proposal: Proposal
  steps: Step[]
  /** Those that the person has answered. */
  guards: readonly Guard[]
  openedAt: number
  store: OutboxStore
  /** With undefined, the review can be confirmed again. */
  onChange(placing: Placing | undefined): void
}

/** Takes reviewed terms through the wallet, and leaves the form ready for whatever comes next. Throws what went wrong. */
export async function placeReviewed(signer: Signer, reviewed: Reviewed): Promise<void> {
  const { draft, proposal, steps, guards, openedAt, store, onChange } = reviewed
  const account = { chainId: signer.venue.network.id, owner: signer.wallet.address }
  const trade = { ...getTradeKeys(proposal, draft), summary: tradingText.format(describeProposal(proposal)) }
  const wrapping = followWrapping(account, ({ isForOrder }) =>
    isForOrder ? { draft: getWrappedSale(proposal.terms) } : undefined,
  )
  let progress: RunProgress = { steps, done: 0, uids: [] }
  function onProgress(next: RunProgress) {
    progress = next
    onChange({ proposal, progress })
  }
  onProgress(progress)

  try {
    const result = await withOutbox(signer, { store, trade }, (outbox) => {
      const attempts = findAttempts(store.reread(), { ...account, ...trade })
      return placeOnce({ ...signer, outbox, onProgress, onSent: wrapping.onSent }, steps, {
        attempts,
        openedAt,
        guards,
      })
    })
    if (result.duplicate) toast(reviewText('alreadyPlaced'))
    wrapping.onSuccess(result.steps)
    if (isWrap(proposal)) toast(reviewText('wrapped', { trade: trade.summary }))
    wrapping.undoAll()
    await handOver(proposal, result)
  } catch (error) {
    wrapping.onFailure(progress.steps[progress.done], error)
    // What was already done, such as an approval, must be out of the plan before it can be confirmed again.
    if (progress.done > 0) await briefly(refreshHoldings())
    // Confirming again would start a second schedule, so this one stays on show as far as it got.
    onChange(proposal.schedule && progress.uids.length > 0 ? { proposal, progress, isHalted: true } : undefined)
    throw error
  }
}

/** From review to the list of orders. What served this one order leaves the form. */
export async function handOver(proposal: Proposal, placed: Pick<RunProgress, 'uids' | 'steps'>): Promise<void> {
  const { hooks, replaces } = proposal.terms.details
  if (hooks) clearHooks()
  if (replaces) editForm({ attachments: { replaces: undefined } }, 'replace')
  // Until the list has every part, a schedule would look half signed.
  if (proposal.schedule) await briefly(refreshOrders())
  if (!isWrap(proposal)) lastPlaced.set(proposal.schedule ? { uids: [], steps: [] } : placed)
  reviewOpen.set(false)
}
