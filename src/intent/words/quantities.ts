import { type Ratio, ratio, ratioOf, times, toDecimal } from '../../market/ratio.ts'
import { quoted } from '../quoted.ts'
import { type Numeral, REACH, readNumeral } from './numerals.ts'
import { is, isAmong, isAny, type Role, recast, type Term, withRole } from './term.ts'

/** What a quantity may start with. A minus sign is a `pause`, and `point` is `unknown`. */
const OPENERS = new Set('number digit scale fraction article dollar otherCurrency pause unknown'.split(' '))

interface Quantity extends Numeral {
  role: Role
}

/** Joins each number with its sign or unit into one term: a number, dollars, a percentage, basis points or a period. */
export function joinQuantities(terms: Term[], text: string, decimalComma: boolean): Term[] {
  const joined: Term[] = []
  for (let at = 0; at < terms.length; ) {
    const first = terms[at] as Term
    const quantity = isAmong(first, OPENERS)
      ? (readQuantity(terms, at, decimalComma) ?? readArticle(terms, at))
      : undefined
    at = Math.max(at + 1, quantity?.next ?? 0)
    if (!quantity) {
      joined.push(first)
      continue
    }
    const { role, value, isFraction, invalid, doubt } = quantity
    const places = isFraction ? (role === 'percent' ? 2 : 18) : value.denominator.toString().length
    let term = recast(first, terms[at - 1] ?? first, role, toDecimal(value, places))
    // So that `1k` and `one hundred` are not taken for the words `1` and `one`.
    if (term.end > first.end) term.text += '…'
    if (invalid) term = withRole(term, 'invalid', `${quoted(text.slice(term.start, term.end))}: ${invalid}`)
    if (doubt) term = withRole(term, 'doubt', doubt)
    if (is(first, 'article') && role === 'period') term = withRole(term, 'article')
    joined.push(role === 'period' ? addToPeriod(joined, term) : term)
  }
  return joined
}

function readQuantity(terms: Term[], from: number, decimalComma: boolean): Quantity | undefined {
  let at = from
  const sign = terms[at]
  const isNegative = !!sign && terms[at + 1]?.start === sign.end && '-–—'.includes(sign.text)
  if (isNegative) at++
  const currency = is(terms[at], 'dollar', 'otherCurrency') && !is(terms[at + 1], 'digit') ? terms[at++] : undefined
  const numeral =
    isAny(terms[at], ['number', 'digit', 'scale', 'fraction', 'article']) || terms[at]?.text === 'point'
      ? readNumeral(terms, at, decimalComma)
      : undefined
  if (!numeral) return undefined
  const quantity = withUnit(terms, numeral, currency)
  return isNegative ? { ...quantity, invalid: 'The number cannot be negative, or a range.' } : quantity
}

function withUnit(terms: Term[], numeral: Numeral, currency: Term | undefined): Quantity {
  let at = numeral.next
  const scaled = (role: Role, factor: Ratio, next = at + 1) => ({
    role,
    next,
    value: times(numeral.value, factor),
    isFraction: numeral.isFraction,
    invalid: numeral.invalid,
    doubt: numeral.doubt,
  })
  if (numeral.isFraction && !currency) {
    // `half an ETH` counts tokens; `half my ETH` is a share of a balance.
    const articleAt = is(terms[at], 'of') ? at + 1 : at
    if (is(terms[articleAt], 'article')) at = articleAt + 1
    else if (is(terms[at], 'token') && is(terms[at - 1], 'fraction') && /[a-z]/.test(terms[at - 1]?.text ?? '')) {
      const doubt = 'Is that a part of one token or of your balance? Say “half an ETH” or “half my ETH”.'
      return { ...scaled('percent', ratio(100n), at), doubt }
    } else if (!is(terms[at], 'token', 'unit', 'percentSign', 'dollar')) return scaled('percent', ratio(100n), at)
  }
  const unit = terms[at]
  if (is(currency, 'otherCurrency') || is(unit, 'otherCurrency')) {
    const invalid = 'Amounts can be in tokens or US dollars, not in other currencies.'
    return { ...scaled('usd', ratio(1n), is(unit, 'otherCurrency') ? at + 1 : at), invalid }
  }
  if (is(unit, 'dollar')) return scaled('usd', ratio(1n))
  if (currency) return scaled('usd', ratio(1n), at)
  if (terms[at - 1]?.text === 'grand' && !is(unit, 'token')) return scaled('usd', ratio(1n), at)
  if (is(unit, 'worth') && !numeral.isFraction) {
    const doubt = 'Worth in what? Put $ before the number, or a token after it.'
    return { ...scaled('usd', ratio(1n), at), doubt }
  }
  if (is(unit, 'cents')) return scaled('usd', ratio(1n, 100n))
  if (is(unit, 'percentSign')) return scaled('percent', ratio(1n))
  if (is(unit, 'bpsSign')) return scaled('bps', ratio(1n))
  const seconds = unit?.text === 'm' ? '60' : unit?.roles.get('unit')
  return seconds ? scaled('period', ratioOf(seconds)) : scaled('number', ratio(1n), at)
}

/** `a` is one in `an hour`, `a dollar` and `buy an ETH`, but not in `get an ETH quote`. */
function readArticle(terms: Term[], at: number): Quantity | undefined {
  if (!is(terms[at], 'article')) return undefined
  const countsToken =
    is(terms[at + 1], 'token') &&
    !terms
      .slice(at + 2, at + REACH)
      .some((term) => isAny(term, ['verb', 'quote', 'order', 'limit', 'twap', 'price', 'balance']))
  const counts = countsToken || (is(terms[at + 1], 'unit', 'dollar') && !is(terms[at + 2], 'number'))
  return counts ? withUnit(terms, { value: ratio(1n), next: at + 1 }, undefined) : undefined
}

/** `1 hour 30 minutes` is one period. Takes the earlier, longer part off `joined`. */
function addToPeriod(joined: Term[], period: Term): Term {
  const at = joined.length - (joined.at(-1)?.text === 'and' ? 2 : 1)
  const earlier = joined[at]
  const [long, short] = [Number(earlier?.roles.get('period')), Number(period.roles.get('period'))]
  if (!earlier || !(long > short) || earlier.roles.size > 1 || period.roles.size > 1) return period
  joined.length = at
  return recast(earlier, period, 'period', String(long + short))
}
