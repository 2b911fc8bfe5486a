import { expect, test } from 'vitest'
import { COW_CONTRACTS } from '../../market/contracts.ts'
import { readCallData, readGasLimit, readTarget } from './hook-input.ts'

const ADDRESS = COW_CONTRACTS.settlement

test.each([
  [readTarget, ` "${ADDRESS}",\n`, ADDRESS],
  [readTarget, `\u200b${ADDRESS.toUpperCase()}`, ADDRESS],
  [readTarget, ADDRESS.slice(2).toLowerCase(), ADDRESS],
  [readCallData, '0xD0E3 0db0\n00ff', '0xd0e30db000ff'],
  [readCallData, '“d0e30db0”', '0xd0e30db0'],
  [readCallData, '', '0x'],
  ...['100,000', '100.000', '100 000', '100_000', '100k', '1e5', '0x186a0', '"100000",'].map((text) => [
    readGasLimit,
    text,
    '100000',
  ]),
])('pasted input %# reads as the clean value', (read, text, value) => {
  expect(read(text)).toBe(value)
})

test.each([
  [readTarget, '', 'Enter the address'],
  [readTarget, ADDRESS.slice(0, -1), '40 hexadecimal digits'],
  [readTarget, ADDRESS.replace('D19', 'd19'), 'checksum'],
  [readCallData, '0xabc', 'odd number'],
  [readCallData, '0xab…cd', '“…”'],
  [readGasLimit, '', 'Enter a number'],
  [readGasLimit, '0', 'above zero'],
  [readGasLimit, '1.5', 'whole number'],
  [readGasLimit, '-5', 'negative'],
])('bad input %# is refused with its cause', (read, text, cause) => {
  expect(() => read(text)).toThrow(cause)
})
