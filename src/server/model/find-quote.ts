import type { Entity, Span } from '../../intent/reading.ts'
import { readVersion1 } from '../intent-api/version-1.ts'
import type { Claims } from './claims.ts'

type Role = 'amount' | 'sell' | 'buy' | 'chain'

/** The entity types that a model may assign. Prices, recipients and schedules come from the grammar alone. */
const ROLES = new Map<string, Role>([
  ['amount', 'amount'],
  ['usdAmount', 'amount'],
  ['percentAmount', 'amount'],
  ['sellToken', 'sell'],
  ['sellAddress', 'sell'],
  ['buyToken', 'buy'],
  ['buyAddress', 'buy'],
  ['chain', 'chain'],
])

/** A plain sentence for each role, in which the grammar can value the quoted words. */
const FRAMES: Record<Role, (words: string) => string> = {
  amount: (words) => `sell ${words} of ETH`,
  sell: (words) => `sell 1 ${words}`,
  buy: (words) => `buy 1 ${words}`,
  chain: (words) => `sell 1 ETH on ${words}`,
}

/** What would make a quote only part of a word or number: `100` in `$100`, `-100` or `1,100`; `USDC` in `USDC.e`. */
const JOINED_BEFORE = /([\p{sc=Latin}\p{N}\p{Sc}]|[-−.,'_])$/u
const JOINED_AFTER = /^([\p{sc=Latin}\p{N}\p{Sc}%万萬亿億千百]|[.,'_-][\p{sc=Latin}\p{N}])/u

export function getRole({ type }: { type: string }): Role | undefined {
  return ROLES.get(type)
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end
}

export function findOccurrences(text: string, quote: string): Span[] {
  const pattern = quote.trim().replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
  if (!pattern) return []
  return [...text.matchAll(new RegExp(pattern, 'giu'))].map(({ 0: raw, index }) => ({
    start: index,
    end: index + raw.length,
  }))
}

interface Grounds {
  /** What the grammar read. */
  known: Entity[]
  /** Where a quote may be taken from. */
  open: Span[]
}

/** The entity that a model's quote stands for, or undefined if those are not whole words of `text` with that meaning. */
export function findQuote(
  text: string,
  claim: Claims['entities'][number],
  { known, open }: Grounds,
): Entity | undefined {
  const role = getRole(claim)
  if (!role) return undefined
  // The model saw the text trimmed.
  const hint = (claim.start ?? 0) + text.search(/\S/)
  const [span] = findOccurrences(text, claim.raw)
    .filter((found) => isWhole(text, found, known) && open.some((words) => overlaps(words, found)))
    .sort((a, b) => Math.abs(a.start - hint) - Math.abs(b.start - hint))
  if (!span) return undefined

  const raw = text.slice(span.start, span.end)
  const isQuoted = (entity: Entity) => getRole(entity) === role && entity.raw === raw
  const inPlace = known.find((entity) => isQuoted(entity) && entity.start === span.start)
  if (inPlace) return inPlace
  const framed = readVersion1(FRAMES[role](raw))
  const entity = framed.intent === 'swap' && framed.warnings.length === 0 ? framed.entities.find(isQuoted) : undefined
  return entity && { ...entity, ...span }
}

function isWhole(text: string, span: Span, known: Entity[]): boolean {
  const read = known.find((entity) => overlaps(entity, span))
  if (read) return !!getRole(read) && read.start === span.start && read.end === span.end
  const before = text.slice(0, span.start)
  const after = text.slice(span.end)
  // A space joins only digits, as in `1 000`.
  const isNumber = /^\d/.test(text.slice(span.start))
  if (isNumber && (/\d\s$/.test(before) || /^\s\d/.test(after))) return false
  return !JOINED_BEFORE.test(before) && !JOINED_AFTER.test(after)
}
