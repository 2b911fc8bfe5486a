import { expect, test } from 'vitest'
import { inWords } from '../../messages/testing/saying.ts'
import { token } from '../testing/fixtures.ts'
import { getOrderEvents } from './order-events.ts'
import { placedOrder } from './testing/placed-order.ts'

const PART = { fullAppData: JSON.stringify({ metadata: { orderClass: { orderClass: 'twap' } } }) }
const HALF = { executedSellAmountBeforeFees: 10n ** 18n / 2n, executedBuyAmount: 2_100_000_000n }
const WHOLE = { status: 'fulfilled', executedBuyAmount: 4_200_000_000n }

function tell(before, after, tokens = [token('WETH'), token('USDC')]) {
  const [earlier, later] = [before, after].map((list) => list.map((changes, index) => placedOrder(changes, index + 1)))
  const events = getOrderEvents(earlier, later, (address) => tokens.find((one) => one.address === address))
  return events.map(({ headline, sentence }) => `${inWords(headline)}: ${inWords(sentence)}`)
}

test.each([
  [{}, HALF, 'Order partly traded: Your WETH to USDC order has traded 50% so far, for 2,100 USDC.'],
  [PART, { ...PART, ...WHOLE }, 'Order traded: A part of your WETH to USDC schedule traded in full for 4,200 USDC.'],
  [
    { status: 'cancelled' },
    WHOLE,
    'Order traded: Your WETH to USDC order traded in full for 4,200 USDC, as a settlement was already under way.',
  ],
  [
    { ethflowData: {} },
    { ethflowData: {}, status: 'expired' },
    'Order ran out: Your WETH to USDC order reached its deadline. Its refund is pending.',
  ],
  [{}, { status: 'cancelled' }, 'Order withdrawn: Your WETH to USDC order was withdrawn from the orderbook.'],
])('change %# is told in a sentence', (before, after, words) => {
  expect(tell([before], [after])).toEqual([words])
})

test('tokens that are not known go unnamed', () => {
  expect(tell([{}], [WHOLE], [])).toEqual(['Order traded: Your order traded in full.'])
})

test('a schedule stops once, however many parts it had', () => {
  const stopped = { ...PART, status: 'cancelled' }
  expect(tell([PART, PART], [stopped, stopped])).toEqual(['Schedule stopped: Your WETH to USDC schedule was stopped.'])
})
