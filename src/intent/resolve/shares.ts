import { isLess, over, parseRatio, plus, type Ratio, ratio, times, toDecimal } from '../../market/ratio.ts'
import type { Draft } from '../draft.ts'
import type { Findings } from '../findings.ts'
import type { Span } from '../reading.ts'
import type { Share } from '../spread.ts'
import { isStable } from '../symbols.ts'
import { dropAmount } from './schedule.ts'

const WHOLE = ratio(1n)

export const sum = (values: Ratio[]) => values.reduce(plus, ratio(0n))

/** For `a` no less than `b`. */
export const minus = (a: Ratio, b: Ratio) =>
  ratio(a.numerator * b.denominator - b.numerator * a.denominator, a.denominator * b.denominator)

/** A part of an order's amount. One with no end to its decimals is rounded down, so that the parts never exceed the whole. */
export function getPart({ amount = '0', amountUnit }: Draft, fraction: Ratio): string {
  const part = times(parseRatio(amount), fraction)
  const exact = toDecimal(part, 18)
  if (!isLess(parseRatio(exact), part)) return exact
  const zeros = /^0\.(0*)/.exec(exact)?.[1]?.length ?? 0
  return toDecimal(part, Math.min(18, zeros + (amountUnit === 'token' ? 6 : 2)))
}

/** Makes an order's amount its share of the one stated. */
export function resolveShare(found: Findings, { index, parts }: Share) {
  const { draft } = found
  const stated = parts.filter((part) => !!part)
  const own = parts[index]
  // `60% in ETH and 40% in WBTC` of no amount share out the balance.
  if (!draft.amount && draft.sellToken && stated[0]?.unit === 'fraction' && found.warnings.length === 0)
    Object.assign(draft, { amount: '100', amountUnit: 'percent', amountSide: 'sell' })
  const span = stated.at(-1) ?? found.entities.find(({ type }) => /amount$/i.test(type))
  if (!span) return
  const isAlike = (unit: string) =>
    unit === 'fraction' ||
    unit === draft.amountUnit ||
    (draft.amountUnit !== 'percent' && (unit === 'token' || isStable(draft.sellToken)))
  // A count of what is bought, or a price, fits one token only.
  const isCounted = draft.amountSide === 'buy' && draft.amountUnit === 'token'
  if (!draft.amount || isCounted || draft.keep || !stated.every(({ unit }) => isAlike(unit))) {
    found.warn('ambiguous.shares', span)
    return dropAmount(draft)
  }

  const total = parseRatio(draft.amount)
  const fractions = parts.map((part) => part && (part.unit === 'fraction' ? part.value : over(part.value, total)))
  const taken = sum(fractions.filter((fraction) => !!fraction))
  if (isLess(WHOLE, taken)) {
    found.warn('bad_amount.sharesOverWhole', span)
    return dropAmount(draft)
  }
  const fraction = fractions[index] ?? over(minus(WHOLE, taken), ratio(BigInt(parts.length - stated.length)))
  draft.amount = getPart(draft, fraction)
  if (own) found.entities.push({ type: 'share', value: draft.amount, start: own.start, end: own.end })
  if (draft.amount !== '0') return
  found.warn('bad_amount.zero', own ?? span)
  dropAmount(draft)
}

/** `half at 4000 and the rest at 5000`: what the earlier orders' percentages leave. */
export function resolveRest(found: Findings, span: Span, earlier: { found: Findings }[]): void {
  const { draft } = found
  const sales = earlier.map((order) => order.found.draft).filter(({ sellToken }) => sellToken === draft.sellToken)
  const isShare = ({ amountUnit }: Draft) => amountUnit === 'percent'
  const taken = sum(sales.map(({ amount = '0' }) => parseRatio(amount)))
  const entity = found.entities.find(({ start }) => start === span.start)
  if (entity && sales.length > 0 && [draft, ...sales].every(isShare) && isLess(taken, ratio(100n))) {
    draft.amount = entity.value = toDecimal(minus(ratio(100n), taken), 18)
    return
  }
  found.warn('ambiguous.rest', span)
  dropAmount(draft)
}
