import { readSlippage } from './grammar/slippage.ts'
import { readWith } from './read-with.ts'
import type { Entity } from './reading.ts'
import { BASIC_LEXICON } from './words/basic-lexicon.ts'

/** The words to mark until `readSentence` has loaded. It knows too few words to be trusted with a draft. */
export function markSentence(text: string): Entity[] {
  return readWith({ lexicon: BASIC_LEXICON, simplify: (terms) => terms, prepare: readSlippage }, text, false).entities
}
