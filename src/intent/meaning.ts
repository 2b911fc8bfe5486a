import type { Coded } from '../messages/coded.ts'
import type { Draft } from './draft.ts'
import type { Span } from './reading.ts'

/** What a doubtful sentence may mean. It becomes a choice only if one of its texts reads that way, with no warning. */
export interface Meaning {
  label: Coded
  /** Ways to say it, the best first. */
  texts: string[]
  /** For a sentence that was written anew: the whole order that it must read as. */
  order?: Draft
  /** For an edit: fields that it must have. */
  expected?: Partial<Draft>
  /** For an edit: words beyond the warning's own that it leaves out on purpose. */
  drops?: Span
}
