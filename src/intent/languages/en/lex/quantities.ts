import { marketMessage } from '../../../../market/message.ts'
import { parseRatio, type Ratio, ratio, times, toDecimal } from '../../../../market/ratio.ts'
import { isTooLarge } from '../../../../market/typed-number.ts'
import { fits } from '../../../engine/pattern.ts'
import type { Role } from '../../../engine/role.ts'
import { getSymbol, recast, spanning, type Term, withRole } from '../../../engine/term.ts'
import { type Flaw, isUnusable } from '../../../findings.ts'
import type { WarningCode } from '../../../reading.ts'
import { isStable } from '../../../symbols.ts'
import { type Numeral, parseNumeral, REACH, refuse } from './numerals.ts'

interface Measure extends Numeral {
  role: Role
}

/** Joins each number with its sign or unit into one term: a number, dollars, a percentage, basis points or a period. */
export function joinQuantities(terms: Term[], decimalComma: boolean): Term[] {
  const joined: Term[] = []
  for (let at = 0; at < terms.length; ) {
    const first = terms[at] as Term
    const quantity = parseQuantity(terms, at, decimalComma) ?? parseArticle(terms, at)
    at = Math.max(at + 1, quantity?.next ?? 0)
    if (!quantity) {
      joined.push(first)
      continue
    }
    const { role, value, isFraction } = quantity
    const places = isFraction ? (role === 'percent' ? 2 : 18) : value.denominator.toString().length
    const decimal = toDecimal(value, places)
    const span = spanning(first, terms[at - 1] ?? first)
    let term = recast({ text: first.text, ...span }, role, decimal)
    // So that `1k` and `one hundred` are not taken for the words `1` and `one`.
    if (term.end > first.end) term.text += '…'
    const flaw = getWorse(quantity.flaw, isTooLarge(decimal) ? refuse(marketMessage('numberTooLarge')) : undefined)
    if (flaw) term.flaw = { code: flaw.code, params: { value: span, ...flaw.params } }
    if (fits(first, 'article') && role === 'period') term = withRole(term, 'article')
    joined.push(role === 'period' ? addToPeriod(joined, term) : term)
  }
  return joined
}

function parseQuantity(terms: Term[], from: number, decimalComma: boolean): Measure | undefined {
  let at = from
  const sign = terms[at]
  const isNegative = !!sign && terms[at + 1]?.start === sign.end && '-–—'.includes(sign.text)
  if (isNegative) at++
  const currency = fits(terms[at], 'dollar|otherCurrency') && !fits(terms[at + 1], 'digit') ? terms[at++] : undefined
  const numeral = fits(terms[at], "number|digit|scale|fraction|article|'point") && parseNumeral(terms, at, decimalComma)
  if (!numeral) return undefined
  const quantity = withUnit(terms, numeral, currency)
  return isNegative ? { ...quantity, flaw: { code: 'bad_amount.negative' } } : quantity
}

function withUnit(terms: Term[], numeral: Numeral, currency: Term | undefined): Measure {
  let at = numeral.next
  const scaled = (role: Role, factor: Ratio, next = at + 1) => ({
    role,
    ...numeral,
    next,
    value: times(numeral.value, factor),
  })
  if (numeral.isFraction && !currency) {
    // `half an ETH` counts tokens; `half my ETH` is a share of a balance.
    const articleAt = fits(terms[at], 'of') ? at + 1 : at
    if (fits(terms[articleAt], 'article')) at = articleAt + 1
    else if (fits(terms[at], 'token') && fits(terms[at - 1], 'fraction') && /[a-z]/.test(terms[at - 1]?.text ?? ''))
      return doubt(scaled('percent', ratio(100n), at), 'ambiguous.fraction')
    else if (!fits(terms[at], 'token|unit|percentSign|dollar')) return scaled('percent', ratio(100n), at)
  }
  const unit = terms[at]
  if (fits(currency, 'otherCurrency') || fits(unit, 'otherCurrency')) {
    return {
      ...scaled('usd', ratio(1n), fits(unit, 'otherCurrency') ? at + 1 : at),
      flaw: { code: 'bad_amount.currency' },
    }
  }
  if (fits(unit, 'dollar')) return scaled('usd', ratio(1n))
  if (currency) return scaled('usd', ratio(1n), at)
  // `a grand`, `a grand and a half`.
  const isGrand = terms[at - (terms[at - 1]?.text === 'half' ? 4 : 1)]?.text.startsWith('grand')
  const isOfStablecoin = fits(unit, 'of') && isStable(getSymbol(terms[at + 1]))
  if (isGrand && !fits(unit, 'token') && !isOfStablecoin) return scaled('usd', ratio(1n), at)
  if (fits(unit, 'worth') && !numeral.isFraction) return doubt(scaled('usd', ratio(1n), at), 'ambiguous.worth')

  if (fits(unit, 'cents')) return scaled('usd', ratio(1n, 100n))
  if (fits(unit, 'percentSign')) return scaled('percent', ratio(1n))
  if (fits(unit, 'bpsSign')) return scaled('bps', ratio(1n))
  const seconds = unit?.text === 'm' ? '60' : unit?.roles.get('unit')
  return seconds ? scaled('period', parseRatio(seconds)) : scaled('number', ratio(1n), at)
}

const doubt = (measure: Measure, code: WarningCode) => ({ ...measure, flaw: getWorse({ code }, measure.flaw) })

/** The first, unless it is only a doubt and the second makes the number unusable. */
function getWorse(first: Flaw | undefined, second: Flaw | undefined): Flaw | undefined {
  return [first, second].find(isUnusable) ?? first
}

/** `a` is one in `an hour`, `a dollar` and `buy an ETH`, but not in `get an ETH quote`. */
function parseArticle(terms: Term[], at: number): Measure | undefined {
  if (!fits(terms[at], 'article')) return undefined
  const countsToken =
    fits(terms[at + 1], 'token') &&
    !fits(terms[at + 2], 'slash') &&
    !terms.slice(at + 2, at + REACH).some((term) => fits(term, 'verb|quote|order|limit|twap|price|balance'))
  const counts = countsToken || (fits(terms[at + 1], 'unit|dollar') && !fits(terms[at + 2], 'number'))
  return counts ? withUnit(terms, { value: ratio(1n), next: at + 1 }, undefined) : undefined
}

/** `1 hour 30 minutes` is one period. Takes the earlier, longer part off `joined`. */
function addToPeriod(joined: Term[], period: Term): Term {
  const at = joined.length - (joined.at(-1)?.text === 'and' ? 2 : 1)
  const earlier = joined[at]
  const [long, short] = [Number(earlier?.roles.get('period')), Number(period.roles.get('period'))]
  if (!earlier || !(long > short) || [earlier, period].some(({ roles, flaw }) => roles.size > 1 || flaw)) return period
  joined.length = at
  return recast({ ...earlier, end: period.end }, 'period', String(long + short))
}
