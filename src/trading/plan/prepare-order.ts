import { EVERY_TOKEN } from '../../intent/draft.ts'
import { substitutionNotes } from '../../market/resolve-token.ts'
import type { BridgeRoute } from '../bridge/bridge-rules.ts'
import { message } from '../message.ts'
import type { OrderRules } from '../order/order-rules.ts'
import type { Payer } from '../order/payer.ts'
import { getPlacement } from '../order/plan-steps.ts'
import type { Proposal, ProposalInput } from '../order/proposal.ts'
import { noOrderbook } from '../orderbook/client.ts'
import type { DollarPrices } from '../prices.ts'
import { canDoWithoutQuote, type Quote, type QuoteRequest } from '../quote.ts'
import type { Shares } from '../stated-amount.ts'
import { wrapDirection } from '../trade.ts'
import { hasCode, isTransient } from '../trade-error.ts'
import { wrapRules } from '../wrap/wrap-rules.ts'
import { findCrossingRefusal, getPricesAcross, getRoutes, proposeCrossing } from './cross-networks.ts'
import type { Answer, Facts } from './facts.ts'
import { getPayer } from './get-payer.ts'
import { attempt, type Outcome, required, stop, toObstacle } from './obstacle.ts'
import { findForeignFields, ORDER_TYPES } from './order-types.ts'
import { crossesNetworks, resolveTrade, type StatedOrder } from './resolve-trade.ts'

export type PreparedOrder = ReturnType<typeof prepareOrder>

interface Question {
  rules: OrderRules
  input: ProposalInput
  /** Absent for a wrap, which needs no price. */
  request?: QuoteRequest
  /** Across networks, `input` is the swap that this begins with. */
  route?: BridgeRoute
}

/** Takes one order as far as the facts allow: to a `proposal`, or else to an `obstacle`. */
export function prepareOrder(draft: StatedOrder, facts: Facts, shares?: Shares) {
  const resolved = resolveTrade(draft, facts, shares)
  const { there, lookups, tokens, conversion, amount, fixedPrice, recipient } = resolved
  const payer = getPayer(facts, tokens.sell, draft.replaces)
  const question = getQuestion(draft, facts, { ...resolved, payer: payer.data })
  const request = question.value?.request
  const quote = request ? facts.get('quote', request) : {}

  // No price may get ahead of the quote. A limit or a schedule offers the market price before it has an amount.
  const isQuoted = !!quote.data || (!!quote.error && !isTransient(quote.error))
  const offersMarket = !!ORDER_TYPES[draft.type].isPriced && !draft.amount && !!tokens.sell && !!tokens.buy
  const prices = getPricesAcross('prices', { facts, there, tokens, isWanted: isQuoted || offersMarket })
  const pinned = conversion.getPrices(isQuoted || offersMarket)
  const secondPrices = getPricesAcross('secondPrices', { facts, there, tokens })

  const converting = conversion.isNeeded && isQuoted ? pinned : { data: prices.data ?? {} }
  const proposed = propose(question, quote, { ...converting, error: pinned.error ?? prices.error })
  const [route, swap] = [question.value?.route, proposed.value]
  const { value: proposal, obstacle } =
    route && swap ? proposeCrossing(facts, { route, swap, attemptId: draft.attemptId }) : proposed
  const notes = [...substitutionNotes(lookups.sell), ...substitutionNotes(lookups.buy), amount?.note, fixedPrice?.note]
  return {
    draft,
    lookups,
    tokens,
    amount,
    fixedPrice,
    recipient,
    payer,
    replaced: facts.account?.orders?.find(({ uid }) => uid === draft.replaces),
    prices: prices.data,
    secondPrices: secondPrices.data,
    pinnedPrices: pinned.data,
    rules: question.value?.rules,
    quoteRequest: request,
    quote: quote.error ? undefined : quote.data,
    proposal: proposal && withTag(proposal, draft.tag),
    notes: [...notes, recipient?.note, ...(proposal?.notes ?? [])].filter((note) => note !== undefined),
    obstacle,
  }
}

