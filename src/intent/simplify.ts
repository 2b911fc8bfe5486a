import { withoutFollowUp } from './grammar/follow-ups.ts'
import { withoutPlainWords } from './grammar/plain-words.ts'
import { withoutRemarks } from './grammar/remarks.ts'
import { DOUBTS } from './paraphrases/doubts.ts'
import { paraphraser } from './paraphrases/paraphrase.ts'
import { SMALL_WORD_PARAPHRASES } from './paraphrases/small-words.ts'
import { TERM_PARAPHRASES } from './paraphrases/terms.ts'
import { VERB_PARAPHRASES } from './paraphrases/verbs.ts'
import type { Warning } from './reading.ts'
import { FULL_LEXICON } from './words/full-lexicon.ts'
import type { Term } from './words/term.ts'

export const PARAPHRASES = [...VERB_PARAPHRASES, ...TERM_PARAPHRASES, ...SMALL_WORD_PARAPHRASES]

const paraphrase = paraphraser(FULL_LEXICON, PARAPHRASES, DOUBTS)

/** Cuts a sentence down to its order, in the plainest words. Adds to `warnings` what it finds doubtful. */
export function simplify(terms: Term[], text: string, warnings: Warning[]): Term[] {
  paraphrase(terms, text, warnings)
  return withoutPlainWords(withoutRemarks(withoutFollowUp(terms)))
}
