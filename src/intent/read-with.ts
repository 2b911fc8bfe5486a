import { withoutAbsent } from './draft.ts'
import { withoutFiller } from './grammar/filler.ts'
import { Sentence } from './grammar/sentence.ts'
import { readTrade } from './grammar/trade.ts'
import { intentLink, writeLink } from './link.ts'
import { MAX_TEXT_LENGTH, type Reading, type Span, type Warning } from './reading.ts'
import { lex } from './words/lex.ts'
import type { Lexicon } from './words/lexicon.ts'
import type { Term } from './words/term.ts'

const inTextOrder = (a: Span, b: Span) => a.start - b.start

interface Reader {
  lexicon: Lexicon
  simplify: (terms: Term[], text: string, doubts: Warning[]) => Term[]
  /** Runs before `readTrade`, and at least reads the slippage. */
  prepare: (sentence: Sentence) => void
  /** What the grammar reads in place of the text, at the same offsets. */
  bare?: string
  /** Runs after `readTrade`. */
  conclude?: (sentence: Sentence) => void
}

/** Runs the grammar over a text. */
export function readWith(
  { lexicon, simplify, prepare, bare, conclude }: Reader,
  text: string,
  decimalComma: boolean,
): Reading {
  const head = (bare ?? text).slice(0, MAX_TEXT_LENGTH)
  const doubts: Warning[] = []
  const terms = withoutFiller(simplify(lex(lexicon, head, decimalComma), head, doubts))
  const sentence = new Sentence(head, terms, lexicon)
  prepare(sentence)
  if (!readTrade(sentence)) return { intent: 'unknown', entities: [] }
  conclude?.(sentence)
  for (const doubt of doubts) sentence.warn(doubt.code, doubt, doubt.message)
  if (text.trimEnd().length > head.length) {
    sentence.warn(
      'unread_words',
      { start: head.length, end: text.length },
      `Only the first ${MAX_TEXT_LENGTH} characters were read.`,
    )
  }
  const draft = withoutAbsent(sentence.draft)
  const warnings = sentence.warnings.length > 1 ? sentence.warnings.sort(inTextOrder) : sentence.warnings
  const link =
    warnings.length > 0
      ? intentLink(text.length > head.length ? `${text.slice(0, head.length)}…` : text)
      : writeLink(draft)
  return { intent: 'swap', entities: sentence.entities, draft, warnings, link }
}
