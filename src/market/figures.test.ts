import fc from 'fast-check'
import { afterEach, expect, test } from 'vitest'
import { exactAmount, formatBps, formatDollars, fromAtoms } from './amounts.ts'
import { ENGLISH_FIGURES, formatDecimal, groupThousands, setFigureStyle } from './figures.ts'
import { parseRatio } from './ratio.ts'
import { parseTypedNumber } from './typed-number.ts'

afterEach(() => setFigureStyle(ENGLISH_FIGURES))

test.each([
  ['en', '.', false, '1,125|1.125|1,234,567.891234|$1,125.50|<$0.01|0.5%'],
  ['en', '.', true, '1 125|1.1250|1 234 567.891234|$1 125.50|<$0.01|0.5%'],
  ['de', ',', true, '1 125|1,1250|1 234 567,891234|1 125,50 $|<0,01 $|0,5 %'],
  ['pt', ',', true, '1 125|1,1250|1 234 567,891234|US$ 1 125,50|<US$ 0,01|0,5%'],
])('in %s with “%s”, in doubt: %s', (language, decimalMark, isMarkInDoubt, expected) => {
  setFigureStyle({ language, decimalMark, isMarkInDoubt })
  const numbers = ['1125', '1.125', '1234567.891234'].map(groupThousands)
  const dollars = ['1125.5', '0.001'].map((value) => formatDollars(parseRatio(value)))
  expect([...numbers, ...dollars, formatBps(50)].join('|').replace(/\s/g, ' ')).toBe(expected)
})

test.each(['.', ','])('what is shown with “%s” reads back exactly, and in only one way', (decimalMark) => {
  setFigureStyle({ language: 'de', decimalMark, isMarkInDoubt: true })
  const atomCounts = fc.oneof(fc.bigInt(0n, 10n ** 7n), fc.bigInt(0n, 10n ** 30n))
  const property = fc.property(atomCounts, fc.constantFrom(0, 2, 3, 6, 18), (atoms, decimals) => {
    const value = fromAtoms(atoms, { decimals })
    for (const shown of [formatDecimal(value), exactAmount(atoms, { decimals, symbol: '' })]) {
      expect(parseTypedNumber(shown, { decimalComma: true })).toEqual({ ok: true, value, ambiguous: false })
      expect(shown).not.toMatch(/[.,]\d{3}(?!\d)/)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})
