import { message } from '../message.ts'
import type { Trade } from '../trade.ts'
import { TradeError } from '../trade-error.ts'
import { type Proposal, statedTerms } from './proposal.ts'

/** One for one through the wrapper contract. The terms are only read back to the person; no order is made. */
export function proposeWrap(type: 'wrap' | 'unwrap', trade: Trade): Proposal {
  if (trade.receiver) throw new TradeError(message('wrapWithRecipient'))
  if (trade.hooks) throw new TradeError(message('wrapWithHooks'))
  const amounts = { sellAmount: trade.amount, buyAmount: trade.amount }
  return {
    type,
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
