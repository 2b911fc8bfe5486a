import { isLess, ratio, ratioOf } from '../../market/ratio.ts'
import { readTypedNumber } from '../../market/typed-number.ts'
import { tokenField } from '../draft.ts'
import { impliedPrice } from '../implied-price.ts'
import { Role } from '../words/role.ts'
import { actionOf, is, type Term } from '../words/term.ts'
import { withoutBalances } from './balances.ts'
import type { Leg, SizedLeg } from './legs.ts'
import { directionOf } from './price.ts'
import type { Sentence } from './sentence.ts'
import type { Wording } from './timing.ts'

const ENTITY_TYPES = { token: 'amount', usd: 'usdAmount', percent: 'percentAmount' } as const

const VAGUE_PART =
  /\b(some|bit|little|piece)(\s+(of\s+(it|them|that|this|those)|for|to|into|in)\b|\W*$)|\b(the\s+(rest|remainder)|a\s+(little|bit)|trim|profits?|for\s+gas)\b/i
const PART_OF = /\b(some|bit|little|piece|enough)\s+of\s+((my|our|the|these|those)\s+)?$/i

const MAY_BE_PRICE = 'a price, which needs “at”'

const unitOf = (size: Term) => (is(size, Role.usd) ? 'usd' : is(size, Role.percent) ? 'percent' : 'token')

/** Fills in the amount, and the price that a second amount implies. Returns the amount's term, then a slice's. */
export function settleAmounts(sentence: Sentence, legs: Leg[], wording: Wording, hasPrice: boolean): Term[] {
  const stated = legs.filter((leg): leg is SizedLeg => !!leg.size && !!leg.side)
  const sized = wording.usesUp ? stated : withoutBalances(sentence, stated, legs)
  const slice = findSlice(sentence, sized, wording)
  const [first, ...rest] = limitLast(sized.filter((leg) => leg !== slice))
  if (!first) return []

  const counter = rest.find((leg) => leg.side !== first.side)
  for (const { size } of rest.filter((leg) => leg !== counter && !repeatsAll(first, leg))) {
    sentence.warn('several_actions', size, `One order has one amount, so ${sentence.quote(size)} was left out.`)
  }
  // What someone has, or has budgeted, is the total, unless it is `100 USDC a day`.
  const isHeld =
    is(first.size, Role.number) && (first.isOwned || /\b(the|all)\s+$/i.test(sentence.text.slice(0, first.size.start)))
  const isFunds = isHeld || (first.isObject && (actionOf(first.verb) === 'have' || first.verb?.text === 'budget'))
  if (isFunds && !touchesInterval(sentence, first.verb ?? first.size, first.asset ?? first.size, wording))
    wording.isShared = true
  stateAmount(sentence, first, !!counter, hasPrice)
  if (counter) stateImpliedPrice(sentence, first, counter, hasPrice)
  return slice ? [first.size, slice.size] : [first.size]
}

/** `all in, every last USDC`. */
const repeatsAll = (...legs: SizedLeg[]) => legs.every(({ size }) => size.roles.get(Role.percent) === '100')

/** In `at least 7000 DAI for my 20 AAVE`, the bounded amount is the limit although it comes first. */
function limitLast(sized: SizedLeg[]): SizedLeg[] {
  const [a, b] = sized
  const isLimit = a && directionOf(a.bound) === (a.side === 'buy' ? 'up' : 'down')
  return isLimit && b && sized.length === 2 && b.side !== a.side && !b.bound && is(b.size, Role.number) ? [b, a] : sized
}

/** In a schedule, the smaller of two amounts of one token is the size of each part. */
function findSlice(sentence: Sentence, sized: SizedLeg[], wording: Wording): SizedLeg | undefined {
  const [a, b] = sized
  if (sentence.draft.type !== 'twap' || !a || !b || sized.length > 2 || unitOf(a.size) !== unitOf(b.size))
    return undefined
  if (a.side !== b.side && (a.asset || b.asset) && unitOf(a.size) !== 'usd') return undefined
  if (wording.slice) return sized.find((leg) => leg.size === wording.slice?.size)
  const [first = '0', second = '0'] = sized.map((leg) => leg.size.roles.first.value)
  if (!b.asset && is(b.size, Role.number) && !precedesInterval(sentence, b.size, wording)) return undefined
  if (isLess(ratioOf(second), ratioOf(first))) return b
  return wording.total && isLess(ratioOf(first), ratioOf(second)) ? a : undefined
}

