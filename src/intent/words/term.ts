import type { Span } from '../reading.ts'
import type { VOCABULARY } from './vocabulary.ts'

/** `wordlike` is a symbol that is also English. */
type NameRole = 'token' | 'wordlike' | 'chain' | 'otherChain' | 'venue' | 'ownVenue' | 'address' | 'ens' | 'cashtag'
/** `period` is in seconds. `invalid` and `doubt` hold a message about a number. */
type QuantityRole = 'number' | 'usd' | 'percent' | 'bps' | 'period' | 'invalid' | 'doubt'

/** An `interjection`, such as an emoji, is filler that also ends a clause. */
export type Role = keyof typeof VOCABULARY | NameRole | QuantityRole | 'filler' | 'interjection' | 'unknown'

/** A word or phrase, with every role that it could play and its value in that role. */
export interface Term extends Span {
  /** In lower case. */
  text: string
  roles: ReadonlyMap<Role, string>
}

/** Whether the term can play one of these roles. Called hundreds of times a sentence, so it builds no array. */
export function is(term: Term | undefined, a: Role, b?: Role, c?: Role, d?: Role): boolean {
  if (!term) return false
  const { roles } = term
  return roles.has(a) || (!!b && roles.has(b)) || (!!c && roles.has(c)) || (!!d && roles.has(d))
}

export function isAny(term: Term | undefined, roles: readonly Role[]): boolean {
  if (term) for (let at = 0; at < roles.length; at++) if (term.roles.has(roles[at] as Role)) return true
  return false
}

/** As `isAny`, and quicker for many roles. */
export function isAmong(term: Term, roles: ReadonlySet<string>): boolean {
  for (const role of term.roles.keys()) if (roles.has(role)) return true
  return false
}

/** Whether the term is a token's symbol, and not one of its names. */
export function isSymbol(term: Term | undefined): boolean {
  return !!term && term.roles.get('token') === term.text.toUpperCase()
}

/** One term, in the one given role, that covers `first` to `last`. */
export function recast(first: Term, last: Term, role: Role, value = ''): Term {
  return { text: first.text, start: first.start, end: last.end, roles: new Map<Role, string>().set(role, value) }
}

export function withRole(term: Term, role: Role, value = ''): Term {
  return { ...term, roles: new Map(term.roles).set(role, value) }
}

export function withoutRole(term: Term, role: Role): Term {
  const roles = new Map(term.roles)
  roles.delete(role)
  return { ...term, roles: roles.size ? roles : roles.set('unknown', '') }
}
