import { useState } from 'react'
import { writeLink } from '../../../intent/link.ts'
import { isAtLeastAsGood, type Proposal, sameAmounts } from '../../../trading/order/proposal.ts'
import type { TradeForm } from '../../state/trade-form/use-trade-form.ts'

/**
 * Holds the terms still once they can be confirmed: from then on they change only by the person's own click.
 * A later quote comes as an `update`, which must be accepted if it is worse.
 */
export function useHeldProposal({ route, venue, owner, proposal, obstacle }: TradeForm) {
  const subject = [
    writeLink(route.draft, route.options),
    venue.network.id,
    owner,
    route.attachments && JSON.stringify(route.attachments),
  ].join()
  const [held, setHeld] = useState<{ subject: string; proposal: Proposal }>()
  // A name can come to point elsewhere, and a symbol to another token, while the link stays the same.
  const isSameTrade = held?.subject === subject && (!proposal || getParties(proposal) === getParties(held.proposal))
  const current = isSameTrade ? held.proposal : undefined
  if (!current && proposal && !obstacle) setHeld({ subject, proposal })

  const update = current && proposal && !sameAmounts(current.terms, proposal.terms) ? proposal : undefined
  return {
    // With the same amounts, the latest has the fresher guards and quote id.
    shown: (update ? current : proposal) ?? current,
    update,
    isWorse: !!current && !!update && !isAtLeastAsGood(update.terms, current.terms),
    acceptUpdate: () => update && setHeld({ subject, proposal: update }),
  }
}

function getParties({ terms: { sellToken, buyToken, receiver } }: Proposal): string {
  return [sellToken.address, buyToken.address, receiver].join()
}
