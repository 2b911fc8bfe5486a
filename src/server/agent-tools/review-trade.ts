import * as z from 'zod'
import type { Address } from '../../market/address.ts'
import { toDecimal } from '../../market/ratio.ts'
import { tradingText } from '../../messages/trading.ts'
import { loadBuilder } from '../../trading/order/builder.ts'
import { describeProposal, describeRate } from '../../trading/order/describe.ts'
import { getGuards } from '../../trading/order/guards.ts'
import { valueTwice } from '../../trading/order/valuation.ts'
import { noOrderbook } from '../../trading/orderbook/client.ts'
import { fetchDollarPrices, fetchSecondPrices } from '../../trading/prices.ts'
import { canDoWithoutQuote, fetchQuote } from '../../trading/quote.ts'
import type { ToolContext } from './context.ts'
import { sideSchema, type TradeInput } from './inputs.ts'
import { getStatedOrderType, statedTrade } from './stated-trade.ts'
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

/** Takes a trade through the page's pipeline as far as review. */
export async function reviewTrade(context: ToolContext, input: TradeInput & { owner?: Address; fillOrKill?: boolean }) {
  const { chain, owner } = input
  const type = getStatedOrderType(input)
  const venue = context.getVenue(chain)
  if (!venue.orderbookUrl) throw noOrderbook(venue.network.name)
  if (owner) await context.givePlayFunds(venue, owner)

  const { trade, prices, notes } = await statedTrade(context, venue, input, owner)
  const quote = await fetchQuote(venue, { trade, type, placement: 'signature', owner }).catch((error) => {
    if (canDoWithoutQuote(type, error)) return undefined
    throw error
  })
  const proposal = (await loadBuilder(type)).propose({
    deployment: venue,
    draft: { ...input, type },
    options: input.fillOrKill ? { fillOrKill: true } : {},
    trade,
    quote,
    prices,
    isContractAccount: false,
    now: venue.clock.now(),
  })
  const { terms, estimate } = proposal
  const { sellToken, buyToken } = terms
  const tokens = { sell: sellToken, buy: buyToken }
  const sources = [fetchDollarPrices(venue, tokens, { priority: 'price' }), fetchSecondPrices(venue, tokens)] as const
  const valuations = valueTwice(proposal, ...(await Promise.all(sources)))
  const valuation = valuations.valuation ?? valuations.secondValuation
  const review: z.output<typeof reviewSchema> = {
    sentence: tradingText.format(describeProposal(proposal)),
    chain,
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
    notes: [...notes, ...proposal.notes.map(tradingText.format), ...(venue.feeNotice ? [venue.feeNotice] : [])],
    guards: getGuards({ deployment: venue, proposal, ...valuations, owner }).map((guard) => ({
      ...guard,
      message: tradingText.format(guard.message),
    })),
  }
  return { venue, terms, review }
}
