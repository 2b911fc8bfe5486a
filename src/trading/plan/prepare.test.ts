import { parseEther } from 'viem'
import { afterAll, expect, test, vi } from 'vitest'
import { networkById } from '../../market/networks.ts'
import { saying } from '../../messages/testing/saying.ts'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { liveDeployment } from '../deployment.ts'
import { describeSteps } from '../order/describe-step.ts'
import { OWNER } from '../testing/fixtures.ts'
import { createTrader } from '../testing/trader.ts'
import { prepare } from './prepare.ts'

const sandbox = await startSandbox()
afterAll(() => sandbox.close())

const types = (steps) => steps.map(({ type }) => type)

async function prepareAll(...orders) {
  const trader = await createTrader(sandbox)
  const drafts = orders.map((order) => trader.toDraft(...[order].flat()))
  return { trader, ...(await trader.prepareAll(drafts)) }
}

test.each([
  [{ sellToken: undefined }, 'blocked', 'whichToken', []],
  [{ amount: undefined }, 'blocked', 'howMuch', []],
  [{ buyToken: 'USDC' }, 'blocked', 'sameToken', []],
  [{ parts: 3 }, 'blocked', 'foreignField', []],
  [{ chain: 'base' }, 'blocked', 'severalNetworks', []],
  [{ amountUnit: 'percent' }, 'blocked', 'connectForShare', []],
  [{ amountUnit: 'percent', owner: OWNER }, 'needs', 'readingBalance', ['funds']],
  [{ amountUnit: 'usd' }, 'needs', 'gettingPrice', ['pinnedPrices']],
  [{ recipient: 'cow.eth' }, 'needs', 'lookingUp', ['ensName']],
  [{ buyToken: 'NOVEL' }, 'needs', 'lookingUp', ['tokenList']],
  [{}, 'needs', 'gettingQuote', ['quote']],
])('with nothing known, a swap with %j is %s by %s, and wants %j', ({ owner, ...stated }, status, code, kinds) => {
  const wanted = new Set()
  const get = (kind, _params, isWanted = true) => {
    if (isWanted && kind !== 'secondPrices') wanted.add(kind)
    return {}
  }
  const draft = { type: 'market', sellToken: 'USDC', buyToken: 'DAI', amount: '50', ...stated }
  const deployment = liveDeployment(networkById(1), {})
  const prepared = prepare({ kind: 'trade', orders: [draft] }, { deployment, now: 0, owner, get })
  expect([prepared.status, prepared.obstacle.problem.code, [...wanted]]).toEqual([status, code, kinds])
})

test('orders that sell one token share one approval, and each of them settles', async () => {
  const { trader, status, plan } = await prepareAll(
    'sell 100 USDC WETH',
    'sell 10 COW WETH',
    'sell 100 USDC WETH',
    'sell 50 USDC DAI',
  )
  expect([status, ...types(plan.steps)].join(' ')).toBe('ready approve signOrder permit signOrder signOrder signOrder')
  const { uids } = await trader.run(plan.steps)
  expect(await trader.allowance('USDC')).toBe(250_000_000n)
  await trader.controls.runSolver()
  const orders = await trader.orders()
  expect(orders.map(({ status }) => status)).toEqual(Array(4).fill('fulfilled'))
  expect(orders.filter(({ fullAppData }) => fullAppData.includes('hooks')).map(({ uid }) => uid)).toEqual([uids[1]])
})

test('like orders made in one second are two orders', async () => {
  const limit = ['sell 100 DAI WETH', { type: 'limit', limitPrice: '0.001' }]
  const { trader, plan } = await prepareAll(limit, limit)
  const now = vi.spyOn(Date, 'now').mockReturnValue(Date.now())
  const tick = vi.spyOn(performance, 'now').mockReturnValue(performance.now())
  await trader.run(plan.steps).finally(() => [now, tick].map((spy) => spy.mockRestore()))
  expect(await trader.orders()).toHaveLength(2)
})

test('the balance must cover the orders together', async () => {
  const { status, obstacle } = await prepareAll('sell 6000 USDC WETH', 'sell 6000 USDC DAI')
  expect([status, obstacle.problem]).toEqual(['blocked', saying('this needs 12,000 USDC')])
})

test('the native coin is wrapped once for the orders that need it, and a deposit needs none', async () => {
  const limit = { type: 'limit', limitPrice: '4000' }
  const { plan } = await prepareAll(
    'sell 1 ETH DAI',
    ['sell 1 ETH USDC', limit],
    ['sell 2 WETH USDC', limit],
    ['sell 0.5 ETH USDC', limit],
  )
  expect(plan.steps.slice(0, 3)).toMatchObject([
    { type: 'depositOrder' },
    { type: 'wrap', amount: parseEther('1.5') },
    { type: 'approve', amount: parseEther('3.5') },
  ])
  expect(types(plan.steps.slice(3))).toEqual(Array(3).fill('signOrder'))
})

test('one order’s obstacle holds back the whole plan, and its guard needs an answer of its own', async () => {
  const blocked = await prepareAll('sell 100 USDC WETH', 'sell 100 DAI DAI')
  expect([blocked.status, blocked.plan, !!blocked.orders[0].proposal]).toEqual(['blocked', undefined, true])
  const { plan } = await prepareAll('sell 100 USDC WETH', 'sell 100 DAI WETH')
  expect(new Set(plan.guards.map(({ id, subject }) => id + subject)).size).toBe(2)
})

test('each schedule of a plan has one row of steps', async () => {
  const twap = { type: 'twap', parts: 2 }
  const { plan } = await prepareAll(['sell 100 DAI WETH', twap], ['sell 100 DAI USDC', twap], 'sell 5 DAI COW')
  const { steps, current } = describeSteps(plan.steps, 4)
  expect(steps.at(-1).title).toEqual(saying('Sign order 3 of 3'))
  expect([steps.map(({ detail }) => detail), current]).toEqual([
    [saying('costs gas'), saying('2 of 2 signed'), saying('1 of 2 signed'), saying('no gas')],
    2,
  ])
})
