import { expect, test } from 'vitest'
import { saying } from '../../../messages/testing/saying.ts'
import { movePrice, parseMarketPrice } from './market-price.ts'

test.each(['4200.5', ' $4,200.50 ', '4 200,5 USD', '4.2005k'])('%j is $4200.5', (text) => {
  expect(parseMarketPrice(text, false)).toBe('4200.5')
})

test.each([
  ['', 'Enter a number'],
  ['-1', 'negative'],
  ['0', 'above zero'],
  ['1e-19', 'above zero'],
  ['1e15', 'too large'],
  ['4.200', 'two ways'],
])('%j is refused', (text, reason) => {
  expect(() => parseMarketPrice(text, true)).toThrow(saying(reason))
})

test('steps keep small prices from rounding away', () => {
  expect(movePrice('3000', -10)).toBe('2700')
  expect(movePrice('0.00001', 1)).toBe('0.0000101')
})
