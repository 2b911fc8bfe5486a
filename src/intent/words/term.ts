import type { Span } from '../reading.ts'
import { Role } from './role.ts'
import { type RoleSet, Roles } from './role-set.ts'

/** A word or phrase, with every role that it could play and its value in that role. */
export interface Term extends Span {
  /** In lower case. */
  text: string
  roles: Roles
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

/** As `isAny`, in one step however many roles there are. */
export function isAmong(term: Term | undefined, roles: RoleSet): boolean {
  return !!term && term.roles.meets(roles)
}

export const symbolOf = (term: Term | undefined) => term?.roles.get(Role.token)

/** Whether the term is a token's symbol, and not one of its names. */
export function isSymbol(term: Term | undefined): boolean {
  return !!term && symbolOf(term) === term.text.toUpperCase()
}

/** One term, in the one given role, that covers `first` to `last`. */
export function recast(first: Term, last: Term, role: Role, value = ''): Term {
  return { text: first.text, start: first.start, end: last.end, roles: new Roles(role, value) }
}

export function withRoles({ text, start, end }: Term, roles: Roles): Term {
  return { text, start, end, roles }
}

export function withRole(term: Term, role: Role, value = ''): Term {
  return withRoles(term, new Roles(role, value, term.roles))
}

export function withoutRole(term: Term, role: Role): Term {
  return withRoles(term, term.roles.without(role) ?? new Roles(Role.unknown))
}

/** Filler, or an article that counts nothing. */
export function isMute(term: Term): boolean {
  return is(term, Role.filler, Role.article) && !is(term, Role.token, Role.number, Role.period)
}

export function actionOf(verb: Term | undefined): string | undefined {
  return verb?.roles.get(Role.verb) ?? verb?.roles.get(Role.weakVerb) ?? (is(verb, Role.quote) ? 'swap' : undefined)
}

/** Whether the term is a verb with one of these actions. */
export function does(verb: Term | undefined, a: string, b?: string, c?: string): boolean {
  const action = actionOf(verb)
  return !!action && (action === a || action === b || action === c)
}
