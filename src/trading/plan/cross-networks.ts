import type { BridgeRoute } from '../bridge/bridge-rules.ts'
import { type Message, message } from '../message.ts'
import type { Proposal, ProposalInput } from '../order/proposal.ts'
import { startsLater } from '../order/start.ts'
import type { DollarPrices, SideTokens } from '../prices.ts'
import { getAmountSide } from '../stated-amount.ts'
import type { Answer, Facts } from './facts.ts'
import { attempt, type Outcome, required } from './obstacle.ts'
import type { StatedOrder } from './resolve-trade.ts'

/** Why an order cannot go to its `buyChain`, as far as that needs nothing fetched. */
export function findCrossingRefusal(draft: StatedOrder, { deployment, on }: Facts): Message | undefined {
  const { type, hooks } = draft
  if (!deployment.bridgeUrl) return message('bridgeOff')
  if (!on) return message('bridgeNotHere')
  if (type !== 'market' || startsLater(draft) || hooks?.pre?.length || hooks?.post?.length) {
    return message('bridgeOnlySwaps')
  }
  return getAmountSide(draft) === 'buy' && draft.amount ? message('bridgeOnlySales') : undefined
}

export function getRoutes(facts: Facts, input: ProposalInput): Outcome<BridgeRoute[]> {
  const rules = required(facts.get('bridgeRules', null), message('gettingBridgeQuote'))
  return rules.obstacle ? rules : attempt(() => rules.value.getRoutes(input))
}

/** Adds the provider's part to a swap. Its quote is firm only for a review, and an account. */
export function proposeCrossing(
  facts: Facts,
  { route, swap, attemptId }: { route: BridgeRoute; swap: Proposal; attemptId?: string },
): Outcome<Proposal> {
  const { owner } = facts
  const request = attempt(() => route.getRequest(swap, owner && attemptId ? { owner, attemptId } : undefined))
  if (request.obstacle) return request
  const answer = required(facts.get('bridgeQuote', request.value), message('gettingBridgeQuote'))
  return answer.obstacle ? answer : attempt(() => route.propose(swap, request.value, answer.value))
}

/** Each token at the price of its own network. */
export function getPricesAcross(
  kind: 'prices' | 'secondPrices',
  { facts, there, tokens, isWanted }: { facts: Facts; there?: Facts; tokens: SideTokens; isWanted?: boolean },
): Answer<DollarPrices> {
  if (!there) return facts.get(kind, tokens, isWanted)
  const sold = facts.get(kind, { sell: tokens.sell }, isWanted)
  const bought = there.get(kind, { buy: tokens.buy }, isWanted)
  const data = sold.data && bought.data && { sell: sold.data.sell, buy: bought.data.buy }
  return { data, error: sold.error ?? bought.error }
}
