import { expect, test } from 'vitest'
import { networkById } from '../../market/networks.ts'
import { liveDeployment } from '../deployment.ts'
import { placedOrder } from '../orders/testing/placed-order.ts'
import { token } from '../testing/fixtures.ts'
import { getBridgeProgress } from './progress.ts'
import { statusSchema } from './replies.ts'
import { PRODUCTION_ANSWER, PRODUCTION_TEXT } from './testing/production-quote.ts'

const live = liveDeployment(networkById(1), {})
const { depositAddress } = PRODUCTION_ANSWER.quote
const { recipient } = PRODUCTION_ANSWER.quoteRequest
const PROVIDERS = 'cow-sdk://bridging/providers'
const OURS = {
  providerId: `${PROVIDERS}/near-intents`,
  quoteBody: PRODUCTION_TEXT,
  quoteSignature: PRODUCTION_ANSWER.signature,
}
const FILLED_AT = 1_800_000_100

function look({
  metadata = { bridging: OURS },
  order,
  status,
  now = FILLED_AT,
  fill = { txHash: '0x01', time: FILLED_AT },
}) {
  const placed = { receiver: depositAddress, fullAppData: JSON.stringify({ metadata }), executedBuyAmount: 5_260_000n }
  const evidence = { status: status && statusSchema.parse(status), fill: fill ?? undefined, now }
  return getBridgeProgress(live, placedOrder({ ...placed, status: 'fulfilled', ...order }), evidence)
}

test.each([
  ['PENDING_DEPOSIT', 0, 'bridging', 'provider', false],
  ['KNOWN_DEPOSIT_TX', 900, 'bridging', 'provider', false],
  ['PROCESSING', 901, 'late', 'provider', false],
  ['INCOMPLETE_DEPOSIT', 0, 'refundDue', 'provider', false],
  ['SUCCESS', 901, 'delivered', 'recipient', true],
  ['REFUNDED', 901, 'refunded', 'refundAddress', true],
  ['FAILED', 0, 'failed', 'provider', true],
  ['SOMETHING_NEW', 0, 'unknown', 'unknown', false],
  [undefined, 9999, 'unknown', 'unknown', false],
])('%s, %i s after the fill, is %s', (status, seconds, state, moneyAt, isFinal) => {
  const progress = look({ status: status && { status }, now: FILLED_AT + seconds })
  expect(progress).toMatchObject({
    state,
    moneyAt,
    isFinal,
    transactions: { fill: '0x01' },
    support: { depositAddress },
  })
})

test('a fill counts although the order says cancelled, and without one the money has not left', () => {
  const status = { status: 'PENDING_DEPOSIT' }
  const order = { status: 'cancelled', executedBuyAmount: 0n }
  expect(look({ order, status }).state).toBe('bridging')
  expect(look({ order, status, fill: null })).toMatchObject({ state: 'unfilled', moneyAt: 'wallet', isFinal: false })
  expect(look({ order, status, fill: null, now: 1_900_000_000 }).isFinal).toBe(true)
  expect(look({ order: { ...order, status: 'expired', ethflowData: {} }, fill: null }).moneyAt).toBe('ethFlow')
})

test('the destination is the signed one, whatever else the appData says', () => {
  const bridging = { ...OURS, destinationChainId: '42161', destinationTokenAddress: token('WETH').address }
  expect(look({ metadata: { bridging } })).toMatchObject({
    recipient,
    buyToken: token('USDC', 8453),
    minBuyAmount: 5_221_998n,
  })
})

test('a quote that is forged, or signed for another receiver, proves nothing', () => {
  const forged = { ...OURS, quoteBody: PRODUCTION_TEXT.replace('5221998', '9221998') }
  const status = { status: 'SUCCESS', quoteResponse: PRODUCTION_ANSWER }
  expect(look({ metadata: { bridging: forged } })).toEqual({ kind: 'unproven' })
  expect(look({ order: { receiver: recipient }, status })).toEqual({ kind: 'unproven' })
})

test('CoW Swap’s order is proven by the signed quote in its status', () => {
  const metadata = { bridging: { ...OURS, quoteBody: '{"dry":false}', attestationSignature: '0x12' } }
  expect(look({ metadata, status: { status: 'SUCCESS' } })).toEqual({ kind: 'unproven' })
  const swapDetails = { amountOut: '5250000', destinationChainTxHashes: [{ hash: '0x02', explorerUrl: '' }] }
  expect(
    look({ metadata, status: { status: 'SUCCESS', quoteResponse: PRODUCTION_ANSWER, swapDetails } }),
  ).toMatchObject({
    state: 'delivered',
    recipient,
    deliveredAmount: 5_250_000n,
    transactions: { fill: '0x01', delivery: '0x02' },
  })
})

test('another provider is named and not followed, and an order on one network is left alone', () => {
  const bridging = { providerId: `${PROVIDERS}/across`, destinationChainId: '8453' }
  const hooks = { post: [{ dappId: `${PROVIDERS}/bungee` }] }
  expect(look({ metadata: { bridging } })).toMatchObject({
    kind: 'untracked',
    provider: 'across',
    destinationChainId: 8453,
  })
  expect(look({ metadata: { hooks } })).toMatchObject({ kind: 'untracked', provider: 'bungee' })
  expect(look({ metadata: { note: 'bridging' } })).toBeUndefined()
  expect(look({ order: { receiver: null } })).toBeUndefined()
})
