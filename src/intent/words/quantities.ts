import { parseRatio, type Ratio, ratio, times, toDecimal } from '../../market/ratio.ts'
import { isTooLarge } from '../../market/typed-number.ts'
import { quoted } from '../quoted.ts'
import { type Numeral, REACH, readNumeral } from './numerals.ts'
import { Role } from './role.ts'
import { roleSet } from './role-set.ts'
import { isStable } from './stablecoins.ts'
import { is, isAmong, isAny, recast, type Term, withRole } from './term.ts'

/** How every reason for refusing a number for its size ends. */
export const TOO_LARGE = 'too large.'

/** What a quantity may start with. A minus sign is a `pause`, and `point` is `unknown`. */
const OPENERS = roleSet('number digit scale fraction article dollar otherCurrency pause unknown')

/** What may follow a number as part of the same quantity. */
const CONTINUERS = roleSet('number scale fraction slash and dollar otherCurrency cents percentSign bpsSign unit worth')
const PLAIN_COUNT = /^([1-9]\d{0,30}(\.\d?[1-9])?|0\.\d{0,17}[1-9])$/

interface Quantity extends Numeral {
  role: Role
}

/** Joins each number with its sign or unit into one term: a number, dollars, a percentage, basis points or a period. */
export function joinQuantities(terms: Term[], text: string, decimalComma: boolean): Term[] {
  const joined: Term[] = []
  for (let at = 0; at < terms.length; ) {
    const first = terms[at] as Term
    const quantity =
      isAmong(first, OPENERS) && !isPlainCount(first, terms[at + 1])
        ? (readQuantity(terms, at, decimalComma) ?? readArticle(terms, at))
        : undefined
    at = Math.max(at + 1, quantity?.next ?? 0)
    if (!quantity) {
      joined.push(first)
      continue
    }
    const { role, value, isFraction, doubt } = quantity
    const places = isFraction ? (role === Role.percent ? 2 : 18) : value.denominator.toString().length
    const decimal = toDecimal(value, places)
    const invalid = quantity.invalid ?? (isTooLarge(decimal) && `That number is ${TOO_LARGE}`)
    let term = recast(first, terms[at - 1] ?? first, role, decimal)
    // So that `1k` and `one hundred` are not taken for the words `1` and `one`.
    if (term.end > first.end) term.text += '…'
    if (invalid) term = withRole(term, Role.invalid, `${quoted(text.slice(term.start, term.end))}: ${invalid}`)
    if (doubt) term = withRole(term, Role.doubt, doubt)
    if (is(first, Role.article) && role === Role.period) term = withRole(term, Role.article)
    joined.push(role === Role.period ? addToPeriod(joined, term) : term)
  }
  return joined
}

/** `100` in `100 USDC` is already the term that it would be read as. */
function isPlainCount(term: Term, next: Term | undefined): boolean {
  return is(term, Role.number) && !isAmong(next, CONTINUERS) && PLAIN_COUNT.test(term.text)
}

function readQuantity(terms: Term[], from: number, decimalComma: boolean): Quantity | undefined {
  let at = from
  const sign = terms[at]
  const isNegative = !!sign && terms[at + 1]?.start === sign.end && '-–—'.includes(sign.text)
  if (isNegative) at++
  const currency =
    is(terms[at], Role.dollar, Role.otherCurrency) && !is(terms[at + 1], Role.digit) ? terms[at++] : undefined
  const numeral =
    isAny(terms[at], [Role.number, Role.digit, Role.scale, Role.fraction, Role.article]) || terms[at]?.text === 'point'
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
    const articleAt = is(terms[at], Role.of) ? at + 1 : at
    if (is(terms[articleAt], Role.article)) at = articleAt + 1
    else if (is(terms[at], Role.token) && is(terms[at - 1], Role.fraction) && /[a-z]/.test(terms[at - 1]?.text ?? '')) {
      const doubt = 'Is that a part of one token or of your balance? Say “half an ETH” or “half my ETH”.'
      return { ...scaled(Role.percent, ratio(100n), at), doubt }
    } else if (!is(terms[at], Role.token, Role.unit, Role.percentSign, Role.dollar))
      return scaled(Role.percent, ratio(100n), at)
  }
  const unit = terms[at]
  if (is(currency, Role.otherCurrency) || is(unit, Role.otherCurrency)) {
    const invalid = 'Amounts can be in tokens or US dollars, not in other currencies.'
    return { ...scaled(Role.usd, ratio(1n), is(unit, Role.otherCurrency) ? at + 1 : at), invalid }
  }
  if (is(unit, Role.dollar)) return scaled(Role.usd, ratio(1n))
  if (currency) return scaled(Role.usd, ratio(1n), at)
  // `a grand`, `a grand and a half`.
  const isGrand = terms[at - (terms[at - 1]?.text === 'half' ? 4 : 1)]?.text.startsWith('grand')
  const isOfStablecoin = is(unit, Role.of) && isStable(terms[at + 1]?.roles.get(Role.token))
  if (isGrand && !is(unit, Role.token) && !isOfStablecoin) return scaled(Role.usd, ratio(1n), at)
  if (is(unit, Role.worth) && !numeral.isFraction) {
    const doubt = 'Worth in what? Put $ before the number, or a token after it.'
    return { ...scaled(Role.usd, ratio(1n), at), doubt }
  }
  if (is(unit, Role.cents)) return scaled(Role.usd, ratio(1n, 100n))
  if (is(unit, Role.percentSign)) return scaled(Role.percent, ratio(1n))
  if (is(unit, Role.bpsSign)) return scaled(Role.bps, ratio(1n))
  const seconds = unit?.text === 'm' ? '60' : unit?.roles.get(Role.unit)
  return seconds ? scaled(Role.period, parseRatio(seconds)) : scaled(Role.number, ratio(1n), at)
}

/** `a` is one in `an hour`, `a dollar` and `buy an ETH`, but not in `get an ETH quote`. */
function readArticle(terms: Term[], at: number): Quantity | undefined {
  if (!is(terms[at], Role.article)) return undefined
  const countsToken =
    is(terms[at + 1], Role.token) &&
    !is(terms[at + 2], Role.slash) &&
    !terms
      .slice(at + 2, at + REACH)
      .some((term) => isAny(term, [Role.verb, Role.quote, Role.order, Role.limit, Role.twap, Role.price, Role.balance]))
  const counts = countsToken || (is(terms[at + 1], Role.unit, Role.dollar) && !is(terms[at + 2], Role.number))
  return counts ? withUnit(terms, { value: ratio(1n), next: at + 1 }, undefined) : undefined
}

/** `1 hour 30 minutes` is one period. Takes the earlier, longer part off `joined`. */
function addToPeriod(joined: Term[], period: Term): Term {
  const at = joined.length - (joined.at(-1)?.text === 'and' ? 2 : 1)
  const earlier = joined[at]
  const [long, short] = [Number(earlier?.roles.get(Role.period)), Number(period.roles.get(Role.period))]
  if (!earlier || !(long > short) || earlier.roles.earlier || period.roles.earlier) return period
  joined.length = at
  return recast(earlier, period, Role.period, String(long + short))
}
