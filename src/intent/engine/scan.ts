import { plainCharacter } from '../../market/typed-number.ts'
import type { Span } from '../reading.ts'

export interface Piece extends Span {
  kind: 'ens' | 'address' | 'word' | 'number' | 'mark' | 'moment'
  text: string
}

const ENS = /(?<![\p{L}\p{N}_.-])[\p{L}\p{N}_][\p{L}\p{N}_-]*(?:\.[\p{L}\p{N}_-]+)*\.(?:eth|cb\.id)(?![\p{L}\p{N}])/uy
/** In the order in which they are tried. */
const KINDS: { kind: Piece['kind']; shape: RegExp }[] = [
  { kind: 'ens', shape: ENS },
  { kind: 'address', shape: /0x[\p{L}\p{N}]+(?:(?:\.{2,}|…)[0-9a-f]*)?/uy },
  {
    kind: 'word',
    shape:
      /(?<![\p{L}\p{N}])@(?:[a-z][a-z\d]*_\w+|0x[a-z]*[g-z]\w*)|\$?(?:1inch|\d+:\d+|0x|us\$|(?:au?|ca?|r|hk|nz|sg?|mx)\$(?=\d)|w\/|\p{L}[\p{L}\p{M}\p{N}]*(?:'\p{L}+)?(?:\.[eb](?![\p{L}\p{N}]))?)/uy,
  },
  { kind: 'number', shape: /(?:(?<!\.)\.|(?<!\S),)?\d+(?:[.,'_]\d+| +\d{3}(?!\d))*(?:e[+-]?\d+)?/y },
  { kind: 'mark', shape: /--?>|==?>|>>|<-|[<>]=|./suy },
]
const INVISIBLE = /[\u200b-\u200f\u2060]|\p{Variation_Selector}/u
/** `1h30m` is two numbers with their units and `x10` a count, where `usd1` is one word. */
const UNIT_THEN_DIGIT = /^([dhm](?=\d+[hms])|x(?=\d+$))/

/** Splits text into words, numbers and marks, in lower-case ASCII where there is one. Offsets are into `text`. */
export function scan(text: string): Piece[] {
  // One UTF-16 unit for another, so that offsets hold.
  const plain = text.replace(/[^ -~]/g, toPlainUnit).replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
  const pieces: Piece[] = []
  for (let start = 0; start < plain.length; start++) {
    if (plain[start] === ' ') continue
    const piece = scanPiece(plain, start)
    const joinsWords =
      piece.text === '-' && /^[a-z\d]-([a-z]|(?<=c-)2)$/.test(plain.slice(Math.max(0, start - 1), start + 2))
    if (!joinsWords) pieces.push(piece)
    start = piece.end - 1
  }
  return pieces
}

function scanPiece(plain: string, start: number): Piece {
  for (const { kind, shape } of KINDS) {
    shape.lastIndex = start
    const found = shape.exec(plain)?.[0]
    if (!found) continue
    const text = UNIT_THEN_DIGIT.test(found) ? found.charAt(0) : found
    return { kind, text, start, end: start + text.length }
  }
  return { kind: 'mark', text: plain.charAt(start), start, end: start + 1 }
}

function toPlainUnit(unit: string): string {
  if (INVISIBLE.test(unit)) return ' '
  return unit === '₮' ? 't' : plainCharacter(unit)
}
