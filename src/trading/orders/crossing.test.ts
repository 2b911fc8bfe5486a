import { expect, test } from 'vitest'
import { networkById } from '../../market/networks.ts'
import { inWords } from '../../messages/testing/saying.ts'
import { OWNER, token } from '../testing/fixtures.ts'
import { getCrossingInterval } from './crossing.ts'
import { createCrossingNews } from './crossing-news.ts'
import { formatOrdersCsv } from './format-orders-csv.ts'
import { getOrderEvents } from './order-events.ts'
import { getCrossingDraft } from './order-to-draft.ts'
import { placedOrder } from './testing/placed-order.ts'

const [DEPOSIT, FRIEND] = ['22', '33'].map((byte) => `0x${byte.repeat(20)}`)
const fullAppData = JSON.stringify({
  metadata: { bridging: { providerId: 'cow-sdk://bridging/providers/near-intents' } },
})
const open = placedOrder({ receiver: DEPOSIT, fullAppData })
const filled = { ...open, status: 'fulfilled', executedBuyAmount: 4_200_000_000n }
const buyToken = token('ETH', 42161)
const tracked = (state, more) => ({
  kind: 'tracked',
  state,
  buyToken,
  recipient: OWNER,
  transactions: {},
  support: { depositAddress: DEPOSIT },
  ...more,
})

test.each([
  ['unfilled bridging unknown bridging late failed failed', false, 'bridging late failed'],
  ['unfilled unknown unknown delivered', false, 'unknown delivered'],
  ['delivered', false, ''],
  ['delivered', true, 'delivered'],
])('of %s, for an order that is new (%s), the news is %j', (states, isNew, news) => {
  const takeNews = createCrossingNews()
  const told = states.split(' ').flatMap((state) => takeNews(filled, tracked(state), isNew) ?? [])
  expect(told.join(' ')).toBe(news)
})

test('the fill of such an order is not announced as what was received', () => {
  expect(getOrderEvents([open], [filled], () => token('USDC'))).toEqual([])
})

test('asking goes on, more slowly, until the end is known', () => {
  const crossings = [
    tracked('bridging'),
    tracked('unknown'),
    { kind: 'unproven' },
    tracked('failed', { isFinal: true }),
  ]
  expect(crossings.map(getCrossingInterval)).toEqual([5_000, 30_000, 60_000, false])
})

test('a repeat goes to the signed destination, and never to the deposit address', () => {
  const repeat = (more) => getCrossingDraft(filled, token('WETH'), tracked('delivered', more))
  expect(repeat({})).toEqual({
    type: 'market',
    chain: 'ethereum',
    sellToken: 'WETH',
    buyChain: 'arbitrum',
    buyToken: 'ETH',
    amount: '1',
    amountUnit: 'token',
    amountSide: 'sell',
  })
  expect(repeat({ recipient: FRIEND }).recipient).toBe(FRIEND)
  expect(repeat({ buyToken: undefined })).toBeUndefined()
})

test.each([
  [
    tracked('delivered', { deliveredAmount: 10n ** 18n, recipient: FRIEND }),
    { recipient: FRIEND, delivered: '1', refunded: '' },
  ],
  [tracked('refunded', { refundedAmount: 4_199_000_000n }), { recipient: OWNER, delivered: '', refunded: '4199' }],
  [{ kind: 'unproven' }, { bridge_state: 'unproven', recipient: DEPOSIT, destination_network: '' }],
])(
  'a CSV keeps each amount with its own token, and the recipient apart from the deposit address',
  (crossing, cells) => {
    const tokens = new Map([[token('USDC').address, token('USDC')]])
    const options = { network: networkById(1), tokens, format: inWords, crossings: new Map([[filled.uid, crossing]]) }
    const [headings, row] = formatOrdersCsv([filled], options)
      .split('\r\n')
      .map((line) => line.split(','))
    expect(Object.fromEntries(headings.map((heading, index) => [heading, row[index]]))).toMatchObject(cells)
  },
)
