import * as z from 'zod'
import { toDecimal } from '../../market/ratio.ts'
import { tradingText } from '../../messages/trading.ts'
import { describeProposal, describeRate } from '../../trading/order/describe.ts'
import { sideSchema } from './inputs.ts'
import type { PreparedTrade } from './prepare-trade.ts'
import { amountSchema, amountView, tokenSchema, tokenView } from './views.ts'

export const reviewSchema = z.object({
  sentence: z.string().describe('The trade to the last digit. Check it against what was asked for'),
  chain: z.string(),
  type: z.enum(['market', 'limit']),
  kind: sideSchema.describe('The side that is fixed'),
  sellToken: tokenSchema,
  buyToken: tokenSchema,
  sell: amountSchema.describe('The most that is sold'),
  buy: amountSchema.describe('The least that is bought'),
  estimate: z
    .object({
      sell: amountSchema,
      buy: amountSchema,
      rate: z.string(),
      costs: z.array(amountSchema.extend({ name: z.string() })),
      sellUsd: z.string().optional(),
      buyUsd: z.string().optional(),
      priceImpactBps: z.number().optional(),
    })
    .describe('What it is likely to come to, costs included'),
  slippageBps: z.int().optional(),
  partiallyFillable: z.boolean(),
  notes: z.array(z.string()),
  guards: z
    .array(z.object({ id: z.string(), level: z.enum(['warn', 'acknowledge', 'type', 'block']), message: z.string() }))
    .describe('Reasons to think twice. `build_order` refuses a `block`, and needs the ids of `acknowledge` and `type`'),
})

export function reviewView({ venue, order, plan, proposal, notes }: PreparedTrade): z.output<typeof reviewSchema> {
  const { terms, estimate, valuation } = proposal
  const { sellToken, buyToken } = terms
  const type = order.draft.type === 'limit' ? 'limit' : 'market'
  return {
    sentence: tradingText.format(describeProposal(proposal)),
    chain: venue.network.slug,
    type,
    kind: terms.kind,
    sellToken: tokenView(sellToken),
    buyToken: tokenView(buyToken),
    sell: amountView(terms.sellAmount, sellToken),
    buy: amountView(terms.buyAmount, buyToken),
    estimate: {
      sell: amountView(estimate.sellAmount, sellToken),
      buy: amountView(estimate.buyAmount, buyToken),
      rate: tradingText.format(describeRate({ ...terms, ...estimate })),
      costs: estimate.costs.map(({ name, amount, token }) => ({
        name: tradingText(name),
        ...amountView(amount, token),
      })),
      sellUsd: valuation && toDecimal(valuation.sold, 2),
      buyUsd: valuation && toDecimal(valuation.received, 2),
      priceImpactBps: type === 'market' ? valuation?.impactBps : undefined,
    },
    slippageBps: terms.details.slippage?.bps,
    partiallyFillable: terms.partiallyFillable,
    notes: [...notes, ...(venue.feeNotice ? [venue.feeNotice] : [])],
    guards: plan.guards.map((guard) => ({
      ...guard,
      message: tradingText.format(guard.message),
    })),
  }
}
