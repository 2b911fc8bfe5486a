import type { Address } from '../../market/address.ts'
import { type ChainId, type ChainSlug, networkById } from '../../market/networks.ts'
import { tradingText } from '../../messages/trading.ts'
import { awaitFacts } from '../../trading/plan/await-facts.ts'
import type { Account, Facts } from '../../trading/plan/facts.ts'
import type { Obstacle } from '../../trading/plan/obstacle.ts'
import { type ProposedOrder, planOrders } from '../../trading/plan/plan-orders.ts'
import { prepare } from '../../trading/plan/prepare.ts'
import type { PreparedOrder } from '../../trading/plan/prepare-order.ts'
import type { StatedOrder } from '../../trading/plan/resolve-trade.ts'
import { wrapDirection } from '../../trading/trade.ts'
import { isTransient, TradeError } from '../../trading/trade-error.ts'
import type { ToolContext } from './context.ts'
import { findTokenRefusal } from './find-token.ts'
import { createPacedFetchers } from './paced-fetchers.ts'
import { reviewView } from './review-view.ts'
import { Refusal } from './tool.ts'
import { errorView } from './views.ts'

export type Desk = Awaited<ReturnType<typeof openDesk>>

/** Where and for whom one tool call trades. What it has had quoted is not quoted again. */
export async function openDesk(context: ToolContext, chain: ChainSlug, owner: Address | undefined) {
  const venue = context.getVenue(chain)
  if (owner && venue.orderbookUrl) await context.givePlayFunds(venue, owner)
  const fetchers = { ...createPacedFetchers(), tokenList: context.getTokenList }
  const getVenue = (id: ChainId) => context.getVenue(networkById(id).slug)
  function gather<Result>(derive: (facts: Facts) => Result, isOver?: (result: Result) => boolean): Promise<Result> {
    // A permit's signature would be part of the order, which could then not be built in one call.
    return awaitFacts(venue, { owner, signsOnly: true, fetchers, getVenue, derive, isOver })
  }
  return { context, venue, owner, gather }
}

/** Takes drafts through `prepare`, and refuses in an agent's terms whatever leaves one of them without terms. */
export async function quoteOrders({ context, venue, gather }: Desk, drafts: StatedOrder[], account?: Account) {
  const { orders, plan, obstacle, facts } = await gather(
    (facts) => ({ ...prepare({ kind: 'trade', orders: drafts }, { ...facts, account }), facts }),
    ({ status, plan }) => status === 'blocked' && !plan,
  )
  for (const [index, order] of orders.entries()) {
    const { obstacle } = order
    // Another order's refusal may have left this one waiting.
    const refusal =
      findWrapRefusal(order) ??
      (obstacle && obstacle.kind !== 'waiting' && toRefusal({ context, venue }, order, obstacle))
    if (refusal) throw pointAtOrder(refusal, index, orders)
  }
  if (!plan) throw new TradeError((obstacle as Obstacle).problem)
  const proposed = orders as ProposedOrder[]
  // Planned alone, an order has only its own guards.
  const reviews = proposed.map((order) => reviewView(venue, order, planOrders([order], facts).plan))
  return { reviews, allTerms: proposed.map(({ proposal }) => proposal.terms), steps: plan.steps ?? [], obstacle }
}

/** Says which of several orders a refusal is about. */
export function pointAtOrder(error: unknown, index: number, orders: readonly unknown[]): unknown {
  const isAboutOrder = error instanceof Refusal || (error instanceof TradeError && !isTransient(error))
  if (orders.length === 1 || !isAboutOrder) return error
  const { code, message, ...details } = errorView(error)
  return new Refusal(code, `orders.${index}: ${message}`, { ...details, orderIndex: index })
}

export function findWrapRefusal({ tokens: { sell, buy } }: Pick<PreparedOrder, 'tokens'>): Refusal | undefined {
  const direction = sell && buy && wrapDirection({ sellToken: sell, buyToken: buy })
  if (!direction) return undefined
  const [wrapper, call] = direction === 'wrap' ? [buy, 'deposit'] : [sell, 'withdraw']
  const message = `These two are always one for one, so there is no order to make. Call ${call} on ${wrapper.address}.`
  return new Refusal('NoOrderNeeded', message)
}

function toRefusal(
  { context, venue }: Pick<Desk, 'context' | 'venue'>,
  { draft, lookups, tokens }: PreparedOrder,
  { kind, problem, cause }: Obstacle,
): Error {
  if (cause) return cause
  const side = tokens.sell ? 'buy' : 'sell'
  const at = side === 'buy' && draft.buyChain ? context.getVenue(draft.buyChain) : venue
  const refusal = findTokenRefusal(at, lookups[side], draft[`${side}Token`] ?? '')
  if (refusal) return refusal
  if (problem.code === 'sameToken') return new Refusal('SameToken', tradingText.format(problem))
  if (kind !== 'wallet') return new TradeError(problem)
  return new Refusal('BadInput', `Give \`owner\` to work out ${draft.amount}% of its ${tokens.sell?.symbol}.`)
}
