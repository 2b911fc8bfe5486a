import { plainCharacter } from '../../market/typed-number.ts'
import type { Span } from '../reading.ts'

export interface Piece extends Span {
  kind: 'ens' | 'address' | 'word' | 'number' | 'mark'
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
const SPACE = 32
const INVISIBLE = /[\u200b-\u200f\u2060]|\p{Variation_Selector}/u
/** `1h30m` is two numbers with their units and `x10` a count, where `usd1` is one word. */
const UNIT_THEN_DIGIT = /^([dhm](?=\d+[hms])|x(?=\d+$))/

/** Splits text into words, numbers and marks, in lower-case ASCII where there is one. Offsets are into `text`. */
export function scan(text: string): Piece[] {
  // One UTF-16 unit for another, so that offsets hold.
  const plain = /[^ -~]/.test(text) ? text.replace(/[^ -@[-~]/g, plainUnit) : text.toLowerCase()
  const pieces: Piece[] = []
  // Trying each word as a name is slow, and few sentences have one.
  const firstKind = plain.includes('.eth') || plain.includes('.cb.id') ? 0 : 1
  for (let start = 0; start < plain.length; start++) {
    if (plain.charCodeAt(start) === SPACE) continue
    const piece = simpleWordAt(plain, start) ?? pieceAt(plain, start, firstKind)
    const joinsWords =
      piece.text === '-' && /^[a-z\d]-([a-z]|(?<=c-)2)$/.test(plain.slice(Math.max(0, start - 1), start + 2))
    if (!joinsWords) pieces.push(piece)
    start = piece.end - 1
  }
  return pieces
}

/** Most pieces are a few letters before a space, which needs no regular expression. */
function simpleWordAt(plain: string, start: number): Piece | undefined {
  let end = start
  while (end < plain.length && isLetter(plain.charCodeAt(end))) end++
  const isWhole = end > start && (end === plain.length || plain.charCodeAt(end) === SPACE)
  return isWhole ? { kind: 'word', text: plain.slice(start, end), start, end } : undefined
}

function pieceAt(plain: string, start: number, firstKind: number): Piece {
  for (let at = firstKind; ; at++) {
    const { kind, shape } = KINDS[at] as (typeof KINDS)[number]
    shape.lastIndex = start
    if (!shape.test(plain)) continue
    const found = plain.slice(start, shape.lastIndex)
    const text =
      found.length > 1 && isDigit(found.charCodeAt(1)) && UNIT_THEN_DIGIT.test(found) ? found.charAt(0) : found
    return { kind, text, start, end: start + text.length }
  }
}

const isLetter = (code: number) => code >= 97 && code <= 122
const isDigit = (code: number) => code >= 48 && code <= 57

function plainUnit(unit: string): string {
  if (INVISIBLE.test(unit)) return ' '
  return unit === '₮' ? 't' : plainCharacter(unit).replace(/[A-Z]/, (letter) => letter.toLowerCase())
}
