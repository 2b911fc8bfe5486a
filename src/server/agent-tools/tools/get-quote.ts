import { addressInput, tradeInput } from '../inputs.ts'
import { prepareTrade } from '../prepare-trade.ts'
import { reviewSchema, reviewView } from '../review-view.ts'
import { defineTool, READS } from '../tool.ts'

export const getQuoteTool = defineTool({
  name: 'get_quote',
  title: 'Quote a trade',
  description:
    'Gives what a trade would pay now: the worst case, the likely amounts, each cost, and the guards that ' +
    'build_order would apply. It needs no account, checks no balance and makes no order.',
  annotations: READS,
  input: tradeInput.extend({ owner: addressInput.optional().describe('The account. Needed only for `percent`') }),
  output: reviewSchema,
  run: async (context, input) => reviewView(await prepareTrade(context, input)),
})
