import { Role } from '../words/role.ts'
import { PARTICLES } from '../words/side-words.ts'
import { is, isMute, recast, type Term } from '../words/term.ts'

export function withoutFiller(terms: Term[]): Term[] {
  const said = withoutAsker(terms)
  let tokens = 0
  for (const term of said) if (is(term, Role.token, Role.address)) tokens++
  const kept: Term[] = []
  for (let at = 0; at < said.length; at++) {
    const term = said[at] as Term
    if (!isMute(term)) kept.push(term)
    else if (term.text === 'should' && is(said[at + 1], Role.token)) kept.push(recast(term, term, Role.when))
    else if (tokens < 2 && standsForName(said[at - 1], term, said[at + 1])) kept.push(recast(term, term, Role.unknown))
  }
  return kept
}

/** In `swap 100 USDC for DEAL`, what is elsewhere filler stands where the missing token should. */
function standsForName(before: Term | undefined, term: Term, after: Term | undefined): boolean {
  if (!is(term, Role.filler) || !is(before, Role.number, Role.to, Role.for, Role.of) || PARTICLES.has(term.text))
    return false
  const endsLeg =
    !after || is(after, Role.pause, Role.on) || (is(before, Role.number) && is(after, Role.to, Role.for, Role.with))
  return endsLeg && /^[a-z]+$/.test(term.text)
}

/** In `our DAO needs to sell`, who asks changes nothing. */
function withoutAsker(terms: Term[]): Term[] {
  const wishAt = terms.findIndex((term) => term.roles.has(Role.wish))
  if (wishAt < 1 || !is(terms[wishAt - 1], Role.unknown, Role.person)) return terms
  const from = wishAt - (is(terms[wishAt - 2], Role.own) ? 2 : 1)
  const opensClause = from === 0 || is(terms[from - 1], Role.pause, Role.and, Role.filler, Role.article)
  return opensClause ? terms.toSpliced(from, wishAt - from) : terms
}
