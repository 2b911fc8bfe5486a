import { asErc20 } from '../../market/tokens.ts'
import { message } from '../message.ts'
import type { OrderRules } from '../order/order-rules.ts'
import { type Proposal, type ProposalInput, statedTerms } from '../order/proposal.ts'
import { startsLater } from '../order/start.ts'
import { type Pair, wrapDirection } from '../trade.ts'
import { TradeError } from '../trade-error.ts'

const getDirection = (pair: Pair) => wrapDirection(pair) ?? 'wrap'

/** One for one through the wrapper contract. The terms are only read back to the person; no order is made. */
export const wrapRules: OrderRules = {
  getQuotedTrade: () => undefined,
  propose: proposeWrap,
  planSteps: ({ terms }) => [{ type: getDirection(terms), token: asErc20(terms.sellToken), amount: terms.sellAmount }],
}

function proposeWrap({ draft, trade }: ProposalInput): Proposal {
  if (draft.type !== 'market') throw new TradeError(message('wrapIsNoOrder'))
  if (trade.receiver) throw new TradeError(message('wrapWithRecipient'))
  if (trade.hooks) throw new TradeError(message('wrapWithHooks'))
  if (startsLater(draft) || draft.expiresAt !== undefined) throw new TradeError(message('wrapWithTime'))
  const amounts = { sellAmount: trade.amount, buyAmount: trade.amount }
  return {
    type: getDirection(trade),
    terms: {
      ...statedTerms(trade),
      ...amounts,
      partiallyFillable: false,
      validForSeconds: 0,
      details: { orderClass: 'market' },
    },
    estimate: { ...amounts, costs: [] },
    notes: [],
  }
}
