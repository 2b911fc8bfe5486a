import { parseEther } from 'viem'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { networkBySlug } from '../../market/networks.ts'
import { mildConditions } from '../../sandbox/conditions/conditions.ts'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { createTrader, tokenOn } from '../../sandbox/testing/trader.ts'
import { practiceDeployment } from '../../trading/deployment.ts'
import { createVenue } from '../../trading/venue.ts'
import { createWatcher } from './watcher.ts'

const [USDC, WETH] = ['USDC', 'WETH'].map((symbol) => tokenOn(8453, symbol))
const WATCHING = { event: 'watching' }
const sandbox = await startSandbox()
const controls = sandbox.controls(8453)

beforeAll(() => controls.setSolver({ paused: true }))
afterEach(() => Promise.all([controls.setConditions(mildConditions()), controls.setPrice(WETH, '3000')]))
afterAll(sandbox.close)

async function watchNewTrader() {
  const trader = await createTrader(sandbox)
  await trader.approve(USDC)
  const deployment = { ...practiceDeployment(networkBySlug('base'), {}, sandbox.url), priceFreshMs: 0 }
  const poll = createWatcher(createVenue(deployment), trader.address)
  return { trader, poll, news: async () => (await poll()).events }
}

test('tells each change of state, fillable amount or reason once, and nothing else', async () => {
  const { trader, news } = await watchNewTrader()
  await trader.cancel([await trader.place()])
  const uid = await trader.place({ buyAmount: parseEther('0.05'), partiallyFillable: true })
  const waits = (amount, reasons) => [
    { event: 'order', uid, status: 'open', waiting: { fillable: { amount }, reasons } },
  ]
  expect(await news()).toMatchObject([...waits('0', ['price']), WATCHING])

  await controls.setPrice(WETH, '2500')
  expect(await news()).toEqual([])
  await controls.setPrice(WETH, '1900')
  expect(await news()).toMatchObject(waits('100', []))
  for (const amount of [60n, 40n]) {
    await controls.setBalance(trader.address, USDC, amount * 1_000000n)
    expect(await news()).toMatchObject(waits(`${amount}`, ['balance']))
  }
  await controls.runSolver()
  expect(await news()).toMatchObject([
    { sold: { amount: '40' }, filledBps: 4000, waiting: { fillable: { amount: '0' } } },
  ])
  await trader.cancel([uid])
  expect(await news()).toMatchObject([{ uid, status: 'cancelled', waiting: undefined }])
  expect(await news()).toEqual([])
})

test('tells of an order that came and went between two looks, and of a start that has come', async () => {
  const { trader, news } = await watchNewTrader()
  expect(await news()).toEqual([WATCHING])
  const uid = await trader.place()
  await controls.runSolver()
  expect(await news()).toMatchObject([{ uid, status: 'filled' }])

  await trader.place({ metadata: { validFrom: (await controls.now()) + 600 } })
  expect(await news()).toMatchObject([{ startsAt: expect.any(String), waiting: { reasons: ['notStarted'] } }])
  await controls.advanceTime(601)
  expect(await news()).toMatchObject([{ waiting: { reasons: [] } }])
})

test('a dead RPC is told once, and hides no change of state', async () => {
  const { trader, news } = await watchNewTrader()
  const uids = [await trader.place(), await trader.place({ sellAmount: 101_000000n })]
  await news()
  await controls.setConditions({ rpc: 'dead' })
  expect(await news()).toMatchObject([{ event: 'error', error: { transient: true } }])
  await trader.cancel([uids[0]])
  expect(await news()).toMatchObject([{ uid: uids[0], status: 'cancelled' }])
  await controls.setConditions({ rpc: 'up' })
  expect(await news()).toEqual([WATCHING])
})

test('waits as long as the orderbook asks', async () => {
  const { trader, poll } = await watchNewTrader()
  await trader.place()
  expect((await poll()).waitMs).toBe(5000)
  await controls.setConditions({ mishaps: [{ request: 'GET /api/v1/account', status: 429 }] })
  expect(await poll()).toMatchObject({
    events: [{ event: 'error', error: { code: 'RateLimited', retryAfterSeconds: 10 } }],
    waitMs: 10_000,
  })
})
