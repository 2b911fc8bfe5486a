import { decodeFunctionData, encodeFunctionData, numberToHex, parseAbi, zeroAddress } from 'viem'
import { afterAll, expect, it } from 'vitest'
import { TWAP_CONTRACTS } from '../../market/contracts.ts'
import { saying } from '../../messages/testing/saying.ts'
import { RECEIVER_LOCK } from '../../sandbox/chain/deploy.ts'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { buildAppData } from '../order/app-data.ts'
import { OWNER as FRIEND } from '../testing/fixtures.ts'
import { createSafeTrader } from '../testing/safe-trader.ts'
import { composableCow, decodeTwap, twapOrder } from './composable-cow.ts'
import { planTwap } from './plan-twap.ts'
import { creationCall, scheduleOrder } from './safe.ts'

const HOUR = 3600

const sandbox = await startSandbox()
afterAll(() => sandbox.close())

async function send(safe, call) {
  await safe.signer.wallet.request({ method: 'eth_sendTransaction', params: [call] })
  await safe.skip(1)
  safe.prompts.length = 0
}

async function guardedSafe(guard) {
  const safe = await createSafeTrader(sandbox)
  const data = encodeFunctionData({ abi: parseAbi(['function setSwapGuard(address)']), args: [guard] })
  await send(safe, { to: composableCow.address, data })
  return safe
}

async function schedulePaying(safe, receiver) {
  const { proposal } = await safe.prepareSchedule()
  const terms = { ...proposal.terms, receiver }
  await safe.run(planTwap({ ...proposal, terms }, await safe.payerFor(terms.sellToken)))
  await safe.skip(1)
  return proposal
}

it.each([
  ['composableCow', 'ComposableCoW'],
  ['handler', 'CoW’s TWAP handler'],
  ['timestampFactory', 'CoW’s timestamp factory'],
  ['safeFallbackHandler', 'CoW’s fallback handler'],
])('refuses a schedule, at review and at Confirm, where %s has no code', async (contract, name) => {
  const safe = await createSafeTrader(sandbox)
  const { steps } = await safe.prepareSchedule()
  await safe.controls.setCode(TWAP_CONTRACTS[contract], false)
  try {
    const message = `on Base, because ${name} is not deployed there. Place a swap`
    await expect(safe.prepareSchedule()).rejects.toThrow(saying(message))
    await expect(safe.run(steps)).rejects.toThrow(saying(message))
    expect(safe.prompts).toEqual([])
    expect((await safe.look()).schedules).toEqual([])
  } finally {
    await safe.controls.setCode(TWAP_CONTRACTS[contract], true)
  }
})

it.each(['no one', 'itself'])('trades under a ReceiverLock when %s is named as recipient', async (named) => {
  const safe = await guardedSafe(RECEIVER_LOCK)
  await schedulePaying(safe, named === 'itself' ? safe.owner.toLowerCase() : undefined)
  const before = await safe.balance('WETH')
  await safe.controls.runSolver()
  expect(await safe.balance('WETH')).toBeGreaterThan(before)
  expect(await safe.look()).toMatchObject({
    outcomes: ['filled waiting waiting'],
    schedules: [{ receiver: safe.owner }],
  })
})

it.each([
  [RECEIVER_LOCK, FRIEND, 'Remove the recipient.'],
  [FRIEND, undefined, 'refuses this schedule'],
])('refuses what the guard %s would never let trade', async (guard, receiver, message) => {
  const safe = await guardedSafe(guard)
  await expect(schedulePaying(safe, receiver)).rejects.toThrow(saying(message))
  expect([safe.prompts, safe.sent()]).toEqual([[], []])
})

it.each([undefined, FRIEND])('asks the wallet for exactly what was reviewed, paying %s', async (receiver) => {
  const safe = await createSafeTrader(sandbox)
  const { terms, schedule } = await schedulePaying(safe, receiver)
  const { args } = decodeFunctionData({ ...composableCow, data: safe.prompts[0].params[0].calls.at(-1).data })
  const [part] = await safe.orders()
  expect(decodeTwap(args[0].staticInput)).toEqual({
    sellToken: terms.sellToken.address,
    buyToken: terms.buyToken.address,
    receiver: receiver ?? zeroAddress,
    partSellAmount: 100_000_000n,
    minPartLimit: schedule.partBuyAmount,
    t0: 0n,
    n: 3n,
    t: 3600n,
    span: 0n,
    appData: part.appData,
  })
  expect(JSON.parse(part.fullAppData).metadata).toEqual({
    orderClass: { orderClass: 'twap' },
    schedule: { intervalSeconds: 3600, parts: 3, salt: args[0].salt, start: 0 },
  })
})

it('gives two schedules with the same terms and start their own parts', async () => {
  const safe = await createSafeTrader(sandbox)
  const more = { options: { startsAt: (await safe.controls.now()) + HOUR }, payer: { unlimitedApproval: true } }
  const { steps } = await safe.prepareSchedule(more)
  await safe.run(steps)
  await safe.run(steps)
  await safe.skip(HOUR)
  await safe.controls.runSolver()
  await safe.controls.runSolver()
  expect(await safe.balance('USDC')).toBe(9_800_000_000n)
  const outcome = 'filled waiting waiting'
  expect(await safe.look()).toMatchObject({ outcomes: [outcome, outcome], committed: 400n, strays: [] })
})

it('matches the parts of schedules that share their appData and name the Safe as receiver', async () => {
  const safe = await createSafeTrader(sandbox)
  await safe.schedule({ payer: { unlimitedApproval: true } })
  const { terms, schedule } = (await safe.prepareSchedule()).proposal
  const { hash, document } = buildAppData(safe.venue, { orderClass: 'twap' })
  await safe.venue.orderbook.uploadAppData(hash, document)
  const start = (await safe.controls.now()) + 600
  for (const [salt, startsAt] of [start, start + 600].entries()) {
    const ours = scheduleOrder(terms, { ...schedule, startsAt }, { safe: safe.owner, appData: hash, salt: '0x' })
    const order = twapOrder({ ...decodeTwap(ours.staticInput), receiver: safe.owner }, numberToHex(salt, { size: 32 }))
    await send(safe, creationCall(order, { startsAt }))
  }
  await safe.skip(1200)
  const { schedules, strays } = await safe.look()
  expect([schedules.length, strays]).toEqual([3, []])
  for (const { start, orders } of schedules) {
    expect([...orders].map(([index, { validTo }]) => [index, validTo])).toEqual([[0, start + HOUR - 1]])
  }
})
