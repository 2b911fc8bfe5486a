import { contains, fits } from '../../../engine/pattern.ts'
import type { Term } from '../../../engine/term.ts'
import { isMute, SIZE, wants } from '../words/lexicon.ts'
import { binds, type Clause, splitClauses } from './clauses.ts'

const PREPOSITIONS = 'to|for|with|from|of|in|on|at'
const GLUE = `${PREPOSITIONS}|filler|article|own|subject|copula|mood|recalled|reason` as const

const getKind = (term: Term | undefined) => term?.roles.get('unknown')

/**
 * Drops the words of `plain-english.ts` where they cannot be a name. The sentence must have an amount, a quote or `my`
 * in it: without one, strange words are often all that tells gossip from an order.
 */
export function withoutPlainWords(terms: Term[]): Term[] {
  if (!terms.some(getKind) || !contains(terms, `${SIZE}|quote|own`)) return terms
  const [, secondToken] = terms.filter((term, at) => fits(term, 'token|address') && !fits(terms[at - 1], 'on'))
  const talk = secondToken ? splitClauses(terms).flatMap((clause) => findTalk(clause, secondToken)) : []
  const spoken = terms.filter((term) => !talk.includes(term) && !isMute(term))
  const padding = spoken.filter((term, at) => isPadding(spoken[at - 1], term, spoken[at + 1], !secondToken))
  return terms.filter((term) => !talk.includes(term) && !padding.includes(term))
}

/** A whole clause of small talk, or the small talk that ends one once both tokens are named. */
function findTalk({ words, end }: Clause, secondToken: Term): Term[] {
  const from = words.findLastIndex((_, at) => !isChat(words, at)) + 1
  const tail = words.slice(from)
  const [first, second] = tail
  // One word alone may be a name.
  if (!first || !second || !tail.some(getKind) || end?.text === '?') return []
  if (from > 0 && (first.start < secondToken.end || fits(first, 'copula|weakVerb'))) return []
  // `for peace of mind` and `to sleep well` give a purpose, where `at the party` gives a time.
  const isPurpose = fits(first, 'for') || (fits(first, 'to') && tail.length > 2 && getKind(second))
  return isPurpose || !fits(first, PREPOSITIONS) ? tail : []
}

function isChat(words: Term[], at: number): boolean {
  const [before, term, after] = [words[at - 1], words[at] as Term, words[at + 1]]
  if (binds(term, at, words) || fits(term, 'token|verb') || term.text === 'first') return false
  if (fits(term, 'unknown')) return /^(talk|padding)$/.test(getKind(term) ?? '')
  // `gotta pay the debt` is a reason, where `pay the debt` is a second action.
  if (fits(term, 'weakVerb')) return wants(term) || /^(gotta|(need|time) to)$/.test(before?.text ?? '')
  return term.text === 'no' ? !!getKind(after) : fits(term, GLUE)
}

/** Whether a word between these two is harmless, and can be no token, no part of a token's name and no network. */
function isPadding(before: Term | undefined, term: Term, after: Term | undefined, lacksToken: boolean): boolean {
  if (getKind(term) === 'epithet') {
    const describes = fits(after, 'number|of|amountLabel|gained') || (fits(after, 'token') && !fits(before, 'to|for'))
    return describes && !lacksToken
  }
  if (getKind(term) !== 'padding' || fits(before, 'on') || fits(after, 'token')) return false
  if (fits(after, 'verb|limit|twap|howMuch')) return true
  if (lacksToken) return fits(before, 'token|chain') && !after
  const opensSlot = fits(before, `${SIZE}|own|and|slash|to|with|from`)
  return !opensSlot || (!!after && !fits(after, 'pause|and|on|for'))
}
