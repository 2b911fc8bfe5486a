import type { MarketMessage } from '../../../../market/message.ts'
import { parseRatio, plus, type Ratio, ratio, times } from '../../../../market/ratio.ts'
import { isRefusedAsTooLarge, parseTypedNumber } from '../../../../market/typed-number.ts'
import { contains, fits } from '../../../engine/pattern.ts'
import type { Term } from '../../../engine/term.ts'
import type { Flaw } from '../../../findings.ts'
import { quoted } from '../../../quoted.ts'

/** How many terms away a word can still bear on a number. */
export const REACH = 16

/** A number in digits or words. `next` is the index of the term after it. */
export interface Numeral {
  value: Ratio
  next: number
  /** Said as a part of something: `half`, `3/4`. */
  isFraction?: boolean
  flaw?: Flaw
}

export function parseNumeral(terms: Term[], at: number, decimalComma: boolean): Numeral | undefined {
  const whole = fits(terms[at], 'number') ? inDigits(terms, at, decimalComma) : inWords(terms, at)
  const numeral = withFraction(terms, whole, at)
  if (!numeral) return undefined
  const scaleAt = numeral.next + (numeral.isFraction && fits(terms[numeral.next], 'article') ? 1 : 0)
  const scale = terms[scaleAt]?.roles.get('scale')
  if (!scale || meansMinutes(terms, at, scaleAt)) return numeral
  return { ...numeral, value: times(numeral.value, parseRatio(scale)), next: scaleAt + 1, isFraction: false }
}

/** `30m` is a time in `every 30m` and `30m apart`, and otherwise thirty million. */
function meansMinutes(terms: Term[], from: number, at: number): boolean {
  if (terms[at]?.text !== 'm' || fits(terms[at + 1], 'token|dollar|of|worth')) return false
  const before = terms.slice(Math.max(0, from - REACH), from).filter((term) => !fits(term, 'filler'))
  return (
    fits(terms[at + 1], 'apart|expiry') ||
    fits(before.at(-1), 'every|over|within|in|expiry|apart|unit|next') ||
    (fits(before.at(-1), 'for|of') && contains(before, 'expiry|every|apart'))
  )
}

function inDigits(terms: Term[], at: number, decimalComma: boolean): Numeral {
  const { text, start } = terms[at] as Term
  const number = parseTypedNumber(text.replace(/ +/g, ' '), { decimalComma })
  if (!number.ok) return { value: ratio(0n), next: at + 1, flaw: refuse(number.reason) }
  // In `swap.5 ETH` and `ETH ,5` the mark may be punctuation.
  const mayBePunctuation =
    text[0] === ',' || (text[0] === '.' && terms[at - 1]?.end === start && /[a-z]$/.test(terms[at - 1]?.text ?? ''))
  const doubt: Flaw = { code: 'ambiguous.twoReadings', params: { value: quoted(text), number: number.value } }
  return {
    value: parseRatio(number.value),
    next: at + 1,
    flaw: number.ambiguous || mayBePunctuation ? doubt : undefined,
  }
}

export function refuse(reason: MarketMessage): Flaw {
  return { code: isRefusedAsTooLarge(reason) ? 'bad_amount.hugeNumber' : 'bad_amount.number', params: { reason } }
}

function inWords(terms: Term[], from: number): Numeral | undefined {
  let [total, group, room, lastScale] = [0n, 0n, 100n, 10n ** 15n]
  let at = from
  if (fits(terms[at], 'article') && fits(terms[at + 1], 'scale')) [group, at] = [1n, at + 1]
  else if (fits(terms[at], "'hundred|'thousand")) group = 1n
  for (; ; at++) {
    const digit = terms[at]?.roles.get('digit')
    const scale = BigInt(terms[at]?.roles.get('scale') ?? 0)
    if (digit && BigInt(digit) < room) {
      group += BigInt(digit)
      room = BigInt(digit) >= 20n ? 10n : 0n
    } else if (scale === 100n && group > 0n && group < 100n) [group, room] = [group * 100n, 100n]
    else if (scale > 100n && scale < lastScale && group > 0n) {
      ;[total, group, room, lastScale] = [total + group * scale, 0n, 100n, scale]
    } else if (!(at > from && terms[at]?.text === 'and' && room === 100n && fits(terms[at + 1], 'digit'))) break
  }
  let decimals = ''
  if (terms[at]?.text === 'point' && fits(terms[at + 1], 'digit')) {
    for (at++; fits(terms[at], 'digit'); at++) decimals += terms[at]?.roles.get('digit')
  }
  return at > from ? { value: parseRatio(`${total + group}.${decimals}0`), next: at } : undefined
}

/** `half`, `a quarter`, `three quarters`, `3/4`, `1 1/2` and `two and a half`. */
function withFraction(terms: Term[], whole: Numeral | undefined, from: number): Numeral | undefined {
  const at = whole?.next ?? from + (fits(terms[from], 'article') ? 1 : 0)
  const { numerator, denominator } = whole?.value ?? ratio(1n)
  const isSlashed = whole && fits(terms[at], 'slash') && /^[1-9]\d?$/.test(terms[at + 1]?.text ?? '')
  const divisor = isSlashed ? terms[at + 1]?.text : terms[at]?.roles.get('fraction')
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
  if (whole && mixed && fits(terms[at + 3], 'token')) {
    return {
      ...whole,
      value: plus(whole.value, ratio(BigInt(mixed[1] ?? 0), BigInt(mixed[2] ?? 1))),
      next: at + 3,
      isFraction: true,
    }
  }
  if (whole && terms[at]?.text === 'and' && fits(terms[at + 1], 'article') && terms[at + 2]?.text === 'half') {
    // In `a million and a half`, the half is of the million.
    const half = ratio(BigInt(terms[at - 1]?.roles.get('scale') ?? 1), 2n)
    return { ...whole, value: plus(whole.value, half), next: at + 3 }
  }
  return whole
}
