import assert from 'node:assert'
import * as z from 'zod'
import { buildOrders, toSignSchema } from '../build-orders.ts'
import { transactionSchema } from '../funding.ts'
import { buildFields, ownerInput, tradeInput } from '../inputs.ts'
import { openDesk } from '../quote-orders.ts'
import { reviewSchema } from '../review-view.ts'
import { toDraft } from '../to-draft.ts'
import { defineTool, READS } from '../tool.ts'

const { uid, expiresAt, ...signable } = toSignSchema.shape

export const buildOrderTool = defineTool({
  name: 'build_order',
  title: 'Build an order to sign',
  description:
    'Builds a market or limit order that pays its owner, after checking guards, decimals and funds. It places ' +
    'nothing. Next: check `sentence`; send each of `transactions` from the owner through `rpcUrl`, in order, waiting ' +
    'for each receipt; sign `typedData` (EIP-712) with the owner’s key; pass `order` and the signature to ' +
    'submit_order. For several orders or a TWAP, use build_request. In Practice a new owner is given play funds.',
  annotations: READS,
  input: tradeInput.extend({ owner: ownerInput, ...buildFields }),
  output: reviewSchema.extend({
    uid,
    expiresAt,
    rpcUrl: z.string().optional().describe('Where to send `transactions`. In Practice, the sandbox'),
    transactions: z.array(transactionSchema),
    ...signable,
  }),
  async run(context, { owner, ...input }) {
    const draft = toDraft(input)
    const desk = await openDesk(context, input.chain, owner)
    const {
      orders: [review],
      toSign: [signing],
      ...funding
    } = await buildOrders(desk, [draft], { owner, acknowledged: [input.acknowledge] })
    assert(review && signing)
    const { orderIndex, ...rest } = signing
    return { ...review, ...funding, ...rest }
  },
})
