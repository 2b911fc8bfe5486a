import type { Trade } from '../trade.ts'
import { TradeError } from '../trade-error.ts'
import { type Proposal, statedTerms } from './proposal.ts'

/** One for one through the wrapper contract. The terms are only read back to the person; no order is made. */
export function proposeWrap(type: 'wrap' | 'unwrap', trade: Trade): Proposal {
  if (trade.receiver) throw new TradeError('Wrapping and unwrapping always pay your own account. Remove the recipient.')
  if (trade.hooks) throw new TradeError('Wrapping and unwrapping make no order, so hooks would not run. Remove them.')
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
