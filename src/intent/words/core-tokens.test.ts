import { expect, test } from 'vitest'
import { CORE_TOKEN_ROWS } from '../../market/core-token-table.ts'
import { symbolKey } from '../../market/tokens.ts'
import { CORE_MARKS, markOf } from './core-tokens.ts'

test('the short list holds the symbols and addresses of the core table', () => {
  const expected = new Map()
  for (const [symbol, address] of Object.values(CORE_TOKEN_ROWS).flat()) {
    const key = symbolKey(symbol)
    expected.set(key, [...new Set([...(expected.get(key) ?? []), markOf(address)])])
  }
  expect(CORE_MARKS).toEqual(expected)
})
