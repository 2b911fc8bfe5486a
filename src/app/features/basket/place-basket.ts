import { fromAtoms } from '../../../market/amounts.ts'
import { isNative } from '../../../market/tokens.ts'
import { unbatch } from '../../../trading/order/batch-steps.ts'
import type { Step } from '../../../trading/order/steps.ts'
import { placeOnce } from '../../../trading/run/place-once.ts'
import type { RunProgress } from '../../../trading/run/run.ts'
import type { Dispatch } from '../../../trading/wallet/outbox.ts'
import type { Signer } from '../../../trading/wallet/wallet.ts'
import { changeEntry, type OutboxStore, withOutbox } from '../../state/outbox.ts'
import { refreshHoldings, refreshOrders } from '../../state/queries/query-client.ts'
import { briefly } from '../../state/review/briefly.ts'
import { followWrapping, getWrappedSale } from '../../state/review/follow-wrapping.ts'
import type { WrapStep } from '../../state/review/unknown-wrap.ts'
import { editForm, type FormEdit } from '../../state/route-actions.ts'
import { changeMemo, changeRows, getRowField } from './edits.ts'
import type { ReviewedOrder } from './get-reviewed.ts'
import { QuoteMoved, recheck, refreshQuotes } from './recheck.ts'

interface ReviewedBasket {
  orders: readonly ReviewedOrder[]
  steps: Step[]
  openedAt: number
  store: OutboxStore
  onProgress(progress: RunProgress): void
}

/**
 * Takes a basket through the wallet. Each order is recorded under its tag as it leaves, so whatever stops the run, the
 * next plan holds only the rest. If an earlier try turns out to have placed one, nothing is sent and it is the `duplicate`.
 */
export async function placeBasket(signer: Signer, { orders, steps, openedAt, store, onProgress }: ReviewedBasket) {
  const account = { chainId: signer.venue.network.id, owner: signer.wallet.address }
  const findOrder = ({ uid, tag }: Pick<Dispatch, 'uid' | 'tag'>) =>
    (orders.find(({ prepared }) => prepared.draft.tag === tag) ??
      orders.find((order) => order.findAttempts(store.get()).some((attempt) => attempt.uid === uid))) as ReviewedOrder
  fixShares(orders)
  const wrapping = followWrapping(account, (wrap) => getEditAfter(wrap, { orders, steps }))
  let progress: RunProgress = { steps, done: 0, uids: [] }
  const run = {
    ...signer,
    onSent: wrapping.onSent,
    beforeStep: (step: Step) =>
      recheck(
        signer,
        step,
        orders.map(({ prepared }) => prepared),
      ),
    onProgress(next: RunProgress) {
      progress = next
      onProgress(next)
    },
  }

  try {
    const result = await withOutbox(signer, { store, trade: (dispatch) => findOrder(dispatch).trade }, (outbox) => {
      const attempts = orders
        .flatMap((order) => order.findAttempts(store.reread()))
        .sort((a, b) => b.signedAt - a.signedAt)
      return placeOnce({ ...run, outbox }, steps, {
        attempts,
        openedAt,
        guards: orders.flatMap(({ guards }) => guards),
      })
    })
    const { duplicate } = result
    if (duplicate) changeEntry(store, duplicate.uid, { tag: findOrder(duplicate).prepared.draft.tag })
    wrapping.onSuccess(result.steps)
    return result
  } catch (error) {
    wrapping.onFailure(progress.steps[progress.done], error)
    if (error instanceof QuoteMoved) refreshQuotes()
    throw error
  } finally {
    // The next plan must count the approvals that were made, and the orders that now rest on them.
    if (progress.done > 0) await Promise.all([refreshHoldings(), refreshOrders()].map(briefly))
  }
}

/** "Half" would come to less once the first half has been sold, so shares become the amounts that were reviewed. */
function fixShares(orders: readonly ReviewedOrder[]): void {
  const shares = orders.filter(({ prepared }) => prepared.draft.amountUnit === 'percent')
  if (shares.length === 0) return
  const edit = changeRows((key) => {
    const { amount, tokens } = shares.find((share) => share.key === key)?.prepared ?? {}
    return (
      amount && tokens?.sell && { amount: fromAtoms(amount.atoms, tokens.sell), amountUnit: 'token', keep: undefined }
    )
  })
  editForm({ ...edit, isAnswer: true, clears: shares.map(({ key }) => getRowField('amount', key)) }, 'replace')
}

function getEditAfter(wrap: WrapStep, { orders, steps }: Pick<ReviewedBasket, 'orders' | 'steps'>): FormEdit {
  if (!wrap.isForOrder) {
    return changeMemo(({ wrapped }) => {
      const row = orders.find(({ key, proposal }) => proposal.type === wrap.type && !wrapped.includes(key))
      return { wrapped: row ? [...wrapped, row.key] : wrapped }
    })
  }
  const deposited = unbatch(steps).flatMap((step) => (step.type === 'depositOrder' ? [step.terms.tag] : []))
  const funded = orders.filter(
    ({ proposal: { type, terms } }) => type !== 'wrap' && isNative(terms.sellToken) && !deposited.includes(terms.tag),
  )
  const edit = changeRows((key) => {
    const order = funded.find((one) => one.key === key)
    return order && getWrappedSale(order.proposal.terms)
  })
  return { ...edit, isAnswer: true, clears: funded.map(({ key }) => getRowField('amount', key)) }
}
