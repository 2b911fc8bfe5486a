import type { Address } from '../../market/address.ts'
import { tradingText } from '../../messages/trading.ts'
import { awaitFacts } from '../../trading/plan/await-facts.ts'
import type { Obstacle } from '../../trading/plan/obstacle.ts'
import type { ProposedOrder } from '../../trading/plan/plan-orders.ts'
import { prepare } from '../../trading/plan/prepare.ts'
import type { PreparedOrder } from '../../trading/plan/prepare-order.ts'
import { wrapDirection } from '../../trading/trade.ts'
import { TradeError } from '../../trading/trade-error.ts'
import type { ToolContext } from './context.ts'
import type { TradeInput } from './inputs.ts'
import { Refusal } from './tool.ts'
import { getListNotes, tokenView } from './views.ts'

export type PreparedTrade = Awaited<ReturnType<typeof prepareTrade>>

/** Takes a tool's arguments through `prepare`, and refuses in an agent's terms whatever leaves them without terms. */
export async function prepareTrade(
  context: ToolContext,
  input: TradeInput & { owner?: Address; fillOrKill?: boolean },
) {
  const { owner } = input
  const draft = { ...input, type: getStatedOrderType(input), fillOrKill: input.fillOrKill || undefined }
  const venue = context.getVenue(input.chain)
  if (owner && venue.orderbookUrl) await context.givePlayFunds(venue, owner)
  const { orders, plan, obstacle } = await awaitFacts(venue, {
    owner,
    signsOnly: true,
    fetchers: { tokenList: context.getTokenList },
    derive: (facts) => prepare({ kind: 'trade', orders: [draft] }, facts),
    isOver: ({ status, plan }) => status === 'blocked' && !plan,
  })
  const order = orders[0] as PreparedOrder
  refuseWrap(order)
  const [proposal] = plan?.orders ?? []
  if (!plan || !proposal) throw toRefusal(order, obstacle as Obstacle)
  const listNotes = [
    ...getListNotes(order.lookups.sell, input.sellToken),
    ...getListNotes(order.lookups.buy, input.buyToken),
  ]
  return {
    venue,
    order: order as ProposedOrder,
    plan,
    proposal,
    notes: [...listNotes, ...order.notes.map(tradingText.format)],
  }
}

/** An argument that the order could not honour is refused, never dropped. */
function getStatedOrderType(input: TradeInput): 'market' | 'limit' {
  const type = input.type ?? (input.limitPrice ? 'limit' : 'market')
  const bad = (message: string) => new Refusal('BadInput', message)
  if (type === 'market') {
    if (input.limitPrice || input.limitPriceOf || input.limitPriceUnit) {
      throw bad('A market order cannot have a limit price. Remove it, or give `type: "limit"` and a `limitPrice`.')
    }
    return type
  }
  if (!input.limitPrice) throw bad('At what price do you want to trade? Give `limitPrice`.')
  if (!input.limitPriceOf) throw bad('Which token is that the price of? Give `limitPriceOf` as "sell" or "buy".')
  if (input.slippageBps !== undefined) throw bad('A limit order cannot have slippage. Remove it to go on.')
  return type
}

function refuseWrap({ tokens: { sell, buy } }: PreparedOrder): void {
  const direction = sell && buy && wrapDirection({ sellToken: sell, buyToken: buy })
  if (!direction) return
  const [wrapper, call] = direction === 'wrap' ? [buy, 'deposit'] : [sell, 'withdraw']
  const message = `These two are always one for one, so there is no order to make. Call ${call} on ${wrapper.address}.`
  throw new Refusal('NoOrderNeeded', message)
}

function toRefusal({ draft, lookups, tokens }: PreparedOrder, { kind, problem, cause }: Obstacle): Error {
  if (cause) return cause
  const side = tokens.sell ? 'buy' : 'sell'
  const lookup = lookups[side]
  const name = draft[`${side}Token`] ?? ''
  // The page shortens an address.
  const words = tradingText.format({ ...problem, params: { ...problem.params, name } })
  if (lookup.status === 'ambiguous') {
    return new Refusal('AmbiguousToken', `${words} Give its address.`, { candidates: lookup.candidates.map(tokenView) })
  }
  if (lookup.status === 'unknown') return new Refusal('UnknownToken', [words, ...getListNotes(lookup, name)].join(' '))
  if (problem.code === 'sameToken') return new Refusal('SameToken', words)
  if (kind !== 'wallet') return new TradeError(problem)
  return new Refusal('BadInput', `Give \`owner\` to work out ${draft.amount}% of its ${tokens.sell?.symbol}.`)
}
