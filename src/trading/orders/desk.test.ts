import { parseEther, zeroHash } from 'viem'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { networkById } from '../../market/networks.ts'
import { saying } from '../../messages/testing/saying.ts'
import { startSandbox, type TestSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { createTrader } from '../../sandbox/testing/trader.ts'
import { practiceDeployment } from '../deployment.ts'
import { runSteps } from '../run/run-steps.ts'
import { token } from '../testing/fixtures.ts'
import { createVenue } from '../venue.ts'
import { cancelBySignature } from '../wallet/cancel.ts'
import { cancelOnChain } from '../wallet/cancel-on-chain.ts'
import { createKeyWallet } from '../wallet/key-wallet.ts'
import { findPermitDomain, signPermit } from '../wallet/permit.ts'
import { decodeAppData } from './decode-app-data.ts'
import { approveOrder, presign } from './order-actions.ts'
import { placedOrder } from './testing/placed-order.ts'
import { watchOrders } from './watch-orders.ts'

const USDC = token('USDC', 8453)
let sandbox: TestSandbox

beforeAll(async () => {
  sandbox = await startSandbox()
  await sandbox.controls(8453).setSolver({ paused: true })
})
afterAll(() => sandbox.close())

async function account() {
  const trader = await createTrader(sandbox)
  const venue = createVenue(practiceDeployment(networkById(8453), {}, sandbox.url))
  const wallet = createKeyWallet({ account: trader.account, chainId: 8453, getVenue: () => venue })
  const orders = () => venue.orderbook.orders(trader.address, { offset: 0, limit: 1000 })
  const watch = async () => watchOrders(venue, { owner: trader.address, orders: await orders() })
  return { trader, venue, orders, watch, signer: { venue, wallet, signal: new AbortController().signal } }
}

test('a permit counts as allowance until it is used, and an approval then mends the order', async () => {
  const { trader, venue, signer, orders, watch } = await account()
  const request = { token: USDC, amount: 100_000_000n, deadline: 2 ** 32 }
  const hook = await signPermit(signer, { ...request, domain: await findPermitDomain(venue, USDC) })
  await trader.place({ metadata: { hooks: { pre: [hook] } } })
  expect(await watch()).toMatchObject([{ fillable: 100_000_000n, reasons: [] }])
  expect(decodeAppData((await orders())[0]).facts).toEqual([
    [saying('Before the trade'), [saying('A permit for the sold token')]],
  ])

  await trader.send({ to: hook.target, data: hook.callData })
  await trader.approve(USDC.address, 0n)
  const [stuck] = await watch()
  expect(stuck).toMatchObject({ fillable: 0n, reasons: ['allowance'] })
  await approveOrder(signer, USDC, { ...stuck.approval, unlimitedApproval: false })
  expect(await watch()).toMatchObject([{ fillable: 100_000_000n, reasons: [] }])
})

test('an order that has spent its allowance by filling raises no alarm while the orderbook lags', async () => {
  const { trader, venue, orders } = await account()
  await trader.approve(USDC.address, 100_000_000n)
  await trader.place()
  const lagging = await orders()
  await sandbox.controls(8453).runSolver()
  const [fillability] = await watchOrders(venue, { owner: trader.address, orders: lagging })
  expect([fillability.reasons, fillability.approval]).toEqual([['settling'], undefined])
})

test('an unsigned order is confirmed, and cancelled, on chain', async () => {
  const { trader, signer, orders, watch } = await account()
  await trader.approve(USDC.address)
  await trader.place({ signingScheme: 'presign', signature: '0x' })
  expect(await watch()).toMatchObject([{ reasons: ['presignature'] }])
  const [listed] = await orders()
  for (const lie of [
    { buyAmount: 1n },
    { validTo: 1 },
    { receiver: USDC.address },
    { fullAppData: '{}' },
    { kind: 'buy' },
  ]) {
    await expect(presign(signer, { ...listed, ...lie })).rejects.toThrow(saying('does not stand for the terms shown'))
  }
  await presign(signer, listed)
  await expect.poll(watch, { timeout: 20_000 }).toMatchObject([{ reasons: [] }])
  await cancelOnChain(signer, (await orders())[0])
  await expect.poll(orders, { timeout: 20_000 }).toMatchObject([{ status: 'cancelled' }])
})

test('an eth-flow order reads the same by uid, and cancelling returns its coins', async () => {
  const { trader, venue, signer, orders } = await account()
  const terms = {
    sellToken: token('ETH', 8453),
    buyToken: USDC,
    kind: 'sell',
    sellAmount: parseEther('1'),
    buyAmount: 2_900_000_000n,
    partiallyFillable: false,
    validForSeconds: 1800,
    details: { orderClass: 'market' },
  }
  const run = { ...signer, outbox: { put() {}, remove() {} }, onProgress() {} }
  const { uids } = await runSteps(run, [{ type: 'depositOrder', terms }])
  await expect.poll(orders, { timeout: 20_000 }).toHaveLength(1)
  const [order] = await orders()
  expect(await venue.orderbook.ordersByUid(uids)).toEqual([order])

  await cancelOnChain(signer, order)
  expect(await trader.client.getBalance({ address: trader.address })).toBeGreaterThan(parseEther('4.99'))
})

test('129 orders are cancelled with two signatures', async () => {
  const { trader, signer, orders } = await account()
  await trader.approve(USDC.address)
  const uids = []
  for (let index = 0n; index < 129n; index++) uids.push(await trader.place({ buyAmount: 10n ** 15n + index }))
  const batches = []
  await cancelBySignature(signer, uids, (batch, post) => {
    batches.push(batch.length)
    return post()
  })
  expect(batches).toEqual([128, 1])
  expect((await orders()).map(({ status }) => status)).toEqual(Array(129).fill('cancelled'))
})

test('app data that is not the signed document, or not JSON, is shown as such', () => {
  const decoded = decodeAppData(placedOrder({ appData: zeroHash.replace(/0$/, '1'), fullAppData: '<b>' }))
  expect(decoded).toMatchObject({ facts: [], document: '<b>', problem: saying('does not hash') })
})
