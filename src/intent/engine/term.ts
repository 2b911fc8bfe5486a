import type { Flaw } from '../findings.ts'
import type { Action, Direction } from '../frame.ts'
import type { Span } from '../reading.ts'
import type { Role } from './role.ts'

/** A word or phrase. */
export interface Term extends Span {
  /** In lower case. */
  text: string
  /** Every role that it could play, with its value in that role. */
  roles: ReadonlyMap<Role, string>
  /** What is wrong or doubtful about a quantity. */
  flaw?: Flaw
}

/** One term, in the one given role, that covers the span. */
export function recast({ text, start, end }: Omit<Term, 'roles'>, role: Role, value = ''): Term {
  return { text, start, end, roles: new Map([[role, value]]) }
}

export function withRole(term: Term, role: Role, value = ''): Term {
  return { ...term, roles: new Map(term.roles).set(role, value) }
}

export function withoutRole(term: Term, role: Role): Term {
  const roles = new Map(term.roles)
  roles.delete(role)
  return roles.size > 0 ? { ...term, roles } : recast(term, 'unknown')
}

export const getSymbol = (term: Term | undefined) => term?.roles.get('token')

/** Whether the term is a token's symbol, and not one of its names. */
export const isSymbol = (term: Term | undefined) => !!term && getSymbol(term) === term.text.toUpperCase()

/** A quantity's number, as a plain decimal. */
export const getDecimal = (term: Term) => [...term.roles.values()][0] ?? ''

export function getAction(verb: Term | undefined): Action | undefined {
  const action = verb?.roles.get('verb') ?? verb?.roles.get('weakVerb')
  return (action as Action | undefined) ?? (verb?.roles.has('quote') ? 'swap' : undefined)
}

/** `up` for `rises`, `at least` and `or more`; `down` for their opposites. */
export function getDirection(term: Term | undefined): Direction | undefined {
  return (term?.roles.get('moves') ?? term?.roles.get('bound') ?? term?.roles.get('orBeyond')) as Direction | undefined
}

export function spanning(first: Span, last: Span): Span {
  return { start: Math.min(first.start, last.start), end: Math.max(first.end, last.end) }
}
