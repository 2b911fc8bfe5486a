import { Findings } from '../findings.ts'
import type { Span } from '../reading.ts'
import { type Captures, type Choices, contains, findPhrase, fits, hasContext, parsePattern } from './pattern.ts'
import type { Role } from './role.ts'
import { getDecimal, recast, type Term } from './term.ts'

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

type Visit = (captures: Captures, phrase: Phrase) => unknown

/** A sentence being matched. Each rule takes the terms that it understands; whatever is left at the end is reported. */
export class Sentence extends Findings {
  constructor(
    readonly text: string,
    public terms: Term[],
  ) {
    super()
  }

  /** A rule: takes every match of the pattern out of the sentence, except those for which `visit` returns false. */
  take(source: string, visit: Visit = () => true): void {
    const pattern = parsePattern(source)
    let at = 0
    for (let matches = 0; matches <= MAX_REPEATS; matches++) {
      const match = findPhrase(pattern, this.terms, at)
      if (!match) return
      const { from, next, captures } = match
      const [first, last] = [this.terms[from] as Term, this.terms[next - 1] as Term]
      const phrase = { start: first.start, end: last.end, before: this.terms[from - 1], after: this.terms[next] }
      if (matches === MAX_REPEATS) this.warnTooMuch(phrase)
      else if (!hasContext(pattern, this.terms, match) || visit(captures, phrase) === false) at = from + 1
      else {
        this.terms.splice(from, next - from)
        at = from
      }
    }
  }

  /** A rule that visits every match and leaves it in place. */
  look(source: string, visit: Visit): void {
    this.take(source, (captures, phrase) => {
      visit(captures, phrase)
      return false
    })
  }

  /** Whether an unread term is one of the choices. */
  has<Source extends string>(choices: Choices<Source>): boolean {
    return contains<Source>(this.terms, choices)
  }

  hasBefore<Source extends string>({ start }: Span, choices: Choices<Source>): boolean {
    return this.terms.some((term) => term.end <= start && fits<Source>(term, choices))
  }

  filter<Source extends string>(choices: Choices<Source>): Term[] {
    return this.terms.filter((term) => fits<Source>(term, choices))
  }

  /** The term so many places after this one. */
  beside(term: Term | undefined, places: number): Term | undefined {
    return term && this.terms[this.terms.indexOf(term) + places]
  }

  /** Puts a term in another role. */
  recast(term: Term | undefined, role: Role, value?: string): void {
    if (term) this.terms[this.terms.indexOf(term)] = recast(term, role, value)
  }

  /** Supplies a word that the sentence leaves unsaid. */
  insertBefore(term: Term, role: Role, value?: string): void {
    this.terms.splice(this.terms.indexOf(term), 0, recast({ ...term, text: '' }, role, value))
  }

  drop(...terms: (Term | undefined)[]): void {
    this.terms = this.terms.filter((term) => !terms.includes(term))
  }

  warnTooMuch({ start }: Span): void {
    this.warn('unread_words.tooMuch', { start, end: this.text.length })
  }

  /** A quantity's number, as `accept` gives it. */
  getValue(term: Term, allowZero = false): string | undefined {
    return this.accept({ value: getDecimal(term), ...term }, allowZero)
  }

  raw({ start, end }: Span): string {
    return this.text.slice(start, end)
  }

  /** Whether `second` follows `first` with only spaces between. */
  touches(first: Span, second: Span): boolean {
    return first.end <= second.start && !this.text.slice(first.end, second.start).trim()
  }
}
