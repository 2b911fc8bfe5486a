import fc from 'fast-check'
import { keccak256, toHex, zeroAddress } from 'viem'
import { expect, test } from 'vitest'
import { toAtoms } from '../../market/amounts.ts'
import { limitRate } from '../limit/limit-price.ts'
import { amountsAtRate } from '../limit/limit-rules.ts'
import { token } from '../testing/fixtures.ts'
import { getRemainderDraft, getRepeatDraft } from './order-to-draft.ts'
import { placedOrder } from './testing/placed-order.ts'

const pair = { sellToken: token('WETH'), buyToken: token('USDC') }

test('a repeated limit order has the very same amounts', () => {
  const atoms = fc.bigInt(1n, 10n ** 27n)
  const property = fc.property(fc.constantFrom('sell', 'buy'), atoms, atoms, (kind, sellAmount, buyAmount) => {
    const { draft } = getRepeatDraft(placedOrder({ kind, sellAmount, buyAmount }), pair)
    const trade = { ...pair, kind: draft.amountSide, amount: toAtoms(draft.amount, pair[`${kind}Token`]) }
    expect(amountsAtRate(trade, limitRate(draft, trade, {}))).toEqual({ sellAmount, buyAmount })
  })
  fc.assert(property, { seed: 5 })
})

test('a change of price starts from what is left, at the price that was typed', () => {
  const order = placedOrder({ executedSellAmountBeforeFees: 25n * 10n ** 16n, receiver: zeroAddress })
  const { draft } = getRemainderDraft(order, pair, order.validTo - 3600)
  expect(draft).toMatchObject({ amount: '0.75', limitPrice: '4200', limitPriceOf: 'sell', expirySeconds: 3600 })
  expect(draft).not.toHaveProperty('recipient')
})

test('a repeated swap keeps its recipient and takes no price, and an impostor goes by address', () => {
  const impostor = { ...pair.buyToken, address: '0x2222222222222222222222222222222222222222', origin: 'contract' }
  const order = placedOrder({ fullAppData: '{}', receiver: impostor.address })
  const { draft } = getRepeatDraft(order, { ...pair, buyToken: impostor })
  expect(draft).toMatchObject({ type: 'market', buyToken: impostor.address, recipient: impostor.address })
  expect(draft).not.toHaveProperty('limitPrice')
})

const RECEIVER = '0x2222222222222222222222222222222222222222'
const call = { target: RECEIVER, callData: '0x', gasLimit: '1' }

test.each([
  ['a bridge', { bridging: { destinationChainId: '42161' } }, undefined],
  ['a post-hook', { hooks: { post: [call] } }, undefined],
  ['a pre-hook', { hooks: { pre: [call] } }, undefined],
  ['hooks that we cannot read', { hooks: { post: [{ ...call, gasLimit: 1 }] } }, undefined],
  ['a flash loan', { flashloan: {} }, undefined],
  [
    'only a permit',
    { hooks: { pre: [{ ...call, target: pair.sellToken.address, callData: '0xd505accf' }] } },
    RECEIVER,
  ],
  ['nothing else', {}, RECEIVER],
])(
  'the receiver of an order with %s is carried over only if it is the person’s own choice',
  (_, metadata, recipient) => {
    const fullAppData = JSON.stringify({ metadata })
    const order = placedOrder({ receiver: RECEIVER, fullAppData, appData: keccak256(toHex(fullAppData)) })
    expect([getRepeatDraft(order, pair).draft.recipient, getRemainderDraft(order, pair, 0).draft.recipient]).toEqual([
      recipient,
      recipient,
    ])
    for (const unproven of [null, '{}']) {
      expect(getRepeatDraft({ ...order, fullAppData: unproven }, pair).draft.recipient).toBeUndefined()
    }
  },
)

test('a start is kept while it is ahead, so that a new price cannot make the order trade early', () => {
  const validFrom = 1_800_050_000
  const order = placedOrder({ validFrom, validTo: validFrom + 3600 })
  const pair = { sellToken: token('WETH'), buyToken: token('USDC') }
  for (const getDraft of [getRemainderDraft, getRepeatDraft]) {
    expect(getDraft(order, pair, validFrom - 600).draft).toMatchObject({ startsAt: validFrom, expirySeconds: 3600 })
    expect(getDraft(order, pair, validFrom + 600).draft).not.toHaveProperty('startsAt')
  }
})
