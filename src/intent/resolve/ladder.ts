import {
  isLess,
  over,
  parseRatio,
  plus,
  type Ratio,
  ratio,
  times,
  toDecimal,
  toSignificant,
} from '../../market/ratio.ts'
import { Findings } from '../findings.ts'
import { MAX_ORDERS } from '../request.ts'
import type { Ladder } from '../spread.ts'
import { getPart, minus } from './shares.ts'

/** One limit order for each price of a ladder. They share the amount equally, unless it is that of each. */
export function resolveLadder(found: Findings, ladder: Ladder, isEach: boolean): Findings[] {
  const { draft, entities } = found
  const { steps, gap } = ladder
  const stated = ladder.prices.flatMap((price) => found.accept(price) ?? [])
  const values = stated.map(parseRatio)
  const count = steps ? Number(found.accept(steps)) : gap ? countSteps(values, found.accept(gap)) : stated.length
  if (count > MAX_ORDERS) found.warn('several_actions.tooMany', steps ?? ladder, { most: MAX_ORDERS })
  else if (!Number.isInteger(count) || count < 2) found.warn('ambiguous.ladderSteps', steps ?? ladder)
  else if (draft.type !== 'limit' || draft.limitPrice !== stated[0] || draft.keep || !areNear(values))
    found.warn('ambiguous.ladder', ladder)
  else if (isEach && draft.amountUnit === 'percent' && Number(draft.amount) * count > 100)
    found.warn('bad_amount.sharesOverWhole', ladder)
  if (found.warnings.length > 0) return [found]

  for (const { value, start, end } of ladder.prices.slice(1)) entities.push({ type: 'limitPrice', value, start, end })
  const counted = steps ?? gap
  if (counted) entities.push({ type: 'steps', value: String(count), start: counted.start, end: counted.end })
  const amount = draft.amount && (isEach ? draft.amount : getPart(draft, ratio(1n, BigInt(count))))
  if (amount === '0') found.warn('bad_amount.zero', ladder)
  const prices = steps || gap ? spacePrices(values, count) : stated
  return prices.map((limitPrice) => new Findings({ ...found, draft: { ...draft, amount, limitPrice } }))
}

/** Not a whole number if the gap does not fit the range. */
function countSteps([first, last]: Ratio[], gap: string | undefined): number {
  if (!first || !last || !gap) return 0
  const range = isLess(first, last) ? minus(last, first) : minus(first, last)
  return Number(toDecimal(over(range, parseRatio(gap)), 12)) + 1
}

/** `from 3 to 4k` has left out a scale, and `from 20 to 20` is no range. */
function areNear(prices: Ratio[]): boolean {
  const [low, high] = [Math.min, Math.max].map((pick) => pick(...prices.map((price) => Number(toDecimal(price, 30)))))
  return !!low && !!high && low < high && high <= low * 20
}

/** Even prices, with both ends among them. */
function spacePrices([first = ratio(0n), last = first]: Ratio[], count: number): string[] {
  const gaps = BigInt(count - 1)
  return Array.from({ length: count }, (_, at) => {
    const price = over(plus(times(first, ratio(gaps - BigInt(at))), times(last, ratio(BigInt(at)))), ratio(gaps))
    const exact = toDecimal(price, 30)
    return isLess(parseRatio(exact), price) ? toSignificant(price, 6, 'nearest') : exact
  })
}
