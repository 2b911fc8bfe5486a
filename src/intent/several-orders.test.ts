import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { isLess, parseRatio, plus } from '../market/ratio.ts'
import { formatRequestReading } from '../messages/format-reading.ts'
import { readRequest } from './read-request.ts'
import { ORDER_CASES } from './testing/order-corpus.ts'
import { READ_OPTIONS } from './testing/read-sentence.ts'

// Thousands of readings a test, on a machine that may be busy.
vi.setConfig({ testTimeout: 30_000 })

const read = (text) => formatRequestReading(readRequest(text, READ_OPTIONS))

describe('the model-labelled sentences', () => {
  test.each(ORDER_CASES)('$text', ({ text, orders, code }) => {
    const { request, warnings } = read(text)
    if (code) expect(warnings.map((warning) => warning.code)).toContain(code)
    else expect([request.orders, warnings]).toEqual([orders, []])
  })
})

const clean = ORDER_CASES.filter(({ text, orders }) => orders && !text.includes('0x'))

test('letter case and spacing change nothing', () => {
  for (const { text, orders } of clean) {
    for (const variant of [text.toUpperCase(), text.toLowerCase(), ` ${text.replaceAll(' ', '  ')}\n`]) {
      const { request, warnings } = read(variant)
      expect.soft([request.orders, warnings], variant).toEqual([orders, []])
    }
  }
})

test('an unknown word never changes the orders without a warning', () => {
  for (const { text, orders } of clean) {
    const words = text.split(' ')
    for (let at = 0; at <= words.length; at++) {
      const altered = words.toSpliced(at, 0, 'zorply').join(' ')
      const { request, warnings } = read(altered)
      if (request.orders && warnings.length === 0) expect.soft(request.orders, altered).toEqual(orders)
    }
  }
})

test.each([
  ['sell all my ARB and OP for DAI', 'percentAmount all, sellToken ARB, sellToken OP, buyToken DAI'],
  ['bridge 5 DAI from Base to Ink', 'amount 5, sellToken DAI, chain Base, buyChain Ink'],
  ['sell all my tokens under $5 but ETH', 'everything all my tokens, underUsd $5, except ETH'],
  ['sell all non-ETH tokens', 'except ETH, everything tokens'],
  ['put $90 60% in ETH, 40% in UNI', 'usdAmount $90, share 60%, buyToken ETH, share 40%, buyToken UNI'],
  ['sell 3 UNI in 3 steps from 8 to 9', 'amount 3, sellToken UNI, steps 3, limitPrice 8, limitPrice 9'],
])('each word of “%s” is marked once', (text, marks) => {
  expect(read(text).entities.map(({ type, raw }) => `${type} ${raw}`)).toEqual(marks.split(', '))
})

test('the parts of a split or a ladder come to the total, or fall just short of it', () => {
  const tokens = 'ETH WBTC LINK UNI AAVE CRV LDO MKR SNX GRT'.split(' ')
  const totals = fc
    .tuple(fc.integer({ min: 1, max: 1e9 }), fc.nat(6))
    .map(([n, places]) => (n / 10 ** places).toFixed(places))
  const holds = fc.property(totals, fc.integer({ min: 2, max: 10 }), (total, count) => {
    for (const text of [
      `split ${total}0 DAI between ${tokens.slice(0, count).join(', ')}`,
      `sell ${total}0 UNI in ${count} steps from 10 to 20`,
    ]) {
      const { request, warnings } = read(text)
      // `1.500` may be a thousand and a half.
      fc.pre(warnings.length === 0 || !/\.\d\d$/.test(total))
      expect([request.orders.length, warnings], text).toEqual([count, []])
      const sum = request.orders.map(({ amount }) => parseRatio(amount)).reduce(plus)
      expect(isLess(parseRatio(`${total}0`), sum), text).toBe(false)
      expect(Number(request.orders[0].amount) * count).toBeGreaterThan(Number(`${total}0`) * 0.9999)
    }
  })
  fc.assert(holds, { seed: 6, numRuns: 100 })
})
