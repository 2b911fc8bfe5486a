import { afterAll, afterEach, expect, it } from 'vitest'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { createSafeTrader } from '../testing/safe-trader.ts'
import { cancelSchedule } from './cancel.ts'
import { withStoppedParts } from './safe-parts.ts'

const HOUR = 3600
const RUNNING = 'open waiting waiting'
const CANCELLED = 'cancelled cancelled cancelled'

const sandbox = await startSandbox()
const { setConditions, mine, now } = sandbox.controls(8453)
afterEach(() => setConditions({ maxLogBlocks: null, rpcLagBlocks: 0, rpc: 'up', mishaps: [] }))
afterAll(() => sandbox.close())

const tomorrow = async () => ({ options: { startsAt: (await now()) + 24 * HOUR } })

it('a Safe’s schedule is found from its log or from a part, and can be cancelled', async () => {
  const safe = await createSafeTrader(sandbox)
  const types = async (more) => (await safe.prepareSchedule(more)).steps[0].steps.map(({ type }) => type)
  expect(await types()).toEqual(['setFallbackHandler', 'setDomainVerifier', 'approve', 'createTwap'])
  await safe.schedule()
  expect(await types()).toEqual(['createTwap'])

  const fromLog = await safe.look({ orders: [] })
  expect(fromLog).toMatchObject({ outcomes: [RUNNING], committed: 300n, history: { isComplete: true } })
  await setConditions({ maxLogBlocks: 0 })
  const fromPart = await safe.look()
  expect(fromPart.history).toMatchObject({ schedules: fromLog.history.schedules, isComplete: false })

  await cancelSchedule(safe.signer, fromPart.schedules[0])
  await safe.controls.runSolver()
  expect(await safe.balance('USDC')).toBe(10_000_000_000n)
  const removed = [{ isRemoved: true, start: fromLog.schedules[0].start }]
  expect((await safe.look()).schedules).toMatchObject(removed)
  await setConditions({ maxLogBlocks: null })
  expect((await safe.look({ orders: [] })).schedules).toMatchObject(removed)
})

it('remembers a schedule from its sending to after its removal, with no logs and no part', async () => {
  await setConditions({ maxLogBlocks: 0 })
  const safe = await createSafeTrader(sandbox)
  const { steps } = await safe.prepareSchedule(await tomorrow())
  const execute = await safe.queue((signal) => safe.run(steps, signal))
  const queued = await safe.look({ sent: safe.sent() })
  expect(queued).toMatchObject({ outcomes: [], committed: 0n, saved: [] })

  await execute()
  const live = await safe.look({ sent: safe.sent(), earlier: queued.history })
  expect(live).toMatchObject({ outcomes: ['waiting waiting waiting'], committed: 300n })

  await cancelSchedule(safe.signer, live.schedules[0])
  for (const sources of [{ earlier: live.history }, { saved: live.saved }]) {
    expect(await safe.look(sources)).toMatchObject({ outcomes: [CANCELLED], committed: 0n })
  }
})

it('counts a due part once, whether it is unposted or open, and not when it has filled', async () => {
  const safe = await createSafeTrader(sandbox)
  await safe.schedule()
  expect((await safe.look()).committed).toBe(300n)
  await safe.controls.runSolver()
  expect((await safe.look()).committed).toBe(200n)

  safe.venue.clock.set((await now()) + HOUR)
  expect(await safe.orders()).toHaveLength(1)
  expect(await safe.look()).toMatchObject({ outcomes: ['filled open waiting'], committed: 200n })
  await safe.skip(3 * HOUR)
  expect((await safe.look()).committed).toBe(0n)
})

it.each([
  ['filled', 'filled cancelled cancelled'],
  ['unfilled', CANCELLED],
])(
  'is cancelled, with its first part %s, when a multisig removes it after the second was posted',
  async (first, all) => {
    const safe = await createSafeTrader(sandbox)
    await safe.schedule()
    const { schedules, history } = await safe.look()
    if (first === 'filled') await safe.controls.runSolver()
    const execute = await safe.queue((signal) => cancelSchedule({ ...safe.signer, signal }, schedules[0]))
    await safe.skip(HOUR)
    await execute()

    for (const status of ['open', 'expired']) {
      expect((await safe.orders())[0].status).toBe(status)
      const listed = withStoppedParts(await safe.orders(), (await safe.look()).history.schedules)
      expect(listed.map((order) => order.status)).toEqual(['cancelled', first === 'filled' ? 'fulfilled' : 'cancelled'])
      for (const maxLogBlocks of [null, 0]) {
        await setConditions({ maxLogBlocks })
        for (const earlier of [history, undefined]) {
          expect(await safe.look({ earlier })).toMatchObject({ outcomes: [all], committed: 0n, strays: [] })
        }
      }
      await safe.skip(3 * HOUR)
    }
  },
)

it('does not take a lagging node’s word that a schedule is gone', async () => {
  const safe = await createSafeTrader(sandbox)
  await safe.schedule()
  await safe.skip(10)
  const { history } = await safe.look()
  await setConditions({ rpcLagBlocks: 20 })
  expect((await safe.look({ earlier: history })).outcomes).toEqual([RUNNING])
})

it('says so when the chain cannot be read', async () => {
  const safe = await createSafeTrader(sandbox)
  await safe.schedule()
  await setConditions({ rpc: 'dead' })
  await expect(safe.look()).rejects.toMatchObject({ code: 'RpcDown', transient: true })
})

it('finds a schedule made elsewhere within a log limit, and keeps it when logs stop', async () => {
  const safe = await createSafeTrader(sandbox)
  await safe.schedule(await tomorrow())
  await mine(150)
  await setConditions({ maxLogBlocks: 100 })
  const { history, saved } = await safe.look()
  expect(history.schedules).toHaveLength(1)

  await setConditions({ maxLogBlocks: 0 })
  await mine(1)
  const later = await safe.look({ earlier: history })
  expect(later).toMatchObject({ committed: 300n, asked: ['eth_call', 'eth_blockNumber', 'eth_getLogs'] })
  expect(await safe.look({ saved })).toMatchObject({ committed: 300n, history: { isComplete: false } })
})

it('confirms by the next read what it found just before the RPC gave out', async () => {
  const safe = await createSafeTrader(sandbox)
  await safe.schedule(await tomorrow())
  await setConditions({ mishaps: [{ request: 'RPC eth_call', status: 429 }] })
  const { history } = await safe.look()
  expect(history).toMatchObject({ schedules: [], isComplete: false })
  await setConditions({ maxLogBlocks: 0 })
  expect((await safe.look({ earlier: history })).schedules).toHaveLength(1)
})
