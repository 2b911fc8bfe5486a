import { withoutFollowUp } from './grammar/follow-ups.ts'
import { withoutPlainWords } from './grammar/plain-words.ts'
import { withoutRemarks } from './grammar/remarks.ts'
import { CHAT } from './paraphrases/chat.ts'
import { DOUBTS } from './paraphrases/doubts.ts'
import { LABELS } from './paraphrases/labels.ts'
import { paraphraser } from './paraphrases/paraphrase.ts'
import { PRICES } from './paraphrases/prices.ts'
import { QUOTES } from './paraphrases/quotes.ts'
import { SCHEDULES } from './paraphrases/schedules.ts'
import { SETTINGS } from './paraphrases/settings.ts'
import { SMALL_WORDS } from './paraphrases/small-words.ts'
import { VERBS } from './paraphrases/verbs.ts'
import { WORD_ORDER } from './paraphrases/word-order.ts'
import type { Warning } from './reading.ts'
import { FULL_LEXICON } from './words/full-lexicon.ts'
import type { Term } from './words/term.ts'

export const PARAPHRASES = [WORD_ORDER, VERBS, QUOTES, PRICES, SCHEDULES, SETTINGS, LABELS, SMALL_WORDS, CHAT].flat()

const paraphrase = paraphraser(FULL_LEXICON, PARAPHRASES, DOUBTS)

/** Cuts a sentence down to its order, in the plainest words. Adds to `warnings` what it finds doubtful. */
export function simplify(terms: Term[], text: string, warnings: Warning[]): Term[] {
  paraphrase(terms, text, warnings)
  return withoutPlainWords(withoutRemarks(withoutFollowUp(terms)))
}
