import { expect, test } from 'vitest'
import { saying } from '../messages/testing/saying.ts'
import { parseTypedNumber } from './typed-number.ts'

test.each([
  ['100', '100'],
  ['007', '7'],
  ['0', '0'],
  ['0.00', '0'],
  ['1.', '1'],
  ['1,', '1'],
  ['1,000,', '1000'],
  ['.5', '0.5'],
  [',5', '0.5'],
  ['0,250', '0.25'],
  ['1,5', '1.5'],
  ['1,500', '1500'],
  ['1.500', '1.5'],
  ['1,000.25', '1000.25'],
  ['1.000,25', '1000.25'],
  ['1.000.000', '1000000'],
  ['12,34,567.8', '1234567.8'],
  ['1’234’567.5', '1234567.5'],
  ['1\u202f234,5', '1234.5'],
  ['\u200e 10\u00a0000\n', '10000'],
  ['0.000 001', '0.000001'],
  ['1_000', '1000'],
  ['１２．５', '12.5'],
  ['١٬٢٣٤٫٥', '1234.5'],
  ['2.5K', '2500'],
  ['1,5 m', '1500000'],
  ['3bn', '3000000000'],
  ['1e-18', '0.000000000000000001'],
  ['1.2E+3', '1200'],
  ['123456789012345678.123456789012345678', '123456789012345678.123456789012345678'],
])('%j is %s', (text, value) => {
  expect(parseTypedNumber(text)).toEqual({ ok: true, value, ambiguous: false })
})

test.each([
  ['', 'Enter'],
  ['.', 'not a number'],
  ['0x10', 'not a number'],
  ['10²', 'not a number'],
  ['−5', 'negative'],
  ['1.2.3', 'separators'],
  ['1,23.4', 'separators'],
  ['1 2', 'separators'],
  ['1e999', 'too large'],
  ['1e80', 'too large'],
  ['1e-99999999999', 'too small'],
  ['9'.repeat(100_000), 'too long'],
])('refusal %#', (text, cause) => {
  expect(parseTypedNumber(text)).toEqual({ ok: false, reason: saying(cause) })
})

test.each([
  ['1,500', true, true],
  ['1.500', true, true],
  ['0,500', true, false],
  ['1.500,5', true, false],
  ['1000,000', true, false],
  ['1000,000', false, true],
])('%s with decimalComma %s is ambiguous: %s', (text, decimalComma, ambiguous) => {
  expect(parseTypedNumber(text, { decimalComma })).toMatchObject({ ok: true, ambiguous })
})
