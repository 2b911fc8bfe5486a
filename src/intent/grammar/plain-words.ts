import { Role } from '../words/role.ts'
import { is, isAny, isMute, type Term } from '../words/term.ts'
import { binds, wants } from './binding.ts'
import { type Clause, clausesOf, has } from './clauses.ts'
import { SIZES } from './legs.ts'

const PREPOSITIONS: Role[] = [Role.to, Role.for, Role.with, Role.from, Role.of, Role.in, Role.on, Role.at]
const GLUE: Role[] = [
  ...PREPOSITIONS,
  Role.filler,
  Role.article,
  Role.own,
  Role.subject,
  Role.copula,
  Role.mood,
  Role.recalled,
  Role.reason,
]

const plainKind = (term: Term | undefined) => term?.roles.get(Role.unknown)

/**
 * Drops the words of `plain-english.ts` where they cannot be a name. The sentence must have an amount, a quote or `my`
 * in it: without one, strange words are often all that tells gossip from an order.
 */
export function withoutPlainWords(terms: Term[]): Term[] {
  if (!terms.some(plainKind) || !has(terms, ...SIZES, Role.quote, Role.own)) return terms
  const [, secondToken] = terms.filter((term, at) => is(term, Role.token, Role.address) && !is(terms[at - 1], Role.on))
  const talk = secondToken ? clausesOf(terms).flatMap((clause) => talkIn(clause, secondToken)) : []
  const spoken = terms.filter((term) => !talk.includes(term) && !isMute(term))
  const padding = spoken.filter((term, at) => isPadding(spoken[at - 1], term, spoken[at + 1], !secondToken))
  return terms.filter((term) => !talk.includes(term) && !padding.includes(term))
}

/** A whole clause of small talk, or the small talk that ends one once both tokens are named. */
function talkIn({ words, end }: Clause, secondToken: Term): Term[] {
  const from = words.findLastIndex((_, at) => !isChat(words, at)) + 1
  const tail = words.slice(from)
  const [first, second] = tail
  // One word alone may be a name.
  if (!first || !second || !tail.some(plainKind) || end?.text === '?') return []
  if (from > 0 && (first.start < secondToken.end || is(first, Role.copula, Role.weakVerb))) return []
  // `for peace of mind` and `to sleep well` give a purpose, where `at the party` gives a time.
  const isPurpose = is(first, Role.for) || (is(first, Role.to) && tail.length > 2 && plainKind(second))
  return isPurpose || !isAny(first, PREPOSITIONS) ? tail : []
}

function isChat(words: Term[], at: number): boolean {
  const [before, term, after] = [words[at - 1], words[at] as Term, words[at + 1]]
  if (binds(term, at, words) || is(term, Role.token, Role.verb) || term.text === 'first') return false
  if (is(term, Role.unknown)) return /^(talk|padding)$/.test(plainKind(term) ?? '')
  // `gotta pay the debt` is a reason, where `pay the debt` is a second action.
  if (is(term, Role.weakVerb)) return wants(term) || /^(gotta|(need|time) to)$/.test(before?.text ?? '')
  return term.text === 'no' ? !!plainKind(after) : isAny(term, GLUE)
}

/** Whether a word between these two is harmless, and can be no token, no part of a token's name and no network. */
function isPadding(before: Term | undefined, term: Term, after: Term | undefined, lacksToken: boolean): boolean {
  if (plainKind(term) === 'epithet') {
    const describes =
      is(after, Role.number, Role.of, Role.amountLabel, Role.gained) ||
      (is(after, Role.token) && !is(before, Role.to, Role.for))
    return describes && !lacksToken
  }
  if (plainKind(term) !== 'padding' || is(before, Role.on) || is(after, Role.token)) return false
  if (is(after, Role.verb, Role.limit, Role.twap, Role.howMuch)) return true
  if (lacksToken) return is(before, Role.token, Role.chain) && !after
  const opensSlot = isAny(before, [...SIZES, Role.own, Role.and, Role.slash, Role.to, Role.with, Role.from])
  return !opensSlot || (!!after && !is(after, Role.pause, Role.and, Role.on, Role.for))
}
