import type { Draft } from '../draft.ts'
import { quoted } from '../quoted.ts'
import type { Entity, Span, Warning } from '../reading.ts'
import { is, type Role, type Term } from '../words/term.ts'
import { type Captures, couldMatch, matchAt, type Pattern } from './pattern.ts'

export interface Phrase extends Span {
  /** The nearest terms on either side that are still unread. */
  before?: Term
  after?: Term
}

/** A sentence being read. Each rule takes the terms that it understands; whatever is left at the end is reported. */
export class Sentence {
  readonly draft: Draft = { type: 'market' }
  readonly entities: Entity[] = []
  readonly warnings: Warning[] = []
  readonly text: string
  terms: Term[]
  private readonly present = new Set<Role>()

  constructor(text: string, terms: Term[]) {
    this.text = text
    this.terms = terms
    for (const term of terms) for (const role of term.roles.keys()) this.present.add(role)
  }

  /** Whether an unread term has one of these roles. */
  has(...roles: Role[]): boolean {
    return roles.some((role) => this.present.has(role)) && this.terms.some((term) => is(term, ...roles))
  }

  hasBefore({ start }: Span, ...roles: Role[]): boolean {
    return this.terms.some((term) => term.end <= start && is(term, ...roles))
  }

  /** Takes every match of `steps`, except those for which `read` returns false. */
  take(steps: Pattern, read: (captures: Captures, phrase: Phrase) => unknown = () => true): void {
    if (!couldMatch(steps, this.present)) return
    for (let at = 0; at < this.terms.length; at++) {
      const captures: Captures = {}
      const next = matchAt(steps, this.terms, at, captures)
      if (next <= at) continue
      const [first, last] = [this.terms[at], this.terms[next - 1]]
      if (!first || !last) continue
      const phrase = { start: first.start, end: last.end, before: this.terms[at - 1], after: this.terms[next] }
      if (read(captures, phrase) !== false) this.terms.splice(at, next - at--)
    }
  }

  /** Visits every match of `steps` and leaves it in place. */
  look(steps: Pattern, visit: (captures: Captures, phrase: Phrase) => void): void {
    this.take(steps, (captures, phrase) => {
      visit(captures, phrase)
      return false
    })
  }

  replace(term: Term, replacement: Term): void {
    this.terms[this.terms.indexOf(term)] = replacement
    for (const role of replacement.roles.keys()) this.present.add(role)
  }

  /** Fills a field and marks its words, unless the sentence has already given it another value. */
  state<Field extends keyof Draft>(field: Field, value: NonNullable<Draft[Field]>, type: Entity['type'], span: Span) {
    if (this.draft[field] === undefined) {
      this.draft[field] = value
      this.mark(type, String(value), span)
    } else if (this.draft[field] !== value) {
      this.warn('ambiguous', span, `${this.quote(span)} disagrees with an earlier part of the sentence.`)
    }
  }

  mark(type: Entity['type'], value: string, span: Span): void {
    this.entities.push({ type, value, raw: this.raw(span), start: span.start, end: span.end })
  }

  warn(code: Warning['code'], { start, end }: Span, message: string): void {
    const isCovered = this.warnings.some((warning) => warning.start <= start && warning.end >= end)
    if (!isCovered) this.warnings.push({ code, message, start, end })
  }

  /** The value of a quantity, once anything wrong with it has been reported. Undefined if it cannot be used. */
  valueOf(term: Term, allowZero = false): string | undefined {
    const [value] = term.roles.values()
    const invalid =
      term.roles.get('invalid') ?? (value === '0' && !allowZero && `${this.quote(term)} must be more than zero.`)
    const doubt = term.roles.get('doubt')
    if (invalid) this.warn('bad_amount', term, invalid)
    else if (doubt) this.warn('ambiguous', term, doubt)
    return invalid ? undefined : value
  }

  raw({ start, end }: Span): string {
    return this.text.slice(start, end)
  }

  quote(span: Span): string {
    return quoted(this.raw(span))
  }
}

export function spanning(first: Span, last: Span): Span {
  return { start: Math.min(first.start, last.start), end: Math.max(first.end, last.end) }
}
