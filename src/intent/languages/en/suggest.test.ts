import { expect, test } from 'vitest'
import { completeWord, nearSymbols } from './suggest.ts'

const complete = (text) => completeWord(text.replace('|', ''), text.indexOf('|'))

test.each([
  ['swap 100 usd| for ETH', undefined],
  ['swap 100 wb|', 'WBTC'],
  ['swap 100wb|', 'WBTC'],
  ['swap 1 ETH for chainl|', 'LINK'],
  ['swap 1 ETH for $pep|', 'PEPE'],
  ['swap 1 ETH for USDC on ba|', 'Base'],
  ['swap 1 ETH for USDC on the ar|', 'Arbitrum'],
  ['swap 1 ETH|', undefined],
  ['swap 1 ETH fo|', undefined],
  ['swap 1 ETH for|', undefined],
  ['swap 1 ETH for |', undefined],
  ['swap 1 ETH for 0xa|', undefined],
  ['se|', undefined],
])('%s offers %s first', (text, first) => {
  expect(complete(text)?.options[0]).toBe(first)
})

test('a completion replaces the whole word at the caret', () => {
  expect(complete('swap 1 w|et for DAI')).toMatchObject({ start: 7, end: 10 })
})

test.each([
  ['USDX', 'USDC'],
  ['USD\u0421', 'USDC'],
  ['$ehT', 'ETH'],
  ['etherium', 'ETH'],
  ['QQZZX', undefined],
])('%s is nearest to %s', (word, symbol) => {
  expect(nearSymbols(word)[0]).toBe(symbol)
})
