import { Role } from '../words/role.ts'
import type { RoleSet } from '../words/role-set.ts'
import { is, isAny, type Term } from '../words/term.ts'
import { tellsHolding } from './holdings.ts'

export interface Clause {
  words: Term[]
  /** The mark or conjunction that ends it. */
  end?: Term
}

export function clausesOf(terms: Term[]): Clause[] {
  let clause: Clause = { words: [] }
  const clauses = [clause]
  const startNext = () => {
    clause = { words: [] }
    clauses.push(clause)
  }
  let isQualified = false
  for (const term of terms) {
    // People leave out the comma: `ETH is mooning sell it`, `sell it for ETH I am done`.
    const before = clause.words.at(-1)
    const runsOn =
      is(term, Role.verb) || /^(move|put|turn|switch)$/.test(term.text)
        ? is(before, Role.mood) && !isQualified
        : is(term, Role.subject) && is(before, Role.token, Role.chain, Role.period)
    if (runsOn || is(term, Role.reason)) startNext()
    isQualified ||= is(term, Role.not, Role.ask, Role.when)
    if (is(term, Role.pause, Role.and, Role.interjection) || term.text === ':') {
      clause.end = term
      startNext()
    } else clause.words.push(term)
  }
  return clauses
}

export function has(words: Term[], ...roles: Role[]): boolean {
  return words.some((term) => isAny(term, roles))
}

export function hasAmong(words: Term[], roles: RoleSet): boolean {
  return words.some((term) => term.roles.meets(roles))
}

/** The index of the clause with the most of an order in it, or -1 if none has enough. */
export function findOrder(clauses: Clause[]): number {
  const scores = clauses.map(({ words }) => {
    const count = (...roles: Role[]) => Number(has(words, ...roles))
    const objects = count(Role.token, Role.address) + count(Role.number, Role.usd, Role.percent, Role.all)
    if (count(Role.verb, Role.quote)) return 1 + objects * 2 + count(Role.pronoun)
    return count(Role.past) || words.some(tellsHolding)
      ? 0
      : objects + count(Role.weakVerb) * (count(Role.pronoun, Role.amendment) + count(Role.to, Role.for, Role.with))
  })
  const best = Math.max(...scores)
  return best > 1 ? scores.indexOf(best) : -1
}
