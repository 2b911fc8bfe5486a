import { expect, test } from 'vitest'
import { ratio } from '../../market/ratio.ts'
import { inWords, saying } from '../../messages/testing/saying.ts'
import { token } from '../testing/fixtures.ts'
import { getFillability } from './fillability.ts'
import { isPlausiblyOwn } from './order-actions.ts'
import { placedOrder } from './testing/placed-order.ts'

const [WETH, USDC] = [token('WETH'), token('USDC')]
const ONE = 10n ** 18n

function fillability(changes = {}, { dollars = 5000n, others = [], ...funds } = {}) {
  const open = [placedOrder(changes), ...others]
  return getFillability(open[0], open, {
    now: 1000,
    tokens: new Map([WETH, USDC].map((one) => [one.address, one])),
    prices: new Map([
      [WETH.address, ratio(dollars)],
      [USDC.address, ratio(1n)],
    ]),
    funding: new Map(open.map(({ uid }) => [uid, { balance: ONE, allowance: ONE, ...funds }])),
  })
}

test.each([
  ['funded and in the market', {}, {}, ONE, []],
  ['half funded', {}, { balance: ONE / 2n }, ONE / 2n, ['balance']],
  ['half funded, but fill-or-kill', { partiallyFillable: false }, { balance: ONE / 2n }, 0n, ['balance']],
  ['funded with dust', {}, { balance: 5n }, 0n, ['balance']],
  ['not approved, and out of the market', {}, { allowance: 0n, dollars: 3000n }, 0n, ['allowance', 'price']],
  ['half filled', { executedSellAmountBeforeFees: ONE / 2n }, { balance: ONE / 2n }, ONE / 2n, []],
  ['unsigned', { status: 'presignaturePending' }, {}, 0n, ['presignature']],
  ['not started', { validFrom: 4600 }, {}, 0n, ['notStarted']],
  ['refused at placement', { onchainOrderData: { placementError: 'other' } }, {}, 0n, ['refused']],
  ['paid for in advance', { ethflowData: {} }, { balance: 0n }, ONE, []],
  ['one of two on a balance', {}, { others: [placedOrder({}, 2)] }, ONE, ['competing']],
  ['beside an unsigned order', {}, { others: [placedOrder({ status: 'presignaturePending' }, 2)] }, ONE, []],
])('an order that is %s', (_name, changes, circumstances, fillable, reasons) => {
  const found = fillability(changes, circumstances)
  expect(found).toMatchObject({ fillable, reasons })
  expect(inWords(found.sentence)).not.toMatch(/open|filled|cancelled|expired/i)
})

test('the distance to the price is told in the dearer token', () => {
  const buying = { sellToken: USDC.address, buyToken: WETH.address, sellAmount: 2_400_000_000n, buyAmount: ONE }
  expect(fillability(buying, { dollars: 3000n }).sentence).toEqual(
    saying('WETH must fall 20%, from 3,000 to 2,400 USDC'),
  )
})

test('an approval covers the other orders too', () => {
  const { approval } = fillability({}, { allowance: 0n, others: [placedOrder({ sellAmount: 2n * ONE }, 2)] })
  expect(approval).toEqual({ needed: ONE, committed: 2n * ONE })
})

test('an unsigned order that pays a stranger or sells cheap is not offered for confirming', () => {
  const isOffered = (changes) =>
    isPlausiblyOwn(placedOrder(changes), { sellToken: WETH, buyToken: USDC }, fillability(changes, { dollars: 4200n }))
  expect([{}, { receiver: USDC.address }, { buyAmount: 1n }].map(isOffered)).toEqual([true, false, false])
})
