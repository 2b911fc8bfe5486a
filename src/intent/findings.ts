import type { Params, Value } from '../messages/coded.ts'
import type { ReaderMessages } from '../messages/reader.ts'
import type { Draft } from './draft.ts'
import { type Entity, getWarningKind, type Span, type WarningCode } from './reading.ts'

/** A span stands for its words, which are quoted once the reading is done. */
type Param = Value | Span

/** Every message may quote the words that it is about, as `words`. */
type Given<Code extends WarningCode> = Omit<Params<ReaderMessages[Code], Param>, 'words'>

/** A warning that has no place yet. */
export interface Flaw {
  code: WarningCode
  params?: Record<string, Param>
}

export const isUnusable = (flaw: Flaw | undefined) => !!flaw && getWarningKind(flaw.code) === 'bad_amount'

export interface Finding extends Flaw {
  span: Span
}

/** What is known of one order so far. It holds places in the text, and never the text. */
export class Findings {
  readonly draft: Draft
  readonly entities: Omit<Entity, 'raw'>[]
  readonly warnings: Finding[]

  constructor(earlier?: Pick<Findings, 'draft' | 'entities' | 'warnings'>) {
    this.draft = { type: 'market', ...earlier?.draft }
    this.entities = [...(earlier?.entities ?? [])]
    this.warnings = [...(earlier?.warnings ?? [])]
  }

  /** Fills a field and marks its words, unless the sentence has already given it another value. */
  state<Field extends keyof Draft>(field: Field, value: NonNullable<Draft[Field]>, mark: Mark): void {
    if (this.draft[field] === undefined) {
      this.draft[field] = value
      this.entities.push({ type: mark.type, value: String(value), start: mark.span.start, end: mark.span.end })
    } else if (this.draft[field] !== value) this.warn('ambiguous.disagrees', mark.span)
  }

  warn<Code extends WarningCode>(
    code: Code,
    span: Span,
    ...[params]: keyof Given<Code> extends never ? [] : [Given<Code>]
  ) {
    this.report({ code, span, params: params as Finding['params'] })
  }

  /** Words get one warning: the first that covers them. */
  report({ code, params, span: { start, end } }: Finding): void {
    const isCovered = this.warnings.some(({ span }) => span.start <= start && span.end >= end)
    if (!isCovered) this.warnings.push({ code, params, span: { start, end } })
  }

  /** The value of a quantity, once anything wrong with it has been reported. Undefined if it cannot be used. */
  accept(quantity: Span & { value: string; flaw?: Flaw }, allowZero = false): string | undefined {
    const { value, flaw } = quantity
    const isZero = !isUnusable(flaw) && value === '0' && !allowZero
    if (isZero) this.warn('bad_amount.zero', quantity)
    else if (flaw) this.report({ ...flaw, span: quantity })
    return isUnusable(flaw) || isZero ? undefined : value
  }
}

interface Mark {
  type: Entity['type']
  span: Span
}
