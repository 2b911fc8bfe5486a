import { plainCharacter } from '../../../market/typed-number.ts'
import type { Span } from '../../reading.ts'
import { SYMBOLS } from '../../symbols.ts'

export interface Piece extends Span {
  /** In lower case, with its accents. */
  exact: string
  /** Without them. */
  bare: string
  kind: 'word' | 'number' | 'address' | 'cashtag' | 'tag' | 'mark'
}

const ODD_SYMBOLS = [...SYMBOLS].filter((symbol) => /[\d.]/.test(symbol)).sort((a, b) => b.length - a.length)
const LETTER = '(?:(?!\\p{Script=Han})[\\p{L}\\p{M}])'
/** Chinese has no spaces, so each character is a piece, and the longest known phrase finds its words. */
const PIECE = new RegExp(
  [
    '(?<address>https?://[!-~]+|(?:[a-z\\d-]+:)?0x[a-z\\d]+|[a-z\\d_][\\w-]*(?:\\.[\\w-]+)*\\.(?:eth|cb\\.id)(?![a-z\\d]))',
    `(?<cashtag>(?<![\\da-z])\\$(?:${ODD_SYMBOLS.join('|').replaceAll('.', '\\.')}|[a-z]+)(?![a-z\\d]))`,
    '(?<tag>[@#][a-z]\\w*(?![\\w-]*\\.eth))',
    `(?<word>(?:${ODD_SYMBOLS.join('|').replaceAll('.', '\\.')})(?![a-z\\d])|${LETTER}+|\\p{Script=Han})`,
    "(?<number>\\d+(?:[.,'_:]\\d+| \\d{3}(?!\\d))*)",
    '(?<mark>-+>|=>|\\S)',
  ].join('|'),
  'giu',
)
const MARKS: Record<string, string> = { '。': '.', '¿': ' ', '¡': ' ', '«': '"', '»': '"', '„': '"' }
/** An apostrophe or a hyphen inside a word, as in `d'ETH` and `vends-moi`. */
const JOINER = /(?<=\p{L})['’-](?=\p{L})(?![\w-]*(?:\.eth|:0x))/gu

export function cutPieces(text: string): Piece[] {
  // One UTF-16 unit for another, so that offsets hold. A Chinese comma stays, as it never joins digits.
  const plain = text
    .replace(/[^ -~，、]/g, (unit) => MARKS[unit] ?? (/\p{Cf}/u.test(unit) ? ' ' : plainCharacter(unit)))
    .replace(JOINER, ' ')
  return [...plain.matchAll(PIECE)].map(({ 0: written, index: start, groups = {} }) => {
    const kind = (['address', 'cashtag', 'tag', 'word', 'number'] as const).find((name) => groups[name]) ?? 'mark'
    const exact =
      kind === 'address'
        ? written
        : written
            .replace(/[，、]/, ',')
            .toLowerCase()
            .normalize()
    const bare = exact.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss')
    return { kind, exact, bare, start, end: start + written.length }
  })
}
