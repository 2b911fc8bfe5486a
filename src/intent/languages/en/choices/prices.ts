import { otherSide, type Side, tokenField } from '../../../draft.ts'
import { contains, fits } from '../../../engine/pattern.ts'
import { getDecimal, type Term } from '../../../engine/term.ts'
import { impliedPrice } from '../../../implied-price.ts'
import type { Meaning } from '../../../meaning.ts'
import { isMajor, isStable } from '../../../symbols.ts'
import { getMeasuredSide, getQuantity, isStatedAmount, SIDES } from './amounts.ts'
import { type Doubt, label } from './doubt.ts'
import { atMarket, nameMarketTrade, namePrice, restate } from './restate.ts'

const NO_AMOUNT = { amount: undefined, amountUnit: undefined, amountSide: undefined }

export function offerAsPrice(doubt: Doubt): Meaning[] {
  const [{ order }, quantity] = [doubt, getQuantity(doubt)]
  if (!order || !quantity || fits(quantity, 'percent') || fits(doubt.beside(quantity, -1), 'amountLabel')) return []
  if (isNoPrice(doubt)) return []
  const limitPrice = getDecimal(quantity)
  if (order.limitPrice && order.limitPrice !== limitPrice) return []
  const change = {
    ...(isStatedAmount(doubt, quantity) && NO_AMOUNT),
    type: order.type === 'twap' ? 'twap' : 'limit',
  } as const
  return SIDES.flatMap((limitPriceOf) =>
    listUnits(doubt, quantity, limitPriceOf).flatMap((limitPriceUnit) =>
      restate(doubt, namePrice, { ...change, limitPrice, limitPriceOf, limitPriceUnit }),
    ),
  )
}

/** The units in which the number could be this side's price. Nobody prices ETH at $15, or LINK at 20 ETH. */
function listUnits(doubt: Doubt, quantity: Term, side: Side): ('usd' | 'token')[] {
  const [token, other] = [side, otherSide(side)].map((one) => doubt.order?.[tokenField(one)])
  const value = Number(getDecimal(quantity))
  const isBare = !fits(quantity, 'usd')
  if (!token || isStop(doubt, side)) return []
  // `at a rate of 0.0003`.
  if (isStable(token))
    return isBare && isMajor(other) && value < 0.01 && !contains(doubt.terms, 'when') ? ['token'] : []
  const fitsDollars = !isMajor(token) || value >= 100
  if (!other || !isBare) return fitsDollars ? ['usd'] : []
  if (isStable(other)) return fitsDollars ? ['token'] : []
  const fitsToken = !isMajor(other) || value <= (isMajor(token) ? 100 : 1)
  return [...(fitsDollars ? ['usd' as const] : []), ...(fitsToken ? ['token' as const] : [])]
}

/** `for $50 more` is no price, and `hold it for a year` was read as a deadline. */
const isNoPrice = (doubt: Doubt) => /\b(more|hold)\b/i.test(doubt.raw())

/** A sale on the way down is no limit order, and a choice must not make it one. */
function isStop({ terms }: Doubt, side: Side): boolean {
  const wrongWay = side === 'sell' ? 'down' : 'up'
  return terms.some(
    (term) => term.roles.get('moves') === wrongWay || (fits(term, 'level') && term.roles.get('bound') === wrongWay),
  )
}

/** The number as all that the order's amount trades for. */
export function offerAsTotal(doubt: Doubt): Meaning[] {
  const [{ order }, quantity] = [doubt, getQuantity(doubt)]
  if (
    !quantity ||
    !order?.amount ||
    !order.amountSide ||
    order.amountUnit !== 'token' ||
    isStatedAmount(doubt, quantity)
  )
    return []
  const other = order[tokenField(otherSide(order.amountSide))]
  const limitPriceUnit = fits(quantity, 'usd') || !other ? 'usd' : 'token'
  const total = getDecimal(quantity)
  if (!Number(total) || fits(quantity, 'percent') || isNoPrice(doubt) || isStop(doubt, order.amountSide)) return []
  const amount = limitPriceUnit === 'usd' ? `$${total}` : `${total} ${other}`
  return restate(doubt, () => label('choice.limitTotal', { amount }), {
    type: 'limit',
    limitPrice: impliedPrice(order.amount, total, order.amountSide),
    limitPriceOf: order.amountSide,
    limitPriceUnit,
  })
}

export function offerAtMarket(doubt: Doubt): Meaning[] {
  return doubt.order ? restate(doubt, nameMarketTrade, atMarket(doubt.order)) : []
}

/** `sell the ETH I bought for 2000 USDC`: the earlier trade's price is not this one's. */
export function offerSaleNow(doubt: Doubt): Meaning[] {
  const { order, terms } = doubt
  if (!order?.sellToken || !contains(terms, '.sell') || order.amountUnit === 'percent') return []
  const change = order.amountSide === 'sell' ? {} : { ...NO_AMOUNT, buyToken: undefined }
  return restate(doubt, nameMarketTrade, { ...atMarket(order), ...change })
}

/** `buy LINK with ETH when LINK hits 20`: in dollars, or in the other token. */
export function offerPriceUnits(doubt: Doubt): Meaning[] {
  const { order, quantity, warning } = doubt
  const unitSide = SIDES.find((side) => order?.[tokenField(side)] === warning.params?.token)
  if (!order || !quantity || !unitSide) return []
  const price = {
    type: order.type === 'twap' ? 'twap' : 'limit',
    limitPrice: getDecimal(quantity),
    limitPriceOf: otherSide(unitSide),
  } as const
  return (['usd', 'token'] as const).flatMap((limitPriceUnit) =>
    restate(doubt, namePrice, { ...price, limitPriceUnit }),
  )
}

/** `2000 USDT, buy 4 AAVE`: the first amount is a limit, or only what is held. */
export function offerHoldingOrLimit(doubt: Doubt): Meaning[] {
  const asked = doubt.terms.find((term) => fits(term, 'number') && term.start >= doubt.span.end)
  const amountSide = asked && getMeasuredSide(doubt, asked)
  const total = doubt.order?.amount
  if (!asked || !amountSide || !total || !Number(getDecimal(asked))) return []
  const size = { amount: getDecimal(asked), amountUnit: 'token', amountSide } as const
  const limitPrice = impliedPrice(size.amount, total, amountSide)
  const limit = { type: 'limit', limitPrice, limitPriceOf: amountSide, limitPriceUnit: 'token' } as const
  return [...restate(doubt, namePrice, { ...size, ...limit }), ...restate(doubt, nameMarketTrade, size)]
}
