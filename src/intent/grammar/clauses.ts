import { is, isAny, type Role, type Term } from '../words/term.ts'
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
    const runsOn = is(term, 'verb')
      ? is(before, 'mood') && !isQualified
      : is(term, 'subject') && is(before, 'token', 'chain', 'period')
    if (runsOn || is(term, 'reason')) startNext()
    isQualified ||= is(term, 'not', 'ask', 'when')
    if (is(term, 'pause', 'and', 'interjection') || term.text === ':') {
      clause.end = term
      startNext()
    } else clause.words.push(term)
  }
  return clauses
}

export function has(words: Term[], ...roles: Role[]): boolean {
  return words.some((term) => isAny(term, roles))
}

/** The index of the clause with the most of an order in it, or -1 if none has enough. */
export function findOrder(clauses: Clause[]): number {
  const scores = clauses.map(({ words }) => {
    const count = (...roles: Role[]) => Number(has(words, ...roles))
    const objects = count('token', 'address') + count('number', 'usd', 'percent', 'all')
    if (count('verb', 'quote')) return 1 + objects * 2 + count('pronoun')
    return count('past') || words.some(tellsHolding)
      ? 0
      : objects + count('weakVerb') * (count('pronoun', 'amendment') + count('to', 'for', 'with'))
  })
  const best = Math.max(...scores)
  return best > 1 ? scores.indexOf(best) : -1
}
