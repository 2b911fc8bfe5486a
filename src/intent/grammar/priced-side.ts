import { otherSide, type Side, tokenField } from '../draft.ts'
import { Role } from '../words/role.ts'
import { isMajor, isStable } from '../words/stablecoins.ts'
import { actionOf, is, type Term } from '../words/term.ts'
import type { Leg } from './legs.ts'
import type { PricePhrase } from './price.ts'
import type { Sentence } from './sentence.ts'
import { stateToken, tokenOf } from './tokens.ts'

/** `objectSide` is the side of the verb's object, which is what a bare price is the price of. */
export function settlePrice(sentence: Sentence, price: PricePhrase, legs: Leg[], objectSide: Side): void {
  const { draft } = sentence
  const side = pricedSide(sentence, price, objectSide)
  if (side && mayPriceOtherToken(sentence, price, legs, side)) {
    const advice = 'Name both, as in “at 15 USDC per LINK”.'
    sentence.warn(
      'ambiguous',
      price,
      `Which token is ${sentence.quote(price.value)} the price of, and in what? ${advice}`,
    )
    return
  }
  if (!side) {
    sentence.warn(
      'unsupported_condition',
      price,
      'An order can only wait for the price of one of its own two tokens, in the other or in dollars.',
    )
    return
  }
  if (price.subject) stateToken(sentence, side, price.subject)
  if (price.quote) stateToken(sentence, otherSide(side), price.quote)
  if (price.directions.includes(side === 'sell' ? 'down' : 'up')) {
    const order = side === 'sell' ? 'Selling when the price falls (a stop-loss)' : 'Buying when the price rises'
    sentence.warn(
      'unsupported_condition',
      price,
      `${order} is not supported: a limit order at that price would fill at once.`,
    )
    if (draft.type === 'limit') draft.type = 'market'
    return
  }
  // `DCA into ETH weekly at $50`.
  const mayBeMoney = !price.subject && !draft[tokenField(side)]?.startsWith('0x')
  if ((draft.parts || draft.intervalSeconds) && mayBeMoney && !legs.some((leg) => leg.size)) {
    const advice = 'Put an amount before its token.'
    sentence.warn('ambiguous', price, `Is ${sentence.quote(price.value)} a price or the size of each part? ${advice}`)
    return
  }
  const value = sentence.valueOf(price.value)
  if (!value) return
  const counterpart = draft[tokenField(otherSide(side))]
  const inDollars = is(price.value, Role.usd)
  const isUnclear = inDollars
    ? price.quote && !isStable(counterpart)
    : !price.quote && price.isCondition && counterpart && !isStable(counterpart)
  if (isUnclear) {
    sentence.warn(
      'ambiguous',
      price.value,
      `Is ${sentence.quote(price.value)} in dollars or in ${counterpart}? Say one of them.`,
    )
    return
  }
  sentence.state('limitPrice', value, 'limitPrice', price.value)
  draft.limitPriceOf = side
  draft.limitPriceUnit = inDollars || !counterpart ? 'usd' : 'token'
}

/** `put 1 ETH into LINK at $15`, `sell ETH at 4000 and buy LINK`, `at 4000 ETH/USDC`. */
function mayPriceOtherToken(sentence: Sentence, price: PricePhrase, legs: Leg[], side: Side): boolean {
  const [priced, other] = [side, otherSide(side)].map((one) => sentence.draft[tokenField(one)])
  const value = Number(price.value.roles.first.value)
  // `ETH at 0.0003` is an inverted rate or a balance, and `LINK for ETH at 20` is in dollars.
  const isBare = !price.quote && !is(price.value, Role.usd)
  if (
    isMajor(priced) &&
    value < 20 &&
    (!other || isStable(other) || is(price.value, Role.usd)) &&
    (isBare || price.isCondition)
  )
    return true
  if (isBare && isMajor(other) && value > (isMajor(priced) ? 100 : 5) && !isStable(priced)) return true
  if (price.quote) {
    const isPair =
      isStable(priced) && !isStable(tokenOf(sentence, price.quote)) && !/per|=|each/i.test(sentence.raw(price))
    return isPair && !price.isCondition && value > 1
  }
  if (price.subject || !priced || !other || isStable(priced) || isStable(other)) return false
  const named = legs.filter((leg) => leg.asset)
  if (!is(price.value, Role.usd)) return named.some((leg) => is(leg.verb, Role.verb) && leg.verb !== named[0]?.verb)
  const nearest = named.findLast((leg) => leg.head.start < price.start)
  return (
    nearest?.side === 'buy' && side === 'sell' && actionOf(nearest.verb) !== 'sell' && !price.directions.includes('up')
  )
}

function pricedSide(sentence: Sentence, { subject, quote }: PricePhrase, objectSide: Side): Side | undefined {
  const { sellToken, buyToken } = sentence.draft
  const sideOf = (term: Term, preferred: Side) => {
    const token = tokenOf(sentence, term)
    if (token === sellToken || token === buyToken) return token === sellToken ? 'sell' : 'buy'
    return [preferred, otherSide(preferred)].find((side) => !sentence.draft[tokenField(side)])
  }
  const quoteSide = quote && sideOf(quote, otherSide(objectSide))
  if (quote && !quoteSide) return undefined
  if (subject) {
    const side = sideOf(subject, objectSide)
    // In `sell 1 ETH when BTC hits $100k`, BTC is no token of the trade.
    const isStranger = side && side !== objectSide && !sentence.draft[tokenField(side)]
    return isStranger || side === quoteSide ? undefined : side
  }
  if (quoteSide) return otherSide(quoteSide)
  if (sellToken && buyToken)
    return isStable(sellToken) === isStable(buyToken) ? objectSide : isStable(sellToken) ? 'buy' : 'sell'
  return sellToken ? 'sell' : buyToken ? 'buy' : objectSide
}
