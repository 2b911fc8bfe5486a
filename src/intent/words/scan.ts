import { plainCharacter } from '../../market/typed-number.ts'
import type { Span } from '../reading.ts'

export interface Piece extends Span {
  kind: 'ens' | 'address' | 'word' | 'number' | 'mark'
  text: string
}

const ENS = /(?<![\p{L}\p{N}_.-])([\p{L}\p{N}_][\p{L}\p{N}_-]*(?:\.[\p{L}\p{N}_-]+)*\.(?:eth|cb\.id))(?![\p{L}\p{N}])/u
const OTHER_PIECES = [
  /(0x[\p{L}\p{N}]+(?:(?:\.{2,}|…)[0-9a-f]*)?)/u,
  /((?<![\p{L}\p{N}])@[a-z][a-z\d]*_\w+|\$?(?:1inch|\d+:\d+|0x|us\$|w\/|\p{L}[\p{L}\p{M}\p{N}]*(?:'\p{L}+)?(?:\.[eb](?![\p{L}\p{N}]))?))/u,
  /((?:(?<!\.)\.|(?<!\S),)?\d+(?:[.,'_]\d+| +\d{3}(?!\d))*(?:e[+-]?\d+)?)/u,
  /(--?>|==?>|>>|<-|[<>]=|\S)/u,
]
const piecePattern = (ens: RegExp) => new RegExp([ens, ...OTHER_PIECES].map((part) => part.source).join('|'), 'gu')
const WITH_ENS = piecePattern(ENS)
/** Trying each word as a name is slow, and few sentences have one. */
const WITHOUT_ENS = piecePattern(/([^\s\S])/)
const INVISIBLE = /[\u200b-\u200f\u2060]|\p{Variation_Selector}/u
/** `1h30m` is two numbers with their units and `x10` a count, where `usd1` is one word. */
const UNIT_THEN_DIGIT = /^([dhm](?=\d+[hms])|x(?=\d+$))/

/** Splits text into words, numbers and marks, in lower-case ASCII where there is one. Offsets are into `text`. */
export function scan(text: string): Piece[] {
  // One UTF-16 unit for another, so that offsets hold.
  const plain = /[^ -~]/.test(text) ? text.replace(/[^ -@[-~]/g, plainUnit) : text.toLowerCase()
  const pieces: Piece[] = []
  const piece = plain.includes('.eth') || plain.includes('.cb.id') ? WITH_ENS : WITHOUT_ENS
  piece.lastIndex = 0
  for (let match = piece.exec(plain); match; match = piece.exec(plain)) {
    const start = match.index
    const kind = match[3] ? 'word' : match[4] ? 'number' : match[1] ? 'ens' : match[2] ? 'address' : 'mark'
    const found = isDigit(plain.charCodeAt(start + 1)) && UNIT_THEN_DIGIT.test(match[0]) ? match[0].charAt(0) : match[0]
    piece.lastIndex = start + found.length
    const joinsWords = found === '-' && /^[a-z\d]-[a-z]$/.test(plain.slice(Math.max(0, start - 1), start + 2))
    if (!joinsWords) pieces.push({ kind, text: found, start, end: piece.lastIndex })
  }
  return pieces
}

const isDigit = (code: number) => code >= 48 && code <= 57

function plainUnit(unit: string): string {
  if (INVISIBLE.test(unit)) return ' '
  return unit === '₮' ? 't' : plainCharacter(unit).replace(/[A-Z]/, (letter) => letter.toLowerCase())
}
