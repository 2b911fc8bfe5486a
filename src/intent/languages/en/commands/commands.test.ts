import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readRequest } from '../../../read-request.ts'
import { COMMAND_CASES } from '../../../testing/command-corpus.ts'
import { READ_OPTIONS } from '../../../testing/read-sentence.ts'

const read = (text) => readRequest(text, READ_OPTIONS)
const cancellations = COMMAND_CASES.filter(({ request, code }) => request.kind === 'cancel' && !code)
const isCleanCancel = ({ request, warnings }) => request.kind === 'cancel' && warnings.length === 0

test.each(COMMAND_CASES)('$text', ({ text, request, code }) => {
  const reading = read(text)
  const codes = reading.warnings.map((warning) => warning.code)
  if (code)
    expect([reading.request.kind, codes]).toEqual([request.kind, expect.arrayContaining([expect.stringMatching(code)])])
  else
    expect([request.kind === 'trade' ? { kind: reading.request.kind } : reading.request, codes]).toEqual([request, []])
  if (request.kind === 'unsupported') expect(codes).toHaveLength(1)
})

test('marks the words of each field', () => {
  const { entities } = read('scrap my last LINK limit sell on Arbitrum')
  expect(entities.map(({ type, value, raw }) => [type, value, raw])).toEqual([
    ['command', 'cancel', 'scrap'],
    ['last', 'true', 'last'],
    ['token', 'LINK', 'LINK'],
    ['orderType', 'limit', 'limit'],
    ['side', 'sell', 'sell'],
    ['chain', 'arbitrum', 'Arbitrum'],
  ])
})

test('no cancellation that is refused, narrowed or continued reads as a plain one', () => {
  const changes = [
    (text) => text.replace(/cancel/i, "don't cancel"),
    (text) => text.replace(/cancel/i, 'never cancel'),
    (text) => `${text} except the newer one`,
    (text) => `${text} but keep the UNI one`,
    (text) => `${text} from yesterday`,
    (text) => `${text} over $500`,
    (text) => `${text} when gas is low`,
    (text) => `${text} in an hour`,
    (text) => `${text} and buy UNI`,
    (text) => `${text}, then sell my UNI`,
    (text) => `${text} jk`,
  ]
  const changed = cancellations.flatMap(({ text }) =>
    changes.map((change) => change(text)).filter((one) => one !== text),
  )
  expect(changed.filter((text) => isCleanCancel(read(text)))).toEqual([])
})

test('an unknown word anywhere in a cancellation is never passed over', () => {
  fc.assert(
    fc.property(fc.constantFrom(...cancellations), fc.nat(), ({ text }, place) => {
      const words = text.split(' ')
      words.splice(place % (words.length + 1), 0, 'frobnicated')
      expect(isCleanCancel(read(words.join(' ')))).toBe(false)
    }),
    { seed: 1, numRuns: 300 },
  )
})
