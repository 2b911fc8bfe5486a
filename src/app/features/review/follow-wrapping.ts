import { fromAtoms } from '../../../market/amounts.ts'
import { getLinkName } from '../../../market/resolve-token.ts'
import { wrappedToken } from '../../../market/tokens.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import type { Step } from '../../../trading/order/steps.ts'
import { tokenOn } from '../../../trading/trade.ts'
import { currentRoute, navigate, type Route } from '../../state/route.ts'
import { editForm } from '../../state/route-actions.ts'

/**
 * From the moment an order's wrap is sent, the form sells the wrapped coin. Whatever then interrupts the order, be it
 * a refusal or a reload, trying again cannot wrap a second time. `undo` puts the trade back as it was stated.
 */
export function followWrapping({ type, terms }: Proposal) {
  const stated = currentRoute()
  let edited: Route | undefined
  return {
    onSent(step: Step) {
      if (step.type !== 'wrap' || type === 'wrap' || currentRoute() !== stated) return
      const sellToken = getLinkName(wrappedToken(terms.sellToken.chainId))
      const amount = fromAtoms(terms[`${terms.kind}Amount`], tokenOn(terms, terms.kind))
      editForm({ draft: { sellToken, amount, amountUnit: 'token', amountSide: terms.kind } }, 'replace')
      edited = currentRoute()
    },
    undo() {
      if (currentRoute() === edited) navigate(stated, 'replace')
    },
  }
}
