import { expect, test, vi } from 'vitest'
import { parsePattern } from '../../engine/pattern.ts'
import { Sentence } from '../../engine/sentence.ts'
import { COMMAND_CASES } from '../../testing/command-corpus.ts'
import { corpus } from '../../testing/corpus.ts'
import { ORDER_CASES } from '../../testing/order-corpus.ts'
import { readSentence } from '../../testing/read-sentence.ts'
import { TIME_CASES } from '../../testing/time-corpus.ts'
import { COMMAND_WORDS } from './commands/words.ts'
import { lex } from './lex/lex.ts'
import { REWRITER } from './rewrites/rewrite.ts'
import { VOCABULARY } from './words/vocabulary.ts'

// `read-sentence.test.ts` checks how each of these sentences is read. Here every rule must have one for its example.
const examples = [
  ...corpus('sentences.txt'),
  ...corpus('blind-sentences.txt'),
  ...COMMAND_CASES,
  ...ORDER_CASES,
  ...TIME_CASES,
].map(({ text }) => text)

vi.setConfig({ testTimeout: 60_000 })

test('every rewrite has an example', () => {
  const applied = new Set(
    examples.flatMap((text) => REWRITER.rewrite(lex(text, false)).applied.map(({ rule }) => rule)),
  )
  expect(REWRITER.rules.filter((rule) => !applied.has(rule)).map(({ phrases }) => phrases)).toEqual([])
})

/** Each pattern that the rules try on the examples, and whether one of them matched it. */
function traceRules() {
  const isShown = new Map()
  const { take, look } = Sentence.prototype
  const watched = (method) =>
    function (pattern, visit = () => true) {
      if (!isShown.has(pattern)) isShown.set(pattern, false)
      method.call(this, pattern, (...match) => {
        const result = visit(...match)
        if (result !== false) isShown.set(pattern, true)
        return result
      })
    }
  Object.assign(Sentence.prototype, { take: watched(take), look: watched(look) })
  try {
    for (const text of examples) readSentence(text)
  } finally {
    Object.assign(Sentence.prototype, { take, look })
  }
  return isShown
}

test('every rule has an example, and no pattern has a misspelt role', () => {
  const isShown = traceRules()
  expect(isShown.size).toBeGreaterThan(100)
  expect([...isShown].filter(([, shown]) => !shown).map(([pattern]) => pattern)).toEqual([])

  const lexed = examples.flatMap((text) => lex(text, false).flatMap(({ roles }) => [...roles.keys()]))
  const known = new Set([...Object.keys({ ...VOCABULARY, ...COMMAND_WORDS }), ...lexed])
  const patterns = [...[...isShown.keys()].map(parsePattern), ...REWRITER.rules.map(({ context }) => context)]
  const named = patterns
    .flatMap(Object.values)
    .flat()
    .flatMap(({ roles }) => roles)
  expect(named.filter((role) => !known.has(role))).toEqual([])
})

test('every meaning is made of words that the grammar knows', () => {
  const meanings = REWRITER.rules.flatMap(({ meaning = [] }) => meaning)
  expect(meanings.filter(({ roles }) => roles.has('unknown'))).toEqual([])
})
