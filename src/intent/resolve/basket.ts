import { isLess, parseRatio, ratio } from '../../market/ratio.ts'
import { type Draft, EVERY_TOKEN, tokenField } from '../draft.ts'
import type { Findings } from '../findings.ts'
import type { Entity, Span } from '../reading.ts'
import type { Spread } from '../spread.ts'
import { isStable } from '../symbols.ts'
import { dropAmount } from './schedule.ts'
import { sum } from './shares.ts'

export interface Order {
  found: Findings
  spread: Spread
}

const AMOUNTS: Entity['type'][] = ['amount', 'usdAmount', 'percentAmount']
const TOKENS: Entity['type'][] = ['sellToken', 'buyToken', 'sellAddress', 'buyAddress', 'everything']
const DEADLINES = ['expirySeconds', 'expiresAt'] as const

const findEntity = ({ found }: Order, ...types: Entity['type'][]) =>
  found.entities.find(({ type }) => types.includes(type))

/** The words that only this order has, for a warning about it. */
function findOwnWords(order: Order, other: Order): Span {
  const { entities } = order.found
  const isOwn = ({ start }: Span) => !other.found.entities.some((entity) => entity.start === start)
  const own = entities.filter(isOwn)
  return own.find(({ type }) => TOKENS.includes(type)) ?? own[0] ?? entities[0] ?? { start: 0, end: 1 }
}

/** The network, and the settings that end the sentence, hold for every order that does not state its own. */
export function shareTerms(orders: Order[]): void {
  const drafts = orders.map(({ found }) => found.draft)
  const last = orders.at(-1) as Order
  const chain = drafts.find((draft) => draft.chain)?.chain
  for (const [at, order] of orders.entries()) {
    const { draft } = order.found
    // After a bridge, an order that names no network may be meant for either.
    const bridged = drafts.slice(0, at).find(({ buyChain }) => buyChain)
    const place = findEntity(order, 'chain')
    if (place && draft.chain !== chain) order.found.warn('several_actions.networks', place)
    else if (bridged && !draft.buyChain && !(draft.chain && bridged.chain))
      order.found.warn('several_actions.networks', findOwnWords(order, orders[0] as Order))
    else if (chain && chain === draft.buyChain) order.found.warn('several_actions.networks', findOwnWords(order, last))
    else draft.chain = chain
  }

  const earlier = orders.slice(0, -1)
  const isSaidOnce = (field: keyof Draft) =>
    last.found.draft[field] !== undefined && earlier.every(({ found }) => found.draft[field] === undefined)
  if (isSaidOnce('slippageBps'))
    for (const draft of drafts)
      if (draft.type === last.found.draft.type) draft.slippageBps = last.found.draft.slippageBps
  for (const field of DEADLINES.filter(isSaidOnce))
    for (const draft of drafts) if (draft.type === last.found.draft.type) draft[field] = last.found.draft[field]
  checkReach(orders)
}

/** A start, a schedule or a recipient that only some orders have may be meant for all. */
function checkReach(orders: Order[]): void {
  for (const type of ['startsIn', 'startsAt', 'interval', 'duration', 'recipient'] as const) {
    const order = orders.find((one) => findEntity(one, type))
    const words = order && findEntity(order, type)
    if (!order || !words) continue
    const lacking = orders.filter((one) => !findEntity(one, type) && !(one.spread.isNow && type !== 'recipient'))
    const isSchedule = type === 'interval' || type === 'duration'
    const isApart = (other: Order) => {
      const later = orders.indexOf(other) > orders.indexOf(order) ? other : order
      if (isSchedule && other.found.draft.type === 'twap') return true
      if (type.startsWith('starts') && findEntity(other, 'startsIn', 'startsAt')) return true
      return later.spread.isWhole && (isSchedule || later === other)
    }
    if (!lacking.every(isApart)) order.found.warn('ambiguous.whichOrders', words)
  }
}

/** Questions orders that cannot be placed together, or that may be one order said twice. */
export function checkBasket(orders: Order[]): void {
  const doubted = new Set<Draft>()
  for (const [at, order] of orders.entries()) {
    for (const earlier of orders.slice(0, at)) {
      if (hasUnsharedAmount(earlier, order)) doubted.add(earlier.found.draft).add(order.found.draft)
      checkPair(earlier, order)
    }
    const { sellToken, amountUnit } = order.found.draft
    const shares = orders
      .slice(0, at + 1)
      .map(({ found }) => found.draft)
      .filter((draft) => draft.sellToken === sellToken && draft.amountUnit === 'percent')
    const size = amountUnit === 'percent' && sellToken && findEntity(order, ...AMOUNTS, 'everything')
    if (size && isLess(ratio(100n), sum(shares.map(({ amount = '0' }) => parseRatio(amount)))))
      order.found.warn('bad_amount.sharesOverWhole', size)
  }
  for (const draft of doubted) dropAmount(draft)
}

/** `spend 260 DAI on UNI and LINK`. A share of a balance holds for each token sold. */
function hasUnsharedAmount(earlier: Order, order: Order): boolean {
  const { found, spread } = order
  const size = findEntity(order, ...AMOUNTS)
  if (!size || size.start !== findEntity(earlier, ...AMOUNTS)?.start || spread.share || spread.isEach) return false
  if (size.type === 'percentAmount' && found.draft.sellToken !== earlier.found.draft.sellToken) return false
  found.warn('ambiguous.eachOrShared', size)
  return true
}

function checkPair(earlier: Order, order: Order): void {
  const [a, b] = [earlier.found.draft, order.found.draft]
  const { found, spread } = order
  const words = findOwnWords(order, earlier)
  const price = findEntity(order, 'limitPrice', 'keep')
  const field = tokenField(b.limitPriceOf ?? 'sell')
  const pricesBoth = price?.type === 'limitPrice' && a[field] === b[field] && !isStable(a[field])
  if (price && !pricesBoth && price.start === findEntity(earlier, price.type)?.start)
    found.warn('ambiguous.whichOrders', price)

  // A bid and an ask, each with its own amount and price, do not wait for each other.
  const areQuotes =
    [a, b].every(({ type, amountUnit }) => type === 'limit' && amountUnit === 'token') && !spread.isAfter
  const spendsBought = !!a.buyToken && !a.buyChain && (b.sellToken === a.buyToken || b.sellToken === EVERY_TOKEN)
  const maySpend =
    !b.sellToken && a.amountSide !== 'buy' && !!a.sellToken && (spread.isAfter || (!a.buyToken && !areQuotes))
  if ((spendsBought && !areQuotes) || maySpend) found.warn('several_actions.proceeds', words)

  const agree = (key: keyof Draft) => a[key] === b[key]
  const mayAgree = (key: keyof Draft) => agree(key) || a[key] === undefined || b[key] === undefined
  const isAlike =
    (['sellToken', 'buyToken'] as const).every(mayAgree) &&
    (['sellToken', 'buyToken'] as const).some((key) => a[key] && agree(key)) &&
    (['type', 'limitPrice', 'priceOffsetBps', 'buyChain', 'recipient', 'startsAt', 'startsInSeconds'] as const).every(
      agree,
    )
  if (isAlike) found.warn('ambiguous.repeated', words)
}
