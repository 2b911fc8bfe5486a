import { expect, test } from 'vitest'
import { COW_CONTRACTS } from '../../market/contracts.ts'
import { saying } from '../../messages/testing/saying.ts'
import { parseCallData, parseGasLimit, parseTarget } from './hook-input.ts'

const ADDRESS = COW_CONTRACTS.settlement

test.each([
  [parseTarget, ` "${ADDRESS}",\n`, ADDRESS],
  [parseTarget, `\u200b${ADDRESS.toUpperCase()}`, ADDRESS],
  [parseTarget, ADDRESS.slice(2).toLowerCase(), ADDRESS],
  [parseCallData, '0xD0E3 0db0\n00ff', '0xd0e30db000ff'],
  [parseCallData, '“d0e30db0”', '0xd0e30db0'],
  [parseCallData, '', '0x'],
  ...['100,000', '100.000', '100 000', '100_000', '100k', '1e5', '0x186a0', '"100000",'].map((text) => [
    parseGasLimit,
    text,
    '100000',
  ]),
])('pasted input %# reads as the clean value', (read, text, value) => {
  expect(read(text)).toBe(value)
})

test.each([
  [parseTarget, '', 'Enter the address'],
  [parseTarget, ADDRESS.slice(0, -1), '40 hexadecimal digits'],
  [parseTarget, ADDRESS.replace('D19', 'd19'), 'checksum'],
  [parseCallData, '0xabc', 'odd number'],
  [parseCallData, '0xab…cd', '“…”'],
  [parseGasLimit, '', 'Enter a number'],
  [parseGasLimit, '0', 'above zero'],
  [parseGasLimit, '1.5', 'whole number'],
  [parseGasLimit, '-5', 'negative'],
])('bad input %# is refused with its cause', (read, text, cause) => {
  expect(() => read(text)).toThrow(saying(cause))
})
