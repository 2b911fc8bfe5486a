import type { Draft } from '../../../intent/draft.ts'
import type { Address } from '../../../market/address.ts'
import { fromAtoms } from '../../../market/amounts.ts'
import { getLinkName } from '../../../market/resolve-token.ts'
import { wrappedToken } from '../../../market/tokens.ts'
import { unbatch } from '../../../trading/order/batch-steps.ts'
import type { OrderTerms } from '../../../trading/order/order.ts'
import type { Step } from '../../../trading/order/steps.ts'
import { tokenOn } from '../../../trading/trade.ts'
import { hasCode } from '../../../trading/trade-error.ts'
import { currentRoute, navigate, type Route } from '../route.ts'
import { editForm, type FormEdit } from '../route-actions.ts'
import { getWraps, unknownWrap, type WrapStep } from './unknown-wrap.ts'

/**
 * From the moment a wrap is sent, the trade on screen no longer asks for it. Whatever then interrupts the run, be it a
 * refusal or a reload, trying again cannot wrap a second time.
 */
export function followWrapping(
  account: { chainId: number; owner: Address },
  getEdit: (wrap: WrapStep) => FormEdit | undefined,
) {
  const routesBefore = new Map<Step, Route>()
  let expected = currentRoute()

  /** Puts the trade back as it was before that step. */
  function undo(step: Step | undefined) {
    const before = step && routesBefore.get(step)
    if (before && currentRoute() === expected) navigate(before, 'replace')
  }

  return {
    onSent(step: Step) {
      if (routesBefore.has(step) || currentRoute() !== expected) return
      // A batch that also places the order that it wraps for happens whole or not at all, and the outbox answers for it.
      const places = unbatch([step]).some(({ type }) => type === 'presignOrder' || type === 'createTwap')
      const wraps = getWraps(step).filter(({ isForOrder }) => !(isForOrder && places))
      if (wraps.length === 0) return
      routesBefore.set(step, expected)
      for (const wrap of wraps) {
        const edit = getEdit(wrap)
        if (edit) editForm(edit, 'replace')
      }
      expected = currentRoute()
    },
    onFailure(step: Step | undefined, error: unknown) {
      if (hasCode(error, 'Reverted') || hasCode(error, 'Replaced')) undo(step)
      if (getWraps(step).length > 0 && hasCode(error, 'OutcomeUnknown'))
        unknownWrap.update(() => ({ ...account, at: Date.now() }))
    },
    onSuccess(steps: readonly Step[]) {
      if (steps.flatMap(getWraps).length > 0) unknownWrap.update(() => null)
    },
    undoAll: () => undo([...routesBefore.keys()][0]),
  }
}

/** The order's fields once its coin has been wrapped. */
export function getWrappedSale(terms: OrderTerms): Partial<Draft> {
  const sellToken = getLinkName(wrappedToken(terms.sellToken.chainId))
  const amount = fromAtoms(terms[`${terms.kind}Amount`], tokenOn(terms, terms.kind))
  return { sellToken, amount, amountUnit: 'token', amountSide: terms.kind, keep: undefined }
}
