import * as z from 'zod'
import { EVERY_TOKEN } from '../../../intent/draft.ts'
import { MAX_ORDERS, type OrderDraft } from '../../../intent/request.ts'
import type { ChainSlug } from '../../../market/networks.ts'
import { buildOrders, toSignSchema } from '../build-orders.ts'
import { transactionSchema } from '../funding.ts'
import { chainInput, type OrderInput, orderInput, ownerInput } from '../inputs.ts'
import { leftOutSchema, listSales } from '../list-sales.ts'
import { openDesk, pointAtOrder, quoteOrders } from '../quote-orders.ts'
import { reviewSchema } from '../review-view.ts'
import { toDraft } from '../to-draft.ts'
import { defineTool, READS, Refusal } from '../tool.ts'

export const buildRequestTool = defineTool({
  name: 'build_request',
  title: 'Build a request’s orders to sign',
  description:
    'Builds up to ten orders or schedules on one network, each paying its owner, from a version 2 request of kind ' +
    '`trade`. It places nothing, and refuses the whole if one order fails a check. Next: check each `sentence`; send ' +
    'each of `transactions` from the owner through `rpcUrl`, in order, waiting for each receipt; then for each of ' +
    '`toSign` in turn, sign `typedData` (EIP-712) and pass `order` and the signature to submit_order. Stop at the ' +
    'first refusal, and go on from there: building again makes new orders. With `quoteOnly` it gives only the ' +
    'quotes. Ten orders can take 45 seconds.',
  annotations: READS,
  input: z.strictObject({
    kind: z.literal('trade').optional().describe('So that a request can be passed on as it is'),
    orders: z.array(orderInput).min(1).max(MAX_ORDERS),
    quoteOnly: z.boolean().optional().describe('A question or a dry run. Never remove it from a request that has it'),
    chain: chainInput.optional().describe('The network of orders that name none'),
    owner: ownerInput.optional(),
  }),
  output: z.object({
    orders: z.array(reviewSchema),
    leftOut: z.array(leftOutSchema).optional().describe('With `*`: the holdings that are not sold'),
    notes: z.array(z.string()),
    quoteOnly: z.literal(true).optional().describe('Then there is nothing to send or sign'),
    rpcUrl: z.string().optional().describe('Where to send `transactions`. In Practice, the sandbox'),
    transactions: z.array(transactionSchema).optional().describe('Summed over the orders that sell one token'),
    toSign: z
      .array(toSignSchema.extend({ orderIndex: z.int().describe('Its place in `orders`, from 0') }))
      .optional()
      .describe('One for each order, or for each part of a schedule'),
  }),
  async run(context, { orders, quoteOnly, chain, owner }) {
    if (!owner && !quoteOnly) throw new Refusal('BadInput', 'owner: it is missing.')
    const stated = orders.map((order, index) => {
      try {
        return toDraft(order)
      } catch (error) {
        throw pointAtOrder(error, index, orders)
      }
    })
    const saleOfAll = findSaleOfAll(stated)
    const desk = await openDesk(context, getChain(orders, chain), owner)
    const { drafts, ...sale } = saleOfAll ? await listSales(desk, saleOfAll) : { drafts: stated, notes: [] }
    if (quoteOnly || !owner)
      return { quoteOnly: true as const, orders: (await quoteOrders(desk, drafts)).reviews, ...sale }
    const acknowledged = drafts.map((_, index) => orders[saleOfAll ? 0 : index]?.acknowledge ?? [])
    return { ...(await buildOrders(desk, drafts, { owner, acknowledged })), ...sale }
  },
})

function getChain(orders: readonly OrderInput[], fallback: ChainSlug | undefined): ChainSlug {
  const chains = new Set(orders.map(({ chain }) => chain ?? fallback))
  const [chain] = chains
  if (!chain || chains.has(undefined)) throw new Refusal('BadInput', 'On which network? Give `chain`.')
  if (chains.size > 1) throw new Refusal('BadInput', 'The orders are on different networks. Make one request for each.')
  return chain
}

function findSaleOfAll(drafts: readonly OrderDraft[]): OrderDraft | undefined {
  const sale = drafts.find(({ sellToken }) => sellToken === EVERY_TOKEN)
  if (sale && drafts.length > 1)
    throw new Refusal('BadInput', 'A sale of everything must be the only order of its request.')
  return sale
}
