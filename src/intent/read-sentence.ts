import { settleIdioms } from './grammar/idioms.ts'
import { findQualifiedAddresses, settleQualifiedAddresses, withBareAddresses } from './grammar/qualified-addresses.ts'
import type { Sentence } from './grammar/sentence.ts'
import { dropTooLargeTotal } from './grammar/too-large.ts'
import { readWith } from './read-with.ts'
import { MAX_TEXT_LENGTH, type Reading } from './reading.ts'
import { simplify } from './simplify.ts'
import { FULL_LEXICON } from './words/full-lexicon.ts'

const READER = { lexicon: FULL_LEXICON, simplify, prepare: settleIdioms, conclude: dropTooLargeTotal }

/** Reads a trade from plain English. Every word fills a field, is known to change nothing, or gets a warning. */
export function readSentence(text: string, { decimalComma = false }: { decimalComma?: boolean } = {}): Reading {
  const mentions = findQualifiedAddresses(text.slice(0, MAX_TEXT_LENGTH))
  if (mentions.length === 0) return readWith(READER, text, decimalComma)
  const conclude = (sentence: Sentence) => {
    settleQualifiedAddresses(sentence, mentions, text)
    READER.conclude(sentence)
  }
  return readWith({ ...READER, bare: withBareAddresses(text, mentions), conclude }, text, decimalComma)
}
