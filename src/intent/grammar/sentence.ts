import type { Draft } from '../draft.ts'
import { quoted } from '../quoted.ts'
import type { Entity, Span, Warning } from '../reading.ts'
import type { Lexicon } from '../words/lexicon.ts'
import { Role } from '../words/role.ts'
import { is, isAny, recast, type Term } from '../words/term.ts'
import { type Captures, Contents, findMatch, type Pattern } from './pattern.ts'

/**
 * How often one rule may apply, and how many legs a sentence may have. Each costs at most a few passes over the terms,
 * so this is what keeps a reading linear in their number, and what ends every loop.
 */
export const MAX_REPEATS = 12

export interface Phrase extends Span {
  /** The nearest terms on either side that are still unread. */
  before?: Term
  after?: Term
}

/** A sentence being read. Each rule takes the terms that it understands; whatever is left at the end is reported. */
export class Sentence {
  /** Every field is there from the start, because objects of one shape are read much faster. */
  readonly draft: Draft = {
    type: 'market',
    sellToken: undefined,
    buyToken: undefined,
    chain: undefined,
    amount: undefined,
    amountUnit: undefined,
    amountSide: undefined,
    limitPrice: undefined,
    limitPriceOf: undefined,
    limitPriceUnit: undefined,
    slippageBps: undefined,
    expirySeconds: undefined,
    recipient: undefined,
    parts: undefined,
    intervalSeconds: undefined,
    durationSeconds: undefined,
  }
  readonly entities: Entity[] = []
  readonly warnings: Warning[] = []
  readonly text: string
  readonly lexicon: Lexicon
  terms: Term[]
  private readonly contents = new Contents()

  constructor(text: string, terms: Term[], lexicon: Lexicon) {
    this.text = text
    this.lexicon = lexicon
    this.terms = terms
    for (const term of terms) this.contents.note(term)
  }

  /** Whether an unread term has one of these roles. */
  has(...roles: Role[]): boolean {
    for (const role of roles) {
      if (this.contents.roles.has(role)) for (const term of this.terms) if (term.roles.has(role)) return true
    }
    return false
  }

  hasBefore({ start }: Span, ...roles: Role[]): boolean {
    return this.terms.some((term) => term.end <= start && isAny(term, roles))
  }

  /** As `hasBefore`, but no further back than the last full stop. */
  hasJustBefore({ start }: Span, ...roles: Role[]): boolean {
    const last = this.terms.findLast((term) => term.end <= start && (isAny(term, roles) || /^[.;!?]$/.test(term.text)))
    return isAny(last, roles)
  }

  /** Whether a clause ends between the two. */
  isBroken(first: Span, second: Span): boolean {
    return this.terms.some(
      (term) => is(term, Role.pause, Role.and) && term.start >= first.end && term.end <= second.start,
    )
  }

  mayMatch(steps: Pattern): boolean {
    return this.contents.couldMatch(steps)
  }

  /** Takes every match of `steps`, except those for which `read` returns false. */
  take(steps: Pattern, read: (captures: Captures, phrase: Phrase) => unknown = () => true): void {
    if (!this.contents.couldMatch(steps)) return
    let at = 0
    for (let matches = 0; matches <= MAX_REPEATS; matches++) {
      const match = findMatch(steps, this.terms, at)
      if (!match) return
      const { from, next, captures } = match
      const [first, last] = [this.terms[from] as Term, this.terms[next - 1] as Term]
      const phrase = { start: first.start, end: last.end, before: this.terms[from - 1], after: this.terms[next] }
      if (matches === MAX_REPEATS) this.warnTooMuch(phrase)
      else if (read(captures, phrase) === false) at = from + 1
      else {
        this.terms.splice(from, next - from)
        at = from
      }
    }
  }

  /** Visits every match of `steps` and leaves it in place. */
  look(steps: Pattern, visit: (captures: Captures, phrase: Phrase) => unknown): void {
    if (!this.contents.couldMatch(steps)) return
    this.take(steps, (captures, phrase) => {
      visit(captures, phrase)
      return false
    })
  }

  /** Puts a term in another role. */
  recast(term: Term | undefined, role: Role, value?: string): void {
    if (term) this.replace(term, recast(term, term, role, value))
  }

  /** Supplies a word that the sentence leaves unsaid. */
  insertBefore(term: Term, role: Role, value?: string): void {
    const unsaid = { ...recast(term, term, role, value), text: '' }
    this.terms.splice(this.terms.indexOf(term), 0, unsaid)
    this.contents.note(unsaid)
  }

  replace(term: Term, replacement: Term): void {
    this.terms[this.terms.indexOf(term)] = replacement
    this.contents.note(replacement)
  }

  drop(...terms: (Term | undefined)[]): void {
    this.terms = this.terms.filter((term) => !terms.includes(term))
  }

  warnTooMuch({ start }: Span): void {
    this.warn(
      'unread_words',
      { start, end: this.text.length },
      'That is more than one order can hold. Say it more briefly.',
    )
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
    const { entities } = this
    const entity = { type, value, raw: this.raw(span), start: span.start, end: span.end }
    // Kept in text order as they come, which costs far less than a sort.
    let at = entities.length
    for (; at > 0 && (entities[at - 1] as Entity).start > entity.start; at--) entities[at] = entities[at - 1] as Entity
    entities[at] = entity
  }

  warn(code: Warning['code'], { start, end }: Span, message: string): void {
    const isCovered = this.warnings.some((warning) => warning.start <= start && warning.end >= end)
    if (!isCovered) this.warnings.push({ code, message, start, end })
  }

  /** The value of a quantity, once anything wrong with it has been reported. Undefined if it cannot be used. */
  valueOf(term: Term, allowZero = false): string | undefined {
    const { value } = term.roles.first
    const invalid =
      term.roles.get(Role.invalid) ?? (value === '0' && !allowZero && `${this.quote(term)} must be more than zero.`)
    const doubt = term.roles.get(Role.doubt)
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
