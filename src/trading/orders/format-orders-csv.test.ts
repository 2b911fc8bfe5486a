import { expect, test } from 'vitest'
import { networkById } from '../../market/networks.ts'
import { inWords } from '../../messages/testing/saying.ts'
import { token } from '../testing/fixtures.ts'
import { formatOrdersCsv } from './format-orders-csv.ts'
import { placedOrder } from './testing/placed-order.ts'

test.each([
  ['WETH', 'WETH'],
  ['=1+1', "'=1+1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  [' -2', "' -2"],
  ['a,"b"', '"a,""b"""'],
  ['x;=1', `"x;'=1"`],
])('the symbol %s is written as %s, with exact amounts', (symbol, written) => {
  const sold = { ...token('WETH'), symbol }
  const csv = formatOrdersCsv([placedOrder({ sellAmount: 262n })], {
    network: networkById(1),
    tokens: new Map([[sold.address, sold]]),
    format: inWords,
  })
  expect(csv.split('\r\n')[1]).toContain(
    `2027-01-15T08:00:01Z,Ethereum,limit,sell,Open,${written},0.000000000000000262,${token('USDC').address},4200000000 atoms,`,
  )
})
