import { parseRatio, plus, type Ratio, ratio, times } from '../../market/ratio.ts'
import { parseTypedNumber } from '../../market/typed-number.ts'
// biome-ignore lint/style/noRestrictedImports: a sentence's warnings still hold their words
import { marketText } from '../../messages/market.ts'
import { quoted } from '../quoted.ts'
import { Role } from './role.ts'
import { is, isAny, type Term } from './term.ts'

/** How many terms away a word can still bear on a number. */
export const REACH = 16

/** A number in digits or words. `next` is the index of the term after it. */
export interface Numeral {
  value: Ratio
  next: number
  /** Said as a part of something: `half`, `3/4`. */
  isFraction?: boolean
  invalid?: string
  doubt?: string
}

export function readNumeral(terms: Term[], at: number, decimalComma: boolean): Numeral | undefined {
  const whole = is(terms[at], Role.number) ? inDigits(terms, at, decimalComma) : inWords(terms, at)
  const numeral = withFraction(terms, whole, at)
  if (!numeral) return undefined
  const scaleAt = numeral.next + (numeral.isFraction && is(terms[numeral.next], Role.article) ? 1 : 0)
  const scale = terms[scaleAt]?.roles.get(Role.scale)
  if (!scale || meansMinutes(terms, at, scaleAt)) return numeral
  return { ...numeral, value: times(numeral.value, parseRatio(scale)), next: scaleAt + 1, isFraction: false }
}

/** `30m` is a time in `every 30m` and `30m apart`, and otherwise thirty million. */
function meansMinutes(terms: Term[], from: number, at: number): boolean {
  if (terms[at]?.text !== 'm' || is(terms[at + 1], Role.token, Role.dollar, Role.of, Role.worth)) return false
  const before = terms.slice(Math.max(0, from - REACH), from).filter((term) => !is(term, Role.filler))
  return (
    is(terms[at + 1], Role.apart, Role.expiry) ||
    isAny(before.at(-1), [
      Role.every,
      Role.over,
      Role.within,
      Role.in,
      Role.expiry,
      Role.apart,
      Role.unit,
      Role.next,
    ]) ||
    (is(before.at(-1), Role.for, Role.of) && before.some((term) => is(term, Role.expiry, Role.every, Role.apart)))
  )
}

function inDigits(terms: Term[], at: number, decimalComma: boolean): Numeral {
  const { text, start } = terms[at] as Term
  const number = parseTypedNumber(text.replace(/ +/g, ' '), { decimalComma })
  if (!number.ok) return { value: ratio(0n), next: at + 1, invalid: marketText.format(number.reason) }
  // In `swap.5 ETH` and `ETH ,5` the mark may be punctuation.
  const mayBePunctuation =
    text[0] === ',' || (text[0] === '.' && terms[at - 1]?.end === start && /[a-z]$/.test(terms[at - 1]?.text ?? ''))
  const doubt =
    number.ambiguous || mayBePunctuation
      ? `${quoted(text)} can be read two ways, and was taken as ${number.value}. Write it another way to be sure.`
      : undefined
  return { value: parseRatio(number.value), next: at + 1, doubt }
}

function inWords(terms: Term[], from: number): Numeral | undefined {
  let [total, group, room, lastScale] = [0n, 0n, 100n, 10n ** 15n]
  let at = from
  if (is(terms[at], Role.article) && is(terms[at + 1], Role.scale)) [group, at] = [1n, at + 1]
  else if (/^(hundred|thousand)$/.test(terms[at]?.text ?? '')) group = 1n
  for (; ; at++) {
    const digit = terms[at]?.roles.get(Role.digit)
    const scale = BigInt(terms[at]?.roles.get(Role.scale) ?? 0)
    if (digit && BigInt(digit) < room) {
      group += BigInt(digit)
      room = BigInt(digit) >= 20n ? 10n : 0n
    } else if (scale === 100n && group > 0n && group < 100n) [group, room] = [group * 100n, 100n]
    else if (scale > 100n && scale < lastScale && group > 0n) {
      ;[total, group, room, lastScale] = [total + group * scale, 0n, 100n, scale]
    } else if (!(at > from && terms[at]?.text === 'and' && room === 100n && is(terms[at + 1], Role.digit))) break
  }
  let decimals = ''
  if (terms[at]?.text === 'point' && is(terms[at + 1], Role.digit)) {
    for (at++; is(terms[at], Role.digit); at++) decimals += terms[at]?.roles.get(Role.digit)
  }
  return at > from ? { value: parseRatio(`${total + group}.${decimals}0`), next: at } : undefined
}

/** `half`, `a quarter`, `three quarters`, `3/4`, `1 1/2` and `two and a half`. */
function withFraction(terms: Term[], whole: Numeral | undefined, from: number): Numeral | undefined {
  const at = whole?.next ?? from + (is(terms[from], Role.article) ? 1 : 0)
  const { numerator, denominator } = whole?.value ?? ratio(1n)
  const isSlashed = whole && is(terms[at], Role.slash) && /^[1-9]\d?$/.test(terms[at + 1]?.text ?? '')
  const divisor = isSlashed ? terms[at + 1]?.text : terms[at]?.roles.get(Role.fraction)
  // `1½` is not one half, nor `$8 half of it` four dollars.
  const word = terms[at]?.text ?? ''
  const isCounted = isSlashed || word.endsWith('s') || (numerator === denominator && !/[½¼]/.test(word))
  if (divisor && (!whole || isCounted)) {
    const value = ratio(numerator, denominator * BigInt(divisor))
    return { ...whole, value, next: at + (isSlashed ? 2 : 1), isFraction: true }
  }
  const mixed =
    denominator === 1n &&
    terms[at + 1]?.text === '/' &&
    /^([1-7]) ([2-8])$/.exec(`${terms[at]?.text} ${terms[at + 2]?.text}`)
  if (whole && mixed && is(terms[at + 3], Role.token)) {
    return {
      ...whole,
      value: plus(whole.value, ratio(BigInt(mixed[1] ?? 0), BigInt(mixed[2] ?? 1))),
      next: at + 3,
      isFraction: true,
    }
  }
  if (whole && terms[at]?.text === 'and' && is(terms[at + 1], Role.article) && terms[at + 2]?.text === 'half') {
    // In `a million and a half`, the half is of the million.
    const half = ratio(BigInt(terms[at - 1]?.roles.get(Role.scale) ?? 1), 2n)
    return { ...whole, value: plus(whole.value, half), next: at + 3 }
  }
  return whole
}
