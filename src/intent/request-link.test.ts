import fc from 'fast-check'
import { expect, test } from 'vitest'
import { withoutAbsent } from './draft.ts'
import { readRequestLink, writeRequestLink } from './request-link.ts'
import { anyDraft } from './testing/arbitrary-drafts.ts'

const open = (link) => readRequestLink(new URL(link, 'http://localhost'))
const swap = (sellToken, chain) => withoutAbsent({ type: 'market', sellToken, buyToken: 'USDC', chain })

test('a link opens the orders that it was written for, each on its own network', () => {
  const lists = fc.tuple(fc.array(anyDraft, { minLength: 2, maxLength: 10 }), fc.boolean())
  const holds = fc.property(lists, ([stated, isShared]) => {
    const orders = stated.map((order) => withoutAbsent({ ...order, chain: (isShared ? stated[0] : order).chain }))
    expect(open(writeRequestLink(orders))).toMatchObject({ orders, problems: [] })
  })
  fc.assert(holds, { seed: 7, numRuns: 200 })
})

test('one order has the link that it always had', () => {
  expect(writeRequestLink([swap('ARB', 'base')])).toBe('/#/8453/swap/ARB/USDC')
  expect(open('/#/8453/swap/ARB/USDC').orders).toBeUndefined()
})

test.each([
  ['/#/999999/orders?trade=swap/A/B&trade=swap/C/D', 'unknownNetwork', undefined],
  ['/#/1/orders?trade=swap/A/B%3FsellAmount%3Dx&trade=swap/C/D', 'notDecimal', 2],
  [`/#/1/orders?${'trade=swap/A/B&'.repeat(11)}`, 'tooManyOrders', 10],
])('%s says what it left out', (link, code, count) => {
  const { problems, orders } = open(link)
  expect([problems.map((problem) => problem.code), orders?.length]).toEqual([[code], count])
})
