import { is, isAny, type Role, type Term } from '../words/term.ts'
import { binds, wants } from './binding.ts'
import { type Clause, clausesOf, has } from './clauses.ts'

const SIZES: Role[] = ['number', 'usd', 'percent', 'all']
const PREPOSITIONS: Role[] = ['to', 'for', 'with', 'from', 'of', 'in', 'on', 'at']
const GLUE: Role[] = [...PREPOSITIONS, 'filler', 'article', 'own', 'subject', 'copula', 'mood', 'recalled', 'reason']

const plainKind = (term: Term | undefined) => term?.roles.get('unknown')
const isMute = (term: Term) => is(term, 'filler', 'article') && !is(term, 'token', 'number', 'period')

/**
 * Drops the words of `plain-english.ts` where they cannot be a name. The sentence must have an amount, a quote or `my`
 * in it: without one, strange words are often all that tells gossip from an order.
 */
export function withoutPlainWords(terms: Term[]): Term[] {
  if (!terms.some(plainKind) || !has(terms, ...SIZES, 'quote', 'own')) return terms
  const [, secondToken] = terms.filter((term, at) => is(term, 'token', 'address') && !is(terms[at - 1], 'on'))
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
  if (from > 0 && (first.start < secondToken.end || is(first, 'copula', 'weakVerb'))) return []
  // `for peace of mind` and `to sleep well` give a purpose, where `at the party` gives a time.
  const isPurpose = is(first, 'for') || (is(first, 'to') && tail.length > 2 && plainKind(second))
  return isPurpose || !isAny(first, PREPOSITIONS) ? tail : []
}

function isChat(words: Term[], at: number): boolean {
  const [before, term, after] = [words[at - 1], words[at] as Term, words[at + 1]]
  if (binds(term, at, words) || is(term, 'token', 'verb') || term.text === 'first') return false
  if (is(term, 'unknown')) return /^(talk|padding)$/.test(plainKind(term) ?? '')
  // `gotta pay the debt` is a reason, where `pay the debt` is a second action.
  if (is(term, 'weakVerb')) return wants(term) || /^(gotta|(need|time) to)$/.test(before?.text ?? '')
  return term.text === 'no' ? !!plainKind(after) : isAny(term, GLUE)
}

/** Whether a word between these two is harmless, and can be no token, no part of a token's name and no network. */
function isPadding(before: Term | undefined, term: Term, after: Term | undefined, lacksToken: boolean): boolean {
  if (plainKind(term) === 'epithet') {
    const describes =
      is(after, 'number', 'of', 'amountLabel', 'gained') || (is(after, 'token') && !is(before, 'to', 'for'))
    return describes && !lacksToken
  }
  if (plainKind(term) !== 'padding' || is(before, 'on') || is(after, 'token')) return false
  if (is(after, 'verb', 'limit', 'twap', 'howMuch')) return true
  if (lacksToken) return is(before, 'token', 'chain') && !after
  const opensSlot = isAny(before, [...SIZES, 'own', 'and', 'slash', 'to', 'with', 'from'])
  return !opensSlot || (!!after && !is(after, 'pause', 'and', 'on', 'for'))
}
