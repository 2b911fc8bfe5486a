import { defineMessages } from './define-messages.ts'

/** The warnings of a reading that a language model helped with. */
export const modelText = defineMessages({
  readByModel: 'A language model read this sentence, and may have it wrong. Check each part of the trade.',
  wordsLeft: '{words} was not understood, and is not part of the trade.',
})
