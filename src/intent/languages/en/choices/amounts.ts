import { parseRatio, ratio, times, toDecimal } from '../../../../market/ratio.ts'
import { otherSide, type Side, tokenField } from '../../../draft.ts'
import { contains, fits } from '../../../engine/pattern.ts'
import { getDecimal, getSymbol, type Term } from '../../../engine/term.ts'
import type { Meaning } from '../../../meaning.ts'
import type { Doubt } from './doubt.ts'
import { atMarket, nameMarketTrade, nameTrade, restate } from './restate.ts'

export const SIDES = ['sell', 'buy'] as const

/** The number in doubt: one of the warning's own words, or else the last in the sentence. */
export const getQuantity = (doubt: Doubt) => doubt.quantity ?? doubt.terms.findLast((term) => fits(term, 'number|usd'))

/** The side of the token that follows a number, as in `100 USDC` or `half of my ETH`. */
export function getMeasuredSide(doubt: Doubt, quantity: Term): Side | undefined {
  const next = doubt.terms.find((term) => term.start >= quantity.end && !fits(term, 'of|own|worth'))
  return SIDES.find((side) => getSymbol(next) && doubt.order?.[tokenField(side)] === getSymbol(next))
}

export const isStatedAmount = ({ reading }: Doubt, { start }: Term) =>
  reading.entities.some((entity) => /amount$/i.test(entity.type) && entity.start === start)

export function offerAsAmount(doubt: Doubt): Meaning[] {
  const [{ order }, quantity] = [doubt, getQuantity(doubt)]
  if (!order || !quantity || (order.amount && !isStatedAmount(doubt, quantity))) return []
  const amount = getDecimal(quantity)
  const amountUnit = fits(quantity, 'usd') ? 'usd' : fits(quantity, 'percent') ? 'percent' : 'token'
  const named = SIDES.filter((side) => order[tokenField(side)])
  const measured = getMeasuredSide(doubt, quantity)
  const sides = measured ? [measured] : amountUnit === 'token' ? named : named.slice(0, 1)
  const price = order.limitPrice === amount || !order.limitPrice ? atMarket(order) : {}
  return sides.flatMap((amountSide) => restate(doubt, nameTrade, { ...price, amount, amountUnit, amountSide }))
}

/** Of two amounts, the one that the order does not hold. */
export function offerOtherAmount(doubt: Doubt): Meaning[] {
  const { order, quantity } = doubt
  const amountSide = quantity && getMeasuredSide(doubt, quantity)
  if (!order || !quantity || !amountSide || fits(quantity, 'percent')) return []
  const change = {
    amount: getDecimal(quantity),
    amountUnit: fits(quantity, 'usd') ? 'usd' : 'token',
    amountSide,
  } as const
  return restate(doubt, nameMarketTrade, { ...atMarket(order), ...change })
}

/** The order as read, and turned around. Each amount and price stays with its token. */
export function offerSides(doubt: Doubt): Meaning[] {
  const { order, terms, reading } = doubt
  const size = terms.find((term) => isStatedAmount(doubt, term))
  // In `ETH/USDC buy 1` it is the amount's token that is in doubt, and `the price of BTC` is on neither side.
  const isLoose = !!size && fits(size, 'number') && !getMeasuredSide(doubt, size)
  if (!order || isLoose || (contains(terms, 'price') && !reading.entities.some(({ type }) => type === 'limitPrice')))
    return []
  const turn = (side: Side | undefined) => side && otherSide(side)
  const turned = {
    sellToken: order.buyToken,
    buyToken: order.sellToken,
    amountSide: turn(order.amountSide),
    limitPriceOf: turn(order.limitPriceOf),
  }
  return [...restate(doubt, nameTrade, {}), ...restate(doubt, nameTrade, turned)]
}

/** `I just got 2 ETH, sell half`: of the 2 ETH, or of the balance. */
export function offerShares(doubt: Doubt): Meaning[] {
  const named = doubt.terms.find((term) => fits(term, 'number'))
  const [share] = doubt.within
  if (!named || !share || !fits(share, "percent|'all") || doubt.terms.filter((term) => fits(term, 'number')).length > 1)
    return []
  const percent = fits(share, 'percent') ? getDecimal(share) : '100'
  const amount = getShare(named, percent)
  return [
    ...restate(doubt, nameTrade, { amount, amountUnit: 'token', amountSide: 'sell' }),
    ...restate(doubt, nameTrade, { amount: percent, amountUnit: 'percent', amountSide: 'sell' }),
  ]
}

/** `more than 100 USDC` may be just that. `I have 5 ETH, sell some` may be any share of it. */
export function offerExactAmounts(doubt: Doubt): Meaning[] {
  const { quantity, terms } = doubt
  if (!quantity || contains(terms, "'left")) return []
  if (!fits(quantity, 'number') || !contains(terms, '.have|own')) return offerAsAmount(doubt)
  return ['10', '25', '50', '100'].flatMap((percent) =>
    restate(doubt, nameTrade, { amount: getShare(quantity, percent), amountUnit: 'token', amountSide: 'sell' }),
  )
}

/** `/buy 0x… 0.1`, which to a trading bot spends 0.1 of the native coin. */
export function offerAsPayment(doubt: Doubt): Meaning[] {
  const { order, quantity } = doubt
  if (!order || !quantity || order.chain || order.sellToken) return []
  return restate(doubt, nameTrade, {
    sellToken: 'ETH',
    amount: getDecimal(quantity),
    amountUnit: 'token',
    amountSide: 'sell',
  })
}

const getShare = (whole: Term, percent: string) =>
  toDecimal(times(times(parseRatio(getDecimal(whole)), parseRatio(percent)), ratio(1n, 100n)), 18)
