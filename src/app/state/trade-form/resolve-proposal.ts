import type { OrderBuilder } from '../../../trading/order/builder.ts'
import type { Proposal, ProposalInput } from '../../../trading/order/proposal.ts'
import { proposeWrap } from '../../../trading/order/wrap.ts'
import { canDoWithoutQuote, type Quote, type QuoteRequest } from '../../../trading/quote.ts'
import { wrapDirection } from '../../../trading/trade.ts'
import { getPlacement, type Payer } from '../../../trading/wallet/plan.ts'
import { FIELD_NAMES, foreignFields } from './foreign-fields.ts'
import { type Answer, Obstacle, required } from './obstacle.ts'

/** What to ask the orderbook, or undefined for a wrap, which needs no price. */
export function resolveQuoteRequest(
  builder: OrderBuilder,
  input: ProposalInput,
  payer: Payer | undefined,
): Omit<QuoteRequest, 'owner'> | undefined {
  const { type } = input.draft
  const [foreign] = foreignFields(input)
  if (foreign)
    throw new Obstacle('refused', `This kind of order cannot have ${FIELD_NAMES[foreign]}. Remove it to go on.`)
  if (wrapDirection(input.trade)) {
    if (type === 'market') return undefined
    throw new Obstacle('refused', 'These two are always one for one. Use the Swap tab to wrap or unwrap.')
  }
  const trade = builder.quotedTrade(input)
  return { trade, type, placement: getPlacement(type, trade, trade.kind === 'sell' ? trade.amount : undefined, payer) }
}

export function resolveProposal(builder: OrderBuilder, input: ProposalInput, quote: Answer<Quote>): Proposal {
  const direction = wrapDirection(input.trade)
  if (direction) return proposeWrap(direction, input.trade)
  const canRest = canDoWithoutQuote(input.draft.type, quote.error)
  return builder.propose({ ...input, quote: canRest ? undefined : required(quote, 'Getting a quote…') })
}
