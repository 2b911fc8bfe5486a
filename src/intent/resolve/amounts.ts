import { isLess, parseRatio } from '../../market/ratio.ts'
import { parseTypedNumber } from '../../market/typed-number.ts'
import { type Draft, tokenField } from '../draft.ts'
import type { Findings } from '../findings.ts'
import { type Frame, isBroken, type Leg, type Schedule, type Size } from '../frame.ts'
import { impliedPrice } from '../implied-price.ts'
import type { WarningCode } from '../reading.ts'
import { isMajor } from '../symbols.ts'
import { countsTokens, does, isLedBy, type SizedLeg } from './legs.ts'

const ENTITY_TYPES = { token: 'amount', usd: 'usdAmount', percent: 'percentAmount' } as const

const isAll = ({ size }: SizedLeg) => size.unit === 'percent' && size.value === '100'
const isSmaller = (a: string, b: string) => isLess(parseRatio(a), parseRatio(b))

/** Fills in the amount, and the price that a second amount implies. Returns the amount, then a part's if both are given. */
export function resolveAmounts(found: Findings, frame: Frame): Size[] {
  const { legs, schedule } = frame
  const stated = legs.filter((leg): leg is SizedLeg => !!leg.size && !!leg.side)
  const sized = schedule.usesUp ? stated : withoutBalances(found, stated, legs)
  const slice = found.draft.type === 'twap' ? findSlice(sized, schedule) : undefined
  const [first, ...rest] = withLimitLast(sized.filter((leg) => leg !== slice))
  if (!first) return []

  const counter = rest.find((leg) => leg.side !== first.side)
  // `all in, every last USDC` says one thing twice.
  for (const { size } of rest.filter((leg) => leg !== counter && !(isAll(first) && isAll(leg)))) {
    if (found.accept(size)) found.warn('several_actions.secondAmount', size)
  }
  const needsPrice = found.draft.type === 'limit' && !frame.price
  stateAmount(found, first, findFault(first) ?? (counter || frame.kept ? undefined : findLoneDoubt(first, needsPrice)))
  if (counter) stateImpliedPrice(found, frame, [first, counter])
  return slice ? [first.size, slice.size] : [first.size]
}

/** `I have 5 ETH` is the amount only if no other is given. What was just received may be only part of a balance. */
function withoutBalances(found: Findings, sized: SizedLeg[], legs: Leg[]): SizedLeg[] {
  const balance = sized.find((leg) => isBalance(leg, legs))
  if (!balance || sized.length < 2) return sized
  const asked = sized.filter((leg) => leg !== balance)
  // `I have 2 ETH and want 8000 USDC for it` names both sides of a price.
  const isPaidForIt = legs.some((leg) => leg.isPronoun && leg.lead === 'for')
  const isPrice = (leg: Leg) =>
    leg.side === 'buy' && countsTokens(leg) && (leg.verb?.isTrade ? leg.isProceeds : leg.bound || isPaidForIt)
  if (asked.every(isPrice)) return sized
  return asked.map((leg) => {
    if (leg.side !== 'sell' || leg.size.unit !== 'percent') return leg
    const isSure = isAll(leg) ? balance.verb?.isGained : leg.isOwned && !balance.verb?.isGained
    if (!isSure) found.warn('ambiguous.shareOfWhat', leg.size)
    return isAll(leg) ? { ...leg, size: balance.size } : leg
  })
}

/** `I have 12 ETH`, or `out of 12 ETH` before a part of it is sold. */
function isBalance(leg: Leg, legs: Leg[]): boolean {
  if (leg.verb) return does(leg, 'have') && leg.isObject
  const drawsOnIt = (other: Leg) =>
    other.verb &&
    !does(other, 'have') &&
    other.side === 'sell' &&
    (!other.asset || isLedBy(leg, 'from', 'of', 'with') || other.asset.spelling === leg.asset?.spelling)
  return !!leg.asset && (leg.isHeld || (leg.side === 'sell' && legs.some(drawsOnIt)))
}

/** In a schedule, the smaller of two amounts of one token is the size of each part. */
function findSlice(sized: SizedLeg[], { hasSlice, hasTotal }: Schedule): SizedLeg | undefined {
  const [a, b] = sized
  if (!a || !b || sized.length > 2 || a.size.unit !== b.size.unit) return undefined
  if (a.side !== b.side && (a.asset || b.asset) && a.size.unit !== 'usd') return undefined
  if (hasSlice) return sized.find((leg) => leg.size.scope === 'slice')
  if (!b.asset && b.size.unit === 'token' && !b.size.precedesInterval) return undefined
  if (isSmaller(b.size.value, a.size.value)) return b
  return hasTotal && isSmaller(a.size.value, b.size.value) ? a : undefined
}

/** In `at least 7000 DAI for my 20 AAVE`, the bounded amount is the limit although it comes first. */
function withLimitLast(sized: SizedLeg[]): SizedLeg[] {
  const [a, b] = sized
  const isLimit = a && a.bound?.direction === (a.side === 'buy' ? 'up' : 'down')
  return isLimit && b && sized.length === 2 && b.side !== a.side && !b.bound && b.size.unit === 'token' ? [b, a] : sized
}

function stateAmount(found: Findings, leg: SizedLeg, fault: WarningCode | undefined) {
  const { draft } = found
  const { size } = leg
  const value = found.accept(size)
  if (!value) return
  if (fault) return found.report({ code: fault, span: size })
  // Dollars with no token of their own measure the token that is bought.
  const isInvested = !leg.asset && does(leg, 'invest') && size.isPutIn
  const measuresBought = size.unit === 'usd' && (!draft.sellToken || isInvested) && draft.buyToken && !does(leg, 'sell')
  found.state('amount', value, { type: ENTITY_TYPES[size.unit], span: size })
  draft.amountUnit = size.unit
  draft.amountSide = measuresBought ? 'buy' : leg.side
}

