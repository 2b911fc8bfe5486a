import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { writeSentence } from './languages/en/write-sentence.ts'
import { MAX_TEXT_LENGTH } from './reading.ts'
import { SYMBOLS } from './symbols.ts'
import { statableDraft } from './testing/arbitrary-drafts.ts'
import { readSentence } from './testing/read-sentence.ts'

// Thousands of readings a test, on a machine that may be busy.
vi.setConfig({ testTimeout: 30_000 })

function expectReadBack(draft, decimalComma = false) {
  const text = writeSentence(draft)
  const reading = readSentence(text, { decimalComma })
  expect([reading.draft, reading.warnings], text).toEqual([draft, []])
}

test('a draft reads back from its sentence in either locale', () => {
  const fitting = statableDraft.filter((draft) => writeSentence(draft).length <= MAX_TEXT_LENGTH)
  fc.assert(fc.property(fitting, fc.boolean(), expectReadBack), { seed: 3, numRuns: 800 })
})

test('every symbol can be sold, bought and priced', () => {
  expect(SYMBOLS.size).toBeGreaterThanOrEqual(400)
  for (const symbol of SYMBOLS) {
    const other = symbol === 'DAI' ? 'ETH' : 'DAI'
    const size = { amount: '5', amountUnit: 'token', amountSide: 'sell' }
    const price = { limitPrice: '2', limitPriceOf: 'buy', limitPriceUnit: 'token' }
    expectReadBack({ type: 'market', sellToken: symbol, buyToken: other, ...size })
    expectReadBack({ type: 'limit', sellToken: other, buyToken: symbol, chain: 'base', ...price })
  }
})
