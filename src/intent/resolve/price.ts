import { type Draft, otherSide, type Side, tokenField } from '../draft.ts'
import type { Findings } from '../findings.ts'
import type { Asset, Frame, Leg, Price } from '../frame.ts'
import { isMajor, isStable } from '../symbols.ts'
import { does, getToken, isLedBy } from './legs.ts'
import { stateToken } from './tokens.ts'

/** Works out which token a stated price is of, and in what. */
export function resolvePrice(found: Findings, frame: Frame, price: Price) {
  const { draft } = found
  const { value, subject, quote } = price
  const side = findPricedSide(draft, price, findObjectSide(draft, frame), frame.legs)
  if (!side) return found.warn('unsupported_condition.otherPrice', price)
  if (price.offsetBps === undefined && mayPriceOtherToken(draft, frame.legs, { ...price, side }))
    return found.warn('ambiguous.pricedToken', price, { value })

  if (subject && !isWrapped(draft[tokenField(side)], getToken(subject))) stateToken(found, side, subject)
  if (quote) stateToken(found, otherSide(side), quote)
  if (price.directions.includes(side === 'sell' ? 'down' : 'up')) {
    if (draft.type === 'limit') draft.type = 'market'
    return found.warn('unsupported_condition.wrongWay', price, { side })
  }
  if (price.offsetBps !== undefined) {
    if (draft.type === 'twap') return found.warn('unsupported_condition.relativePrice', price)
    found.state('priceOffsetBps', price.offsetBps, { type: 'priceOffset', span: value })
    draft.limitPriceOf = side
    return
  }
  // `DCA into ETH weekly at $50`.
  const mayBeMoney = !subject && !draft[tokenField(side)]?.startsWith('0x') && !frame.legs.some((leg) => leg.size)
  if ((draft.parts || draft.intervalSeconds) && mayBeMoney) return found.warn('ambiguous.priceOrPart', price, { value })

  const limitPrice = found.accept(value)
  if (!limitPrice) return
  const token = draft[tokenField(otherSide(side))]
  const inDollars = value.unit === 'usd'
  // The unit that the price may be in besides dollars.
  const rival = inDollars ? quote && (token ?? quote) : !quote && price.isCondition && token
  if (rival && !isStable(token)) return found.warn('ambiguous.priceUnit', value, { token: rival })
  found.state('limitPrice', limitPrice, { type: 'limitPrice', span: value })
  draft.limitPriceOf = side
  draft.limitPriceUnit = inDollars || !token ? 'usd' : 'token'
}

/** WBTC has the price of BTC. */
const isWrapped = (token: string | undefined, coin: string | undefined) =>
  (coin === 'BTC' && (token === 'WBTC' || token === 'CBBTC')) || (coin === 'ETH' && token === 'WETH')

/** The side of what the verb acts on, which is what a bare price is of. It may be unnamed: `buy some with 700 DAI`. */
function findObjectSide(draft: Draft, { legs, verbs, spendsOnPronoun }: Frame): Side {
  const [object, target] = legs
  const isUnnamed = object?.isObject && !object.asset && !object.lead && object.size?.unit !== 'usd'
  if (isUnnamed && object.side && object.verb?.isTrade && !draft[tokenField(object.side)]) return object.side
  // `when ETH hits 2000, buy 1000 USDC worth`, `…, put 1000 USDC into it`.
  const buysIt = !draft.buyToken && (target ? target.isPronoun && target.side === 'buy' : spendsOnPronoun)
  if (object?.side === 'sell' && (does(object, 'buy') || buysIt)) return 'buy'
  const first = legs.find((leg) => leg.asset)
  if (does(first, 'buy') && isLedBy(first, 'with')) return 'buy'
  if (does(first, 'sell') && isLedBy(first, 'for', 'to')) return 'sell'
  return first?.side ?? (verbs.some(({ action }) => action === 'buy' || action === 'invest') ? 'buy' : 'sell')
}

function findPricedSide(draft: Draft, { subject, quote }: Price, objectSide: Side, legs: Leg[]): Side | undefined {
  const { sellToken, buyToken } = draft
  // `move into DAI when ETH hits $4000` sells the token that it prices.
  const leavesForMoney = isStable(buyToken) && legs.length === 1 && isLedBy(legs[0], 'to') && !legs[0]?.size
  const findSide = (asset: Asset, preferred: Side) => {
    const token = getToken(asset)
    if (token === sellToken || token === buyToken) return token === sellToken ? 'sell' : 'buy'
    const wrapped = (['sell', 'buy'] as const).find((side) => isWrapped(draft[tokenField(side)], token))
    return wrapped ?? [preferred, otherSide(preferred)].find((side) => !draft[tokenField(side)])
  }
  const quoteSide = quote && findSide(quote, otherSide(objectSide))
  if (quote && !quoteSide) return undefined
  if (subject) {
    const side = findSide(subject, objectSide)
    // In `sell 1 ETH when BTC hits $100k`, BTC is no token of the trade.
    const isStranger = side && side !== objectSide && !draft[tokenField(side)] && !leavesForMoney
    return isStranger || side === quoteSide ? undefined : side
  }
  if (quoteSide) return otherSide(quoteSide)
  if (!sellToken || !buyToken) return sellToken ? 'sell' : buyToken ? 'buy' : objectSide
  return isStable(sellToken) === isStable(buyToken) ? objectSide : isStable(sellToken) ? 'buy' : 'sell'
}

/** `put 1 ETH into LINK at $15`, `sell ETH at 4000 and buy LINK`, `at 4000 ETH/USDC`. */
function mayPriceOtherToken(draft: Draft, legs: Leg[], price: Price & { side: Side }): boolean {
  const { side, quote, isCondition } = price
  const [priced, other] = [side, otherSide(side)].map((one) => draft[tokenField(one)])
  const value = Number(price.value.value)
  const inDollars = price.value.unit === 'usd'
  const isBare = !quote && !inDollars
  // `ETH at 0.0003` is an inverted rate or a balance, and `LINK for ETH at 20` is in dollars.
  if (isMajor(priced) && value < 20 && (!other || isStable(other) || inDollars) && (isBare || isCondition)) return true
  if (isBare && isMajor(other) && value > (isMajor(priced) ? 100 : 5) && !isStable(priced)) return true
  if (quote) return isStable(priced) && !isStable(quote.symbol) && !price.isRate && !isCondition && value > 1
  if (price.subject || !priced || !other || isStable(priced) || isStable(other)) return false
  const named = legs.filter((leg) => leg.asset)
  if (!inDollars) return named.some((leg) => leg.verb?.isTrade && leg.verb !== named[0]?.verb)
  const nearest = named.findLast((leg) => leg.start < price.start)
  return nearest?.side === 'buy' && side === 'sell' && !does(nearest, 'sell') && !price.directions.includes('up')
}