function precedesInterval(sentence: Sentence, size: Term, { interval }: Wording): boolean {
  return !!interval && interval.start >= size.end && !sentence.raw({ start: size.end, end: interval.start }).trim()
}

/** `a daily budget of 100 USDC`, `100 USDC a day`. */
function touchesInterval(sentence: Sentence, first: Term, last: Term, wording: Wording): boolean {
  const { interval } = wording
  const leadsIn =
    !!interval && interval.end <= first.start && !sentence.raw({ start: interval.end, end: first.start }).trim()
  return leadsIn || precedesInterval(sentence, last, wording)
}

function stateAmount(sentence: Sentence, leg: SizedLeg, hasCounter: boolean, hasPrice: boolean): void {
  const { draft } = sentence
  const { size } = leg
  const value = sentence.valueOf(size)
  if (!value) return
  const unit = unitOf(size)
  // `I 100% want to sell`, `sell ETH in 2026`.
  const isStrayNumber =
    !leg.asset &&
    (is(leg.lead, Role.in)
      ? /^20[23]\d$/.test(size.text)
      : !leg.verb && /^\s+(want|need|wanna)/i.test(sentence.text.slice(size.end)))
  if (isStrayNumber) {
    sentence.warn('ambiguous', size, `What does ${sentence.quote(size)} measure? Put an amount before its token.`)
    return
  }
  if (unit === 'percent' && (leg.side === 'buy' || isLess(ratio(100n), ratioOf(value)))) {
    sentence.warn('bad_amount', size, `${sentence.quote(size)} must be a share of the token you sell, up to 100%.`)
    return
  }
  if (!hasCounter && isInexact(sentence, leg)) {
    sentence.warn(
      'ambiguous',
      size,
      `The sentence asks for something other than exactly ${sentence.quote(size)}. Give the amount itself.`,
    )
    return
  }
  const rival = hasCounter ? undefined : rivalMeaning(leg, value, draft.type === 'limit' && !hasPrice)
  if (rival) {
    sentence.warn(
      'ambiguous',
      size,
      `Is ${sentence.quote(size)} an amount or ${rival}? Put an amount before its token.`,
    )
    return
  }
  // Dollars with no token of their own measure the token that is bought.
  const isInvested =
    !leg.asset && actionOf(leg.verb) === 'invest' && /^\s+(into|in)\s/i.test(sentence.text.slice(size.end))
  const measuresBought =
    unit === 'usd' && (!draft.sellToken || isInvested) && draft.buyToken && actionOf(leg.verb) !== 'sell'
  sentence.state('amount', value, ENTITY_TYPES[unit], size)
  draft.amountUnit = unit
  draft.amountSide = measuresBought ? 'buy' : leg.side
}

/** `more than 100 USDC`, `some of my 5 ETH`, `I have 5 ETH, sell a bit`, `sell my ETH, 2 ETH left`. */
function isInexact({ text }: Sentence, { size, asset, bound, verb, isObject }: SizedLeg): boolean {
  if (verb && !isObject && /^\s+left\b/i.test(text.slice((asset ?? size).end))) return true
  if (isObject && /^((more|less|greater) than|over|above|under|below)$/.test(bound?.text ?? '')) return true
  if (!is(size, Role.number)) return false
  return actionOf(verb) === 'have' ? VAGUE_PART.test(text.slice(size.end)) : PART_OF.test(text.slice(0, size.start))
}

/** What else a lone amount may have been meant as: `sell ETH for $4000`, `buy ETH for under 3000 USDC`, `…, 0.5%`. */
function rivalMeaning(
  { size, asset, lead, bound, side, isObject, isOwned }: SizedLeg,
  value: string,
  needsPrice: boolean,
): string | undefined {
  // `limit sell ETH 4000`.
  if (isObject) return needsPrice && asset && asset.start < size.start ? MAY_BE_PRICE : undefined
  if (is(size, Role.percent))
    return !asset && !isOwned && !isLess(ratio(5n), ratioOf(value)) ? 'the slippage' : undefined
  const mayBePrice =
    (needsPrice && is(lead, Role.for)) ||
    is(bound, Role.level, Role.orBeyond) ||
    bound?.text === 'less than' ||
    (!asset && !!bound && (side === 'sell' || is(size, Role.number))) ||
    (!asset && is(lead, Role.for) && (is(size, Role.number) || side === 'buy' || bound))
  return mayBePrice ? MAY_BE_PRICE : undefined
}

