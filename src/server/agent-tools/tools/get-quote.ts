import assert from 'node:assert'
import { addressInput, tradeInput } from '../inputs.ts'
import { openDesk, quoteOrders } from '../quote-orders.ts'
import { reviewSchema } from '../review-view.ts'
import { toDraft } from '../to-draft.ts'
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
  async run(context, { owner, ...input }) {
    const draft = toDraft(input)
    const desk = await openDesk(context, input.chain, owner)
    const [review] = (await quoteOrders(desk, [draft])).reviews
    assert(review)
    return review
  },
})
