import { type Draft, otherSide, type Side } from '../../intent/draft.ts'
import { shortDollars, shortNumber, toUnits } from '../../market/amounts.ts'
import {
  invert,
  isLess,
  over,
  parseRatio,
  type Ratio,
  ratio,
  significantDigits,
  times,
  toInteger,
} from '../../market/ratio.ts'
import { type Message, message } from '../message.ts'
import { type DollarPrices, noDollarPrice } from '../prices.ts'
import type { Quote } from '../quote.ts'
import { type Pair, tokenOn } from '../trade.ts'

/** `impliedPrice` gives 18, less any trailing zeros. */
const QUOTIENT_DIGITS = [16, 17, 18]

/** A stated price as bought tokens per sold token, so that more is always better. */
export interface LimitRate {
  rate: Ratio
  /** The price is as long as one worked out from two amounts, so its last digit may be a rounding. */
  isQuotient?: boolean
  note?: Message
}

export function limitRate(draft: Draft, pair: Pair, prices: DollarPrices): LimitRate | undefined {
  if (!draft.limitPrice) return undefined
  const side = draft.limitPriceOf ?? 'sell'
  const asRate = (price: Ratio) => (side === 'sell' ? price : invert(price))
  const stated = parseRatio(draft.limitPrice)
  if (draft.limitPriceUnit !== 'usd')
    return { rate: asRate(stated), isQuotient: QUOTIENT_DIGITS.includes(significantDigits(draft.limitPrice)) }

  const [priced, paidIn] = [tokenOn(pair, side).symbol, tokenOn(pair, otherSide(side)).symbol]
  const dollarsPerPayment = prices[otherSide(side)]
  if (!dollarsPerPayment) throw noDollarPrice(tokenOn(pair, otherSide(side)))
  const price = over(stated, dollarsPerPayment)
  const note = message('dollarLimitConverted', {
    dollars: shortDollars(stated),
    priced,
    price: shortNumber(price),
    paidIn,
  })
  return { rate: asRate(price), note }
}

/** The side that a price is quoted for: the stated one, or else the dearer token, as people expect. */
export function pricedSide({ limitPriceOf }: Draft, { sell, buy }: DollarPrices): Side {
  return limitPriceOf ?? (sell && buy && isLess(sell, buy) ? 'buy' : 'sell')
}

/** The quote's rate before the network cost. */
export function quotedRate({ sellToken, buyToken }: Pair, quote: Quote): Ratio {
  return over(toUnits(quote.buyAmount, buyToken), toUnits(quote.sellAmount, sellToken))
}

/** How much better than the market a rate is, in basis points. Negative when it is worse. */
export function gapBps(rate: Ratio, market: Ratio): number {
  return Number(toInteger(times(over(rate, market), ratio(10_000n)), 'nearest')) - 10_000
}