function findFault({ size, side }: SizedLeg): WarningCode | undefined {
  if (size.isIdiom) return 'ambiguous.strayNumber'
  if (size.unit !== 'percent') return undefined
  if (side === 'buy') return 'bad_amount.shareOfBought'
  return isSmaller('100', size.value) ? 'bad_amount.overBalance' : undefined
}

/** What else a lone amount may have been meant as: `sell ETH for $4000`, `buy ETH for under 3000 USDC`, `…, 0.5%`. */
function findLoneDoubt(leg: SizedLeg, needsPrice: boolean): WarningCode | undefined {
  const { size, asset, lead, bound, side } = leg
  const isCount = size.unit === 'token'
  if (leg.isInexact || (isCount && does(leg, 'have') ? size.isDrawnOn : size.isPartial)) return 'ambiguous.inexact'
  if (leg.isObject) {
    if (!asset || asset.start >= size.start) return undefined
    // To a trading bot, `/buy 0x… 0.1` spends 0.1 of the native coin.
    const isAddress = asset.address || asset.fault === 'bad_address.unusable'
    if (side === 'buy' && isAddress && isCount) return 'ambiguous.amountOrPayment'
    // `limit sell ETH 4000`.
    return needsPrice ? 'ambiguous.amountOrPrice' : undefined
  }
  if (size.unit === 'percent')
    return !asset && !leg.isOwned && !isSmaller('5', size.value) ? 'ambiguous.amountOrSlippage' : undefined
  const mayBePrice =
    bound?.isLevel ||
    (lead === 'for' && (needsPrice || (!asset && (isCount || side === 'buy' || bound)))) ||
    (!asset && bound && (side === 'sell' || isCount))
  return mayBePrice ? 'ambiguous.amountOrPrice' : undefined
}

type Amounts = [first: SizedLeg, counter: SizedLeg]

/** An amount on each side makes a limit price. */
function stateImpliedPrice(found: Findings, frame: Frame, [first, counter]: Amounts) {
  const { draft } = found
  const { size } = counter
  const total = found.accept(size)
  if (!total || !draft.amount) return
  const isTaken = frame.price || draft.type === 'twap' || !draft[tokenField(first.side)]
  if (isTaken || first.size.unit !== 'token' || size.unit === 'percent')
    return found.warn('ambiguous.secondAmount', size)
  if (isStray(frame, [first, counter]) || isStray(frame, [counter, first]))
    return found.warn('ambiguous.twoAmounts', size, { first: first.size })
  if (isHoldingOrNeed(frame, [first, counter])) return found.warn('ambiguous.impliedLimit', size, { first: first.size })
  // `2000 USDT, buy 4 AAVE`.
  if (!first.verb && counter.verb && counter.isObject && !counter.bound)
    return found.warn('ambiguous.holdingOrLimit', first.size)
  // `sell 2 ETH 4000 USDC`.
  if (!counter.lead && !counter.isObject && !counter.bound && !first.lead && draft.amount !== '1')
    return found.warn('ambiguous.priceOrTotal', size)
  if (counter.bound?.direction === (counter.side === 'buy' ? 'down' : 'up'))
    return found.warn('unsupported_condition.reverseBound', size)
  if (counter.isApproximate) return found.warn('ambiguous.limitOrEstimate', size)

  const price = impliedPrice(draft.amount, total, first.side)
  if (size.unit === 'usd' && !counter.bound && size.scope !== 'total' && looksLikeUnitPrice(draft, total))
    return found.warn('ambiguous.priceOrTotal', size)
  if (!parseTypedNumber(price).ok) return found.warn('bad_amount.farApart', size)
  found.state('limitPrice', price, { type: 'limitPrice', span: size })
  draft.type = 'limit'
  draft.limitPriceOf = first.side
  draft.limitPriceUnit = counter.asset || draft[tokenField(counter.side)] ? size.unit : 'usd'
}

/** `sell 1000 ARB for $1.20`, `sell 10 ETH for $4000`: as a total, the dollars are far too few. */
function looksLikeUnitPrice(draft: Draft, dollars: string): boolean {
  const [amount, total] = [Number(draft.amount), Number(dollars)]
  if (isMajor(draft[tokenField(draft.amountSide ?? 'sell')])) return total >= 500 && total / amount < 500
  return amount >= 10 && total < 10
}

/** `30` in `I turn 30 today, buy 1 ETH with USDC`: a bare number that nothing ties to the other amount. */
function isStray({ breaks }: Frame, [leg, other]: Amounts): boolean {
  const { size } = leg
  if (leg.asset) return false
  if (other.rangeFrom === size || (size.mayBeName && size.start > other.size.start)) return true
  if (leg.bound || size.unit !== 'token' || isLedBy(leg, 'for', 'to', 'amountLabel')) return false
  return isLedBy(leg, 'in', 'on', 'of') || (other.lead !== 'for' && !other.bound && isBroken(breaks, size, other.size))
}

/** `buy 1 ETH with my 5000 USDC`, `sell enough of my 2 ETH for 500 USDC`, `sell 2 ETH, I need 500 USDC`. */
function isHoldingOrNeed({ breaks }: Frame, amounts: Amounts): boolean {
  const [first, counter] = amounts
  if (first.size.isPartial || (counter.isOwned && isLedBy(counter, 'with', 'from'))) return true
  const areApart = counter.isObject && !counter.bound && isBroken(breaks, first.size, counter.size)
  return areApart && amounts.some((leg) => does(leg, 'sell')) && amounts.some((leg) => does(leg, 'need', 'buy'))
}
