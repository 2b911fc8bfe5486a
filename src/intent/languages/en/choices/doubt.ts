import { createCoder } from '../../../../messages/coded.ts'
import type { ReaderMessages } from '../../../../messages/reader.ts'
import type { Draft } from '../../../draft.ts'
import { fits } from '../../../engine/pattern.ts'
import type { Term } from '../../../engine/term.ts'
import type { ReadOptions, RequestReading, Span, Warning } from '../../../reading.ts'
import { lex } from '../lex/lex.ts'

export const label = createCoder<ReaderMessages>()

/** One warning in its sentence, with what each way to settle it needs to know. */
export class Doubt {
  readonly terms: Term[]
  readonly span: Span
  /** As it was read, if the sentence has just one. */
  readonly order?: Draft

  constructor(
    readonly text: string,
    readonly reading: RequestReading<Warning>,
    readonly warning: Warning,
    options: ReadOptions,
  ) {
    this.terms = lex(text, !!options.decimalComma)
    this.span = warning.span
    const { request } = reading
    this.order = request.kind === 'trade' && request.orders.length === 1 ? request.orders[0] : undefined
  }

  /** The terms that the warning is about. */
  get within(): Term[] {
    return this.terms.filter(({ start, end }) => start < this.span.end && this.span.start < end)
  }

  get quantity(): Term | undefined {
    return this.within.find((term) => fits(term, 'number|usd|percent'))
  }

  beside(term: Term | undefined, places: number): Term | undefined {
    return term && this.terms[this.terms.indexOf(term) + places]
  }

  raw({ start, end }: Span = this.span): string {
    return this.text.slice(start, end)
  }

  /** The sentence with other words in place of some. */
  replace(words: string, { start, end }: Span = this.span): string {
    const [before, after] = [this.text.slice(0, start), this.text.slice(end)]
    return words ? before + words + after : `${before.trimEnd()}${/^\w/.test(after) ? ' ' : ''}${after}`.trim()
  }

  insertAfter({ end }: Span, words: string): string {
    return this.replace(` ${words}`, { start: end, end })
  }

  /** The sentence with more words before any closing mark. */
  append(words: string): string {
    return this.text.replace(/[\s.!?]*$/, (closing) => words + closing.trimEnd())
  }
}