/** `30` in `I turn 30 today, buy 1 ETH with USDC`: a bare number that nothing ties to the other amount. */
function isStray(sentence: Sentence, { size, asset, lead, bound }: SizedLeg, other: SizedLeg): boolean {
  // `100 to 200 USDC` is a range.
  if (
    !asset &&
    is(other.lead, Role.to) &&
    !sentence.raw({ start: size.end, end: other.lead?.start ?? 0 }).trim() &&
    size.end < other.size.start
  )
    return true
  if (asset || bound || !is(size, Role.number) || is(lead, Role.for, Role.to, Role.amountLabel)) return false
  return (
    is(lead, Role.in, Role.on) || (!is(other.lead, Role.for) && !other.bound && sentence.isBroken(size, other.size))
  )
}

/** `buy 1 ETH with my 5000 USDC`, `sell enough of my 2 ETH for 500 USDC`, `sell 2 ETH, I need 500 USDC`. */
function isHoldingOrNeed(sentence: Sentence, first: SizedLeg, counter: SizedLeg): boolean {
  if (counter.isOwned && is(counter.lead, Role.with, Role.from)) return true
  if (PART_OF.test(sentence.text.slice(0, first.size.start))) return true
  const actions = [first, counter].map(({ verb }) => actionOf(verb))
  const areApart = counter.isObject && !counter.bound && sentence.isBroken(first.size, counter.size)
  return areApart && actions.includes('sell') && (actions.includes('need') || actions.includes('buy'))
}

function stateImpliedPrice(sentence: Sentence, first: SizedLeg, counter: SizedLeg, hasPrice: boolean): void {
  const { draft } = sentence
  const total = sentence.valueOf(counter.size)
  if (!total || !draft.amount) return
  const price = impliedPrice(draft.amount, total, first.side)
  if (
    hasPrice ||
    !draft[tokenField(first.side)] ||
    draft.type === 'twap' ||
    !is(first.size, Role.number) ||
    is(counter.size, Role.percent)
  ) {
    sentence.warn(
      'ambiguous',
      counter.size,
      `${sentence.quote(counter.size)} is a second amount that does not fit with the rest, so it was left out.`,
    )
  } else if ([first, counter].some((leg) => isStray(sentence, leg, leg === first ? counter : first))) {
    const question = 'part of this order? Put each amount before its token.'
    sentence.warn(
      'ambiguous',
      counter.size,
      `Are both ${sentence.quote(first.size)} and ${sentence.quote(counter.size)} ${question}`,
    )
  } else if (isHoldingOrNeed(sentence, first, counter)) {
    const advice = 'Give one amount, or say “sell … for …” with both.'
    sentence.warn(
      'ambiguous',
      counter.size,
      `Do ${sentence.quote(first.size)} and ${sentence.quote(counter.size)} set a limit price? ${advice}`,
    )
  } else if (!first.verb && counter.verb && counter.isObject && !counter.bound) {
    // `2000 USDT, buy 4 AAVE`.
    sentence.warn(
      'ambiguous',
      first.size,
      `Is ${sentence.quote(first.size)} what you hold, or a limit? Say “buy … for …”.`,
    )
  } else if (!counter.lead && !counter.isObject && !counter.bound && !first.lead && draft.amount !== '1') {
    // `sell 2 ETH 4000 USDC`.
    sentence.warn(
      'ambiguous',
      counter.size,
      `Is ${sentence.quote(counter.size)} a price or a total? Put “at” or “for” before it.`,
    )
  } else if (directionOf(counter.bound) === (counter.side === 'buy' ? 'down' : 'up')) {
    sentence.warn(
      'unsupported_condition',
      counter.size,
      'An order can set the least you receive or the most you pay, not the reverse.',
    )
  } else if (counter.isApproximate) {
    sentence.warn(
      'ambiguous',
      counter.size,
      `Is ${sentence.quote(counter.size)} a limit or an estimate? Give it exactly, or leave it out.`,
    )
  } else if (!readTypedNumber(price).ok) {
    sentence.warn('bad_amount', counter.size, 'Those two amounts are too far apart to make a price.')
  } else {
    sentence.state('limitPrice', price, 'limitPrice', counter.size)
    draft.type = 'limit'
    draft.limitPriceOf = first.side
    draft.limitPriceUnit = is(counter.size, Role.usd) ? 'usd' : 'token'
  }
}
