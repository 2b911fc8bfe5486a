import { plainCharacter } from '../../market/typed-number.ts'
import type { Span } from '../reading.ts'

const KINDS = ['ens', 'address', 'word', 'number', 'mark'] as const

export interface Piece extends Span {
  kind: (typeof KINDS)[number]
  text: string
}

const PIECE = new RegExp(
  [
    /(?<![\p{L}\p{N}_.-])([\p{L}\p{N}_][\p{L}\p{N}_-]*(?:\.[\p{L}\p{N}_-]+)*\.(?:eth|cb\.id))(?![\p{L}\p{N}])/u,
    /(0x[\p{L}\p{N}]+(?:(?:\.{2,}|…)[0-9a-f]*)?)/u,
    /(\$?(?:1inch|\d+:\d+|0x|us\$|w\/|\p{L}[\p{L}\p{M}\p{N}]*(?:'\p{L}+)?(?:\.[eb](?![\p{L}\p{N}]))?))/u,
    /((?:(?<!\.)\.|(?<!\S),)?\d+(?:[.,'_]\d+| +\d{3}(?!\d))*(?:e[+-]?\d+)?)/u,
    /(--?>|==?>|>>|<-|[<>]=|\S)/u,
  ]
    .map((part) => part.source)
    .join('|'),
  'gu',
)
const INVISIBLE = /[\u200b-\u200f\u2060]|\p{Variation_Selector}/u
/** `1h30m` is two numbers with their units, where `usd1` is one word. */
const UNIT_THEN_DIGIT = /^[dhm](?=\d+[hms])/

/** Splits text into words, numbers and marks, in lower-case ASCII where there is one. Offsets are into `text`. */
export function scan(text: string): Piece[] {
  // One UTF-16 unit for another, so that offsets hold.
  const plain = text
    .replace(/[^ -~]/g, (unit) => (INVISIBLE.test(unit) ? ' ' : unit === '₮' ? 't' : plainCharacter(unit)))
    .replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
  const pieces: Piece[] = []
  PIECE.lastIndex = 0
  for (let match = PIECE.exec(plain); match; match = PIECE.exec(plain)) {
    const start = match.index
    const kind = KINDS.find((_, index) => match[index + 1]) ?? 'mark'
    const found = UNIT_THEN_DIGIT.exec(match[0])?.[0] ?? match[0]
    PIECE.lastIndex = start + found.length
    const joinsWords = found === '-' && /^[a-z\d]-[a-z]$/.test(plain.slice(Math.max(0, start - 1), start + 2))
    if (!joinsWords) pieces.push({ kind, text: found, start, end: PIECE.lastIndex })
  }
  return pieces
}
