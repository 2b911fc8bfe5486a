import { afterAll, expect, it } from 'vitest'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { token } from '../testing/fixtures.ts'
import { createTrader } from '../testing/trader.ts'
import { cancelSchedule } from './cancel.ts'
import { groupSchedules, partOutcomes } from './placed-schedule.ts'
import { readSafeHistory } from './safe-schedules.ts'

const sandbox = await startSandbox()
afterAll(() => sandbox.close())

it('a Safe’s schedule is found from events, or from a part when the RPC has none, and can be cancelled', async () => {
  const trader = await createTrader(sandbox, { isSafe: true })
  const { venue, owner, controls } = trader
  const first = await trader.place('sell 300 USDC WETH', { draft: { type: 'twap', parts: 3 } })
  const types = (result) => result.steps[0].steps.map(({ type }) => type)
  expect(types(first)).toEqual(['setFallbackHandler', 'setDomainVerifier', 'approve', 'createTwap'])
  await controls.advanceTime(1)

  const orders = await trader.orders()
  const fromEvents = await readSafeHistory(venue, owner, [])
  expect(fromEvents.upcoming).toEqual({
    [token('USDC', 8453).address]: expect.toSatisfy((amount) => amount >= 200_000_000n),
  })
  const request = (call) => (call.method === 'eth_getLogs' ? Promise.resolve([]) : venue.rpc.request(call))
  const fromParts = await readSafeHistory({ ...venue, rpc: { ...venue.rpc, request } }, owner, orders)
  expect(fromParts.schedules).toEqual(fromEvents.schedules)

  const [schedule] = groupSchedules(orders, fromParts.schedules).schedules
  expect(partOutcomes(schedule, await controls.now())).toEqual(['open', 'waiting', 'waiting'])
  await cancelSchedule(trader.signer, schedule)
  await controls.runSolver()
  expect(await trader.balance('USDC')).toBe(10_000_000_000n)
  expect((await readSafeHistory(venue, owner, [])).schedules).toMatchObject([
    { isRemoved: true, start: schedule.start },
  ])

  const later = { draft: { type: 'twap', parts: 2 }, options: { startsAt: (await controls.now()) + 7200 } }
  expect(types(await trader.place('sell 100 DAI WETH', later))).toEqual(['approve', 'createTwap'])
  await controls.advanceTime(3600)
  expect(await trader.orders()).toMatchObject([{ status: 'cancelled' }])
  await controls.advanceTime(3700)
  expect(await trader.orders()).toMatchObject([{ status: 'open' }, { status: 'cancelled' }])
})
