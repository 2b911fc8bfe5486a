import { isLess, parseRatio, ratio } from '../../market/ratio.ts'
import { Role } from '../words/role.ts'
import { actionOf, is, type Term } from '../words/term.ts'
import { withoutBalances } from './balances.ts'
import { isInexact, rivalMeaning } from './doubtful-amounts.ts'
import type { Leg, SizedLeg } from './legs.ts'
import { directionOf } from './price.ts'
import { stateImpliedPrice } from './second-amount.ts'
import type { Sentence } from './sentence.ts'
import type { Wording } from './timing.ts'

const ENTITY_TYPES = { token: 'amount', usd: 'usdAmount', percent: 'percentAmount' } as const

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
    if (sentence.valueOf(size))
      sentence.warn('several_actions', size, `One order has one amount, so ${sentence.quote(size)} was left out.`)
  }
  // What someone has, or has budgeted, is the total, unless it is `100 USDC a day`.
  const isHeld =
    sentence.draft.type === 'twap' &&
    is(first.size, Role.number) &&
    (first.isOwned || /\b(the|all)\s+$/i.test(sentence.text.slice(0, first.size.start)))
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
  if (isLess(parseRatio(second), parseRatio(first))) return b
  return wording.total && isLess(parseRatio(first), parseRatio(second)) ? a : undefined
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
    (is(leg.lead, Role.in, Role.from)
      ? /^20[123]\d$/.test(size.text)
      : !leg.verb && /^\s+(want|need|wanna)/i.test(sentence.text.slice(size.end)))
  if (isStrayNumber) {
    sentence.warn('ambiguous', size, `What does ${sentence.quote(size)} measure? Put an amount before its token.`)
    return
  }
  if (unit === 'percent' && (leg.side === 'buy' || isLess(ratio(100n), parseRatio(value)))) {
    const fault =
      leg.side === 'buy'
        ? 'is a share of a balance, so it must be of the token you sell, as in “with half my USDC”.'
        : 'is too large: it is more than your whole balance.'
    sentence.warn('bad_amount', size, `${sentence.quote(size)} ${fault}`)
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
    sentence.warn('ambiguous', size, `Is ${sentence.quote(size)} an amount or ${rival}`)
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
