import fc from 'fast-check'
import { expect, it } from 'vitest'
import { exactAmount, formatBps, formatDollars, fromAtoms, MAX_UINT256, shortAmount, toAtoms } from './amounts.ts'
import { isLess, parseRatio, ratio, toSignificant } from './ratio.ts'

const DAI = { symbol: 'DAI', decimals: 18 }
const SEEDED = { seed: 1, numRuns: 500 }

it('writes any amount as a plain decimal that reads back to the same atoms', () => {
  const roundTrip = fc.property(fc.bigInt(0n, MAX_UINT256), fc.nat(36), (atoms, decimals) => {
    const text = fromAtoms(atoms, { decimals })
    expect(text).toMatch(/^(0|[1-9]\d*)(\.\d*[1-9])?$/)
    expect(toAtoms(text, { decimals })).toBe(atoms)
  })
  fc.assert(roundTrip, SEEDED)
})

it('rounds to significant digits in the direction asked, and never to zero', () => {
  const positive = fc.bigInt(1n, 10n ** 30n)
  const bounds = fc.property(positive, positive, (numerator, denominator) => {
    const value = ratio(numerator, denominator)
    const [down, up] = [toSignificant(value, 6), toSignificant(value, 6, 'up')]
    expect([down === '0', isLess(value, parseRatio(down)), isLess(parseRatio(up), value)]).toEqual([
      false,
      false,
      false,
    ])
  })
  fc.assert(bounds, SEEDED)
})

it('shows very large and very small amounts without an exponent', () => {
  expect(exactAmount(642619072256475129773952n, DAI)).toBe('642,619.072256475129773952 DAI')
  expect(shortAmount(642619072256475129773952n, DAI)).toBe('642,619 DAI')
  expect(shortAmount(262000000n, DAI)).toBe('0.000000000262 DAI')
})

it('formats dollars and shares', () => {
  expect(['1234.567', '0.001', '0', '3.3e-7'].map((text) => formatDollars(parseRatio(text)))).toEqual([
    '$1,234.57',
    '<$0.01',
    '$0.00',
    '<$0.01',
  ])
  expect(formatDollars(parseRatio('12345678901234567890123.455'))).toBe('$12,345,678,901,234,567,890,123.46')
  expect([55, 2500, -3].map(formatBps)).toEqual(['0.55%', '25%', '−0.03%'])
})
