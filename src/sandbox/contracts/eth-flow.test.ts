import { EthFlowAbi } from '@cowprotocol/cow-sdk'
import { concat, encodeFunctionData, hashTypedData, parseEther, zeroAddress, zeroHash } from 'viem'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { NATIVE_ADDRESS } from '../../market/address.ts'
import { COW_CONTRACTS } from '../../market/contracts.ts'
import { earlierEthFlow } from '../../market/earlier-eth-flow.ts'
import { startSandbox } from '../testing/start-sandbox.ts'
import { createTrader, tokenOn } from '../testing/trader.ts'

const USDC = tokenOn(8453, 'USDC')
const sandbox = await startSandbox()
const controls = sandbox.controls(8453)
beforeAll(() => controls.setSolver({ paused: true }))
afterAll(sandbox.close)

/** Sells one ETH, worth 3000 USDC. */
async function sellEther(changes = {}, holder = COW_CONTRACTS.ethFlow) {
  const trader = await createTrader(sandbox)
  const order = {
    buyToken: USDC,
    receiver: trader.address,
    sellAmount: parseEther('1'),
    buyAmount: 2_985_000_000n,
    appData: zeroHash,
    feeAmount: 0n,
    validTo: (await controls.now()) + 600,
    partiallyFillable: false,
    quoteId: 0n,
    ...changes,
  }
  const call = (functionName, value?) => ({
    to: holder,
    data: encodeFunctionData({ abi: EthFlowAbi, functionName, args: [order] }),
    value,
  })
  await trader.send(call('createOrder', order.sellAmount + order.feeAmount))
  const signed = await trader.sign({ ...order, sellToken: tokenOn(8453, 'WETH'), validTo: 2 ** 32 - 1 })
  const uid = concat([hashTypedData(trader.typedOrder(signed)), holder, '0xffffffff'])
  return { trader, order, uid, call }
}

test('an order is unknown at first, then listed for its user and filled', async () => {
  // The clock stands still, so that the indexing lag cannot run out on a slow machine.
  vi.useFakeTimers({ toFake: ['Date'] })
  const { trader, order, uid } = await sellEther()
  const early = await trader.order(uid)
  vi.useRealTimers()
  expect(early.errorType).toBe('NotFound')

  await controls.runSolver()
  const [listed] = (await trader.api('GET', `/v1/account/${trader.address}/orders`)).body
  expect(listed).toMatchObject({
    uid: uid.toLowerCase(),
    status: 'fulfilled',
    onchainUser: trader.address.toLowerCase(),
    ethflowData: { userValidTo: order.validTo, refundTxHash: null },
  })
  expect(await trader.balance(USDC)).toBe(10_000_000_000n + BigInt(listed.executedBuyAmount))
})

test('only the user can cancel before the deadline, and gets the coin back', async () => {
  const { trader, uid, call } = await sellEther()
  const stranger = await createTrader(sandbox)
  await expect(stranger.send(call('invalidateOrder'))).rejects.toThrow('revert')
  await expect(trader.send(call('createOrder', parseEther('1')))).rejects.toThrow('revert')
  await trader.send(call('invalidateOrder'))
  await controls.runSolver()
  expect(await trader.order(uid)).toMatchObject({ status: 'cancelled', ethflowData: { isRefunded: false } })
  expect(await trader.balance(NATIVE_ADDRESS)).toBeGreaterThan(parseEther('4.999'))
})

test('an expired order is refunded unasked only if it allowed enough slippage', async () => {
  const [tight, loose] = [await sellEther(), await sellEther({ buyAmount: 2_900_000_000n })]
  await controls.advanceTime(610)
  const refunded = { status: 'expired', ethflowData: { isRefunded: true, refundTxHash: expect.any(String) } }
  expect(await loose.trader.order(loose.uid)).toMatchObject(refunded)
  expect(await loose.trader.balance(NATIVE_ADDRESS)).toBeGreaterThan(parseEther('4.999'))
  expect(await tight.trader.order(tight.uid)).toMatchObject({ status: 'expired', ethflowData: { isRefunded: false } })

  await loose.trader.send(tight.call('invalidateOrder'))
  expect(await tight.trader.order(tight.uid)).toMatchObject(refunded)
  expect(await tight.trader.balance(NATIVE_ADDRESS)).toBeGreaterThan(parseEther('4.999'))
})

test('an order with a fee reads open and never fills, and one with no receiver reverts', async () => {
  const { trader, uid } = await sellEther({ feeAmount: 1n })
  await controls.runSolver()
  expect(await trader.order(uid)).toMatchObject({ status: 'open', onchainOrderData: { placementError: 'nonZeroFee' } })
  await expect(sellEther({ receiver: zeroAddress })).rejects.toThrow('revert')
})

test('the earlier contract holds orders of its own, and only it refunds them, fee included', async () => {
  const { trader, uid, call } = await sellEther({ feeAmount: parseEther('0.5') }, earlierEthFlow(8453))
  await controls.advanceTime(610)
  expect(await trader.order(uid)).toMatchObject({
    owner: earlierEthFlow(8453),
    onchainUser: trader.address.toLowerCase(),
    feeAmount: `${parseEther('0.5')}`,
    status: 'expired',
  })
  await expect(trader.send({ ...call('invalidateOrder'), to: COW_CONTRACTS.ethFlow })).rejects.toThrow('revert')
  await trader.send(call('invalidateOrder'))
  expect((await trader.order(uid)).ethflowData.isRefunded).toBe(true)
  expect(await trader.balance(NATIVE_ADDRESS)).toBeGreaterThan(parseEther('4.999'))
})