function withTag(proposal: Proposal, tag: string | undefined): Proposal {
  return { ...proposal, terms: { ...proposal.terms, tag } }
}

/** What to ask the orderbook, and which rules will read its answer. */
function getQuestion(
  stated: StatedOrder,
  facts: Facts,
  { draft, trade: resolved, conversion, payer }: ReturnType<typeof resolveTrade> & { payer?: Payer },
): Outcome<Question> {
  const { deployment, owner, now } = facts
  const { type, chain, replaces } = draft
  const listed = ORDER_TYPES[type].rules
  const loaded = required(
    typeof listed === 'function' ? facts.get('rules', type) : { data: listed },
    message('loading'),
  )
  if (!deployment.orderbookUrl) return { obstacle: toObstacle(noOrderbook(deployment.network.name)) }
  if (chain && chain !== deployment.network.slug) return stop('refused', message('severalNetworks'))
  const isCrossing = crossesNetworks(draft, facts)
  const refusal = isCrossing && findCrossingRefusal(draft, facts)
  if (refusal) return stop('refused', refusal)
  if (draft.sellToken === EVERY_TOKEN) return stop('refused', message('everyToken'))
  const [field] = findForeignFields(stated)
  if (field) return stop('refused', field === 'keep' ? message('keepNeedsAll') : message('foreignField', { field }))
  if (resolved.obstacle) return resolved
  const prices = required(conversion.sizesTrade ? conversion.getPrices(true) : { data: {} }, message('gettingPrices'))
  if (prices.obstacle) return prices
  if (loaded.obstacle) return loaded

  const rules = wrapDirection(resolved.value) ? wrapRules : loaded.value
  const isContractAccount = payer?.isContract ?? false
  const input = {
    deployment,
    draft,
    trade: resolved.value,
    prices: prices.value,
    replaces,
    owner,
    isContractAccount,
    now,
  }
  if (!isCrossing) return withRequest({ rules, input }, facts, payer)

  const routes = getRoutes(facts, input)
  if (routes.obstacle) return routes
  const questions = routes.value.map((route) => withRequest({ rules, input: route.swap, route }, facts, payer))
  // Not every orderbook lets a token be sold for itself.
  const isRefused = ({ value }: Outcome<Question>) =>
    value?.request && hasCode(facts.get('quote', value.request).error, 'SameBuyAndSellToken')
  return questions.find((question) => !isRefused(question)) ?? stop('refused', message('bridgeNoIntermediate'))
}

function withRequest(question: Question, facts: Facts, payer: Payer | undefined): Outcome<Question> {
  const { rules, input } = question
  const { type, startsAt, startsInSeconds } = input.draft
  const { value: trade, obstacle } = attempt(() => rules.getQuotedTrade(input))
  if (obstacle) return { obstacle }
  if (!trade) return { value: question }
  const sold = { ...trade, startsAt, startsInSeconds, amount: trade.kind === 'sell' ? trade.amount : undefined }
  const placement = facts.signsOnly ? 'signature' : getPlacement(type, sold, payer)
  return { value: { ...question, request: { trade, type, placement, owner: facts.owner } } }
}

function propose(question: Outcome<Question>, answer: Answer<Quote>, priced: Answer<DollarPrices>): Outcome<Proposal> {
  if (question.obstacle) return question
  const { rules, input, request } = question.value
  const prices = required(priced, message('gettingPrices'))
  if (prices.obstacle) return prices
  const needsQuote = request && !canDoWithoutQuote(request.type, answer.error)
  const quote = needsQuote ? required(answer, message('gettingQuote')) : undefined
  if (quote?.obstacle) return quote
  return attempt(() => rules.propose({ ...input, prices: prices.value, quote: quote?.value }))
}
