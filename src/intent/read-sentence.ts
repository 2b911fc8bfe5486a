import { settleIdioms } from './grammar/idioms.ts'
import { readWith } from './read-with.ts'
import type { Reading } from './reading.ts'
import { simplify } from './simplify.ts'
import { FULL_LEXICON } from './words/full-lexicon.ts'

const READER = { lexicon: FULL_LEXICON, simplify, prepare: settleIdioms }

/** Reads a trade from plain English. Every word fills a field, is known to change nothing, or gets a warning. */
export function readSentence(text: string, { decimalComma = false }: { decimalComma?: boolean } = {}): Reading {
  return readWith(READER, text, decimalComma)
}
