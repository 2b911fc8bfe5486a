import * as z from 'zod'
import { toDecimal } from '../../market/ratio.ts'
import { tradingText } from '../../messages/trading.ts'
import { describeProposal, describeRate } from '../../trading/order/describe.ts'
import { getProceeds } from '../../trading/order/proposal.ts'
import { isoTime } from '../../trading/orders/iso-time.ts'
import type { Plan, ProposedOrder } from '../../trading/plan/plan-orders.ts'
import type { Venue } from '../../trading/venue.ts'
import { crossingSchema, crossingView } from './bridge-views.ts'
import { sideSchema } from './inputs.ts'
import { amountSchema, amountView, getListNotes, tokenSchema, tokenView } from './views.ts'

export const reviewSchema = z.object({
  sentence: z.string().describe('The trade to the last digit. Check it against what was asked for'),
  chain: z.string(),
  type: z.enum(['market', 'limit', 'twap']),
  kind: sideSchema.describe('The side that is fixed'),
  sellToken: tokenSchema,
  buyToken: tokenSchema,
  sell: amountSchema.describe('The most that is sold'),
  buy: amountSchema.describe('The least that is bought. Across networks, that is only the provider’s promise'),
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
  bridge: crossingSchema.optional(),
  startsAt: z.string().optional().describe('When it may first trade, if not at once'),
  startsInSeconds: z.int().optional().describe('The same, counted from building'),
  validForSeconds: z.int().optional().describe('From its start to its deadline'),
  schedule: z
    .object({ parts: z.int(), intervalSeconds: z.int(), sell: amountSchema, buy: amountSchema })
    .optional()
    .describe('For a `twap`, with what each part sells and the least that it buys'),
  notes: z.array(z.string()),
  guards: z
    .array(z.object({ id: z.string(), level: z.enum(['warn', 'acknowledge', 'type', 'block']), message: z.string() }))
    .describe('Reasons to think twice. Building refuses a `block`, and needs the ids of `acknowledge` and `type`'),
})

export type Review = z.output<typeof reviewSchema>

export function reviewView(venue: Venue, order: ProposedOrder, plan: Plan): Review {
  const { proposal, draft, lookups } = order
  const { terms, estimate, schedule } = proposal
  const { startsAt, startsInSeconds } = schedule ?? terms
  const valuation = plan.orders[0]?.valuation
  const { sellToken } = terms
  const { token: buyToken, least, expected, slippageBps } = getProceeds(proposal)
  return {
    sentence: tradingText.format(describeProposal(proposal)),
    chain: venue.network.slug,
    type: draft.type,
    kind: terms.kind,
    sellToken: tokenView(sellToken),
    buyToken: tokenView(buyToken),
    sell: amountView(terms.sellAmount, sellToken),
    buy: amountView(least, buyToken),
    estimate: {
      sell: amountView(estimate.sellAmount, sellToken),
      buy: amountView(expected, buyToken),
      rate: tradingText.format(
        describeRate({ sellToken, buyToken, sellAmount: estimate.sellAmount, buyAmount: expected }),
      ),
      costs: estimate.costs.map(({ name, amount, token }) => ({
        name: tradingText(name),
        ...amountView(amount, token),
      })),
      sellUsd: valuation && toDecimal(valuation.sold, 2),
      buyUsd: valuation && toDecimal(valuation.received, 2),
      priceImpactBps: draft.type === 'market' ? valuation?.impactBps : undefined,
    },
    slippageBps: terms.details.slippage && slippageBps,
    partiallyFillable: terms.partiallyFillable,
    bridge: crossingView(terms),
    startsAt: startsAt === undefined ? undefined : isoTime(startsAt),
    startsInSeconds,
    validForSeconds: terms.validForSeconds,
    schedule: schedule && {
      parts: schedule.parts,
      intervalSeconds: schedule.intervalSeconds,
      sell: amountView(schedule.partSellAmount, sellToken),
      buy: amountView(schedule.partBuyAmount, buyToken),
    },
    notes: [
      ...getListNotes(lookups.sell, draft.sellToken ?? ''),
      ...getListNotes(lookups.buy, draft.buyToken ?? ''),
      ...order.notes.map(tradingText.format),
      ...(venue.feeNotice ? [venue.feeNotice] : []),
    ],
    guards: plan.guards.map((guard) => ({
      ...guard,
      message: tradingText.format(guard.message),
    })),
  }
}
