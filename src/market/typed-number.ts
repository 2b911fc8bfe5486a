import type { MarketMessage } from './message.ts'
import { parseRatio, toDecimal } from './ratio.ts'

export type TypedNumber = { ok: true; value: string; ambiguous: boolean } | { ok: false; reason: MarketMessage }

const MAX_LENGTH = 200
/** Of either side of the point. No token amount has more: that is the length of the largest uint256. */
const MAX_DIGITS = 78
/** Most numbers are already in the form that is returned. */
const PLAIN = /^(0|[1-9]\d{0,30})(\.\d{0,30}[1-9])?$/
/** The start of a number with more than `MAX_DIGITS` whole digits, plain or grouped. */
const HUGE = /^\+?[1-9](\d{78}|\d{0,2}([.,'_ ]\d{3}){26})/
const SUFFIX_EXPONENTS: Record<string, number> = { k: 3, m: 6, mm: 6, mn: 6, b: 9, bn: 9 }
/** The zeros of the Arabic-Indic, Persian, Devanagari, Bengali, Thai and full-width digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10]
const MARKS: Record<string, string> = { '٫': '.', '٬': "'", '。': '.', '’': "'", '‘': "'", ʼ: "'", '−': '-' }

/** The ASCII form of a digit, letter, space or separator from another script or width. Anything else is kept. */
export function plainCharacter(character: string): string {
  const code = character.charCodeAt(0)
  if (/\s/.test(character)) return ' '
  const zero = ZEROS.find((start) => code >= start && code < start + 10)
  if (zero) return String(code - zero)
  if (code > 0xff00 && code < 0xff5f) return String.fromCharCode(code - 0xfee0)
  return MARKS[character] ?? character
}

/**
 * Reads a number as people type and paste it, in any locale, into a plain decimal.
 * `1,500` is always 1500 and `1.500` always 1.5; both are `ambiguous` to someone who writes a decimal comma.
 */
export function parseTypedNumber(text: string, { decimalComma = false }: { decimalComma?: boolean } = {}): TypedNumber {
  if (PLAIN.test(text)) return { ok: true, value: text, ambiguous: decimalComma && /^[1-9]\d{0,2}\.\d{3}$/.test(text) }
  const plain = [...text.slice(0, MAX_LENGTH).replace(/\p{Cf}/gu, '')].map(plainCharacter).join('').trim().toLowerCase()
  if (text.length > MAX_LENGTH) return refuse(HUGE.test(plain) ? 'numberTooLongAndLarge' : 'numberTooLong')
  if (!plain) return refuse('numberMissing')
  if (/^[-–—] ?[\d.,]/.test(plain)) return refuse('numberNegative')

  const [, written = '', exponent = '0', suffix = ''] =
    /^\+?([\d.,][\d.,'_ ]*)(?:e([+-]?\d+)|(k|m[mn]?|bn?))?$/.exec(plain) ?? []
  const digits = written.trimEnd()
  if (!/\d/.test(digits)) return refuse('notNumber')
  const decimal = withoutGrouping(digits) ?? withoutGrouping(digits.replace(/[.,]$/, ''))
  if (!decimal) return refuse('numberUnclear')

  const shift = Number(exponent) + (SUFFIX_EXPONENTS[suffix] ?? 0)
  if (Math.abs(shift) > MAX_LENGTH) return refuse(shift > 0 ? 'numberTooLarge' : 'numberTooSmall')
  const value = toDecimal(parseRatio(`${decimal}e${shift}`), decimal.length - Math.min(shift, 0))
  const [, fraction = ''] = value.split('.')
  if (isTooLarge(value)) return refuse('numberTooLarge')
  if (fraction.length > MAX_DIGITS) return refuse('numberTooPrecise')

  // `1000,000` is a decimal to some and a carelessly grouped million to the rest.
  const doubtful = decimalComma ? /^[1-9]\d{0,2}[.,]\d{3}$/ : /^[1-9]\d{3,},\d{3}$/
  return { ok: true, value, ambiguous: doubtful.test(digits) }
}

/** Whether a plain decimal has more whole digits than any token amount. */
export function isTooLarge(decimal: string): boolean {
  return decimal.length > MAX_DIGITS && !decimal.slice(0, MAX_DIGITS + 1).includes('.')
}

export function isRefusedAsTooLarge({ code }: MarketMessage): boolean {
  return code === 'numberTooLarge' || code === 'numberTooLongAndLarge'
}

function withoutGrouping(digits: string): string | undefined {
  if (!/^\d+\.\d+$/.test(digits) && isGrouped(digits)) return digits.replace(/\D/g, '')
  const [, whole = '', mark = '', fraction = ''] = /^(.*)([.,])((?:\d{3} )*\d*)$/.exec(digits) ?? []
  if (!mark) return /^\d+$/.test(digits) ? digits : undefined
  if (whole.includes(mark) || !(/^\d*$/.test(whole) || isGrouped(whole))) return undefined
  return `0${whole.replace(/\D/g, '')}.${fraction.replaceAll(' ', '')}0`
}

/** In threes with one separator throughout, or the Indian way: 12,34,567. */
function isGrouped(whole: string): boolean {
  return /^[1-9]\d{0,2}([.,'_ ])\d{3}(\1\d{3})*$/.test(whole) || /^[1-9]\d?(,\d\d)+,\d{3}$/.test(whole)
}

function refuse(code: MarketMessage['code']): TypedNumber {
  return { ok: false, reason: { code } }
}
