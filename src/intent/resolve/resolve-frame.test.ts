import { expect, test } from 'vitest'
import { resolveFrame } from './resolve-frame.ts'

// Frames made with no language, as another one would give them.
const at = (start) => ({ start, end: start + 1 })
const token = (symbol, start) => ({ ...at(start), symbol, spelling: symbol })
const count = (value, start) => ({ ...at(start), unit: 'token', value })
const sell = { ...at(0), action: 'sell', isTrade: true }

function resolve({ draft, size, ...parts }) {
  const legs = [
    { ...at(1), verb: sell, isObject: true, side: 'sell', size: { ...count('2', 1), ...size }, asset: token('ETH', 2) },
    { ...at(3), verb: sell, isObject: false, asset: token('USDC', 3) },
  ]
  const stated = { draft, entities: [], warnings: [] }
  return resolveFrame({
    start: 0,
    end: 9,
    stated,
    legs,
    verbs: [sell],
    breaks: [],
    schedule: {},
    leftovers: [],
    ...parts,
  })
}

test('the open side, and the token that a price is of, are worked out', () => {
  const price = { ...at(4), value: count('4000', 4), directions: [] }
  expect(resolve({ draft: { type: 'limit' }, price })).toMatchObject({
    draft: { sellToken: 'ETH', buyToken: 'USDC', amount: '2', limitPrice: '4000', limitPriceOf: 'sell' },
    warnings: [],
  })
})

test.each([
  ['total', '2', []],
  ['part', '10', []],
  ['unclear', '2', [{ code: 'ambiguous.totalOrPart', span: at(1) }]],
])('a schedule whose amount is worded as %s trades %s', (scope, amount, warnings) => {
  const draft = { type: 'twap', intervalSeconds: 60, durationSeconds: 300 }
  expect(resolve({ draft, size: { scope } })).toMatchObject({ draft: { amount, parts: 5 }, warnings })
})
