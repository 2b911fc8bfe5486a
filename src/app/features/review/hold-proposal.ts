import { writeLink } from '../../../intent/link.ts'
import { getProceeds, isAtLeastAsGood, type Proposal, sameAmounts } from '../../../trading/order/proposal.ts'
import type { TradeForm } from '../../state/trade-form/use-trade-form.ts'

export interface Held {
  /** The trade as it was stated, and by whom. Across networks, also the try that its deposit address is for. */
  subject: string
  proposal: Proposal
}

/**
 * Holds the terms still once they can be confirmed: from then on they change only by the person's own click.
 * A later quote comes as an `update`, which must be accepted if it is worse.
 */
export function holdProposal(before: Held | undefined, { route, venue, owner, draft, proposal, obstacle }: TradeForm) {
  const attachments = route.attachments && JSON.stringify(route.attachments)
  const subject = [writeLink(route.draft, route.options), venue.network.id, owner, attachments, draft.attemptId].join()
  // A name can come to point elsewhere, and a symbol to another token, while the link stays the same.
  const isSameTrade = before?.subject === subject && (!proposal || getParties(proposal) === getParties(before.proposal))
  const current = isSameTrade ? before.proposal : undefined
  const update = current && proposal && !sameAmounts(current.terms, proposal.terms) ? proposal : undefined
  return {
    held: !current && proposal && !obstacle ? { subject, proposal } : before,
    // With the same amounts, the latest has the fresher guards and quote id.
    shown: (update ? current : proposal) ?? current,
    update: update && { subject, proposal: update },
    isWorse: !!current && !!update && !isAtLeastAsGood(update.terms, current.terms),
  }
}

function getParties(proposal: Proposal): string {
  const { sellToken, buyToken } = proposal.terms
  const { token, recipient } = getProceeds(proposal)
  return [sellToken.address, buyToken.address, token.address, recipient].join()
}
