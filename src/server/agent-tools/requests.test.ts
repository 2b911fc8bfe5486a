import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { mildConditions } from '../../sandbox/conditions/conditions.ts'
import { createSandbox } from '../../sandbox/sandbox.ts'
import { controlsAt } from '../../sandbox/testing/start-sandbox.ts'
import { OWNER, token } from '../../trading/testing/fixtures.ts'
import { serve } from './testing/serve.ts'

const [USDC, WETH, AAVE] = ['USDC', 'WETH', 'AAVE'].map((symbol) => token(symbol))
const SWAP = { sellToken: 'USDC', buyToken: 'WETH', amount: '1000' }
const TWAP = { ...SWAP, type: 'twap', parts: 2, intervalSeconds: 3600 }
const EVERYTHING = { sellToken: '*', buyToken: 'USDC', amount: '100', amountUnit: 'percent' }
const sandbox = createSandbox()
const server = await serve({}, { sandbox: sandbox.app })
const controls = controlsAt(`${server.url}/sandbox/1`)

beforeAll(() => controls.setSolver({ paused: true }))
afterEach(() => controls.setConditions(mildConditions()))
afterAll(() => Promise.all([server.close(), sandbox.close()]))

async function newAgent() {
  const agent = await server.connect()
  const account = { chain: 'ethereum', owner: agent.owner }
  return {
    ...agent,
    build: (orders, more = {}) => agent.call('build_request', { ...account, orders, ...more }),
    refuseToBuild: (orders, more = {}) => agent.refusal('build_request', { ...account, orders, ...more }),
    statuses: ({ toSign }) =>
      Promise.all(toSign.map(async ({ uid }) => (await agent.call('get_order', { chain: 'ethereum', uid })).status)),
  }
}

test('several orders share one approval, and each is placed once, like ones too', async () => {
  const agent = await newAgent()
  const built = await agent.build([SWAP, SWAP, { ...SWAP, buyToken: 'AAVE', amount: '500' }])
  expect(built.transactions).toMatchObject([{ description: expect.stringMatching(/^Approve 2,500 USDC\./) }])
  expect(built.toSign).toMatchObject(
    [WETH, WETH, AAVE].map(({ address }, orderIndex) => ({
      orderIndex,
      typedData: {
        message: { buyToken: address, receiver: agent.owner, buyAmount: built.orders[orderIndex].buy.atoms },
      },
    })),
  )
  const before = await agent.balance(built.rpcUrl, USDC)
  // It stops after one, and then goes through them all.
  await agent.placeAll({ ...built, toSign: built.toSign.slice(0, 1) })
  await agent.placeAll({ ...built, transactions: [] })
  await controls.runSolver()
  expect(await agent.statuses(built)).toEqual(['filled', 'filled', 'filled'])
  expect(await agent.balance(built.rpcUrl, USDC)).toBe(before - 2500_000000n)
})

test('one order’s acknowledgement does not count for another', async () => {
  const agent = await newAgent()
  const loose = { ...SWAP, slippageBps: 1200 }
  const accepted = { ...loose, acknowledge: ['slippage'] }
  expect(await agent.refuseToBuild([accepted, loose])).toMatchObject({
    code: 'NeedsAcknowledgement',
    orderIndex: 1,
    guards: [{ id: 'slippage' }],
  })
  expect((await agent.build([accepted, accepted])).toSign).toHaveLength(2)
})

test.each([[SWAP], [TWAP], [{ ...EVERYTHING, underUsd: '10001' }]])(
  'quoteOnly gives nothing to sign for %j',
  async (order) => {
    const agent = await newAgent()
    const answer = await agent.build([order], { quoteOnly: true })
    expect(answer.orders[0].sentence).toMatch(/^Sell /)
    expect(answer.quoteOnly).toBe(true)
    expect(JSON.stringify(answer)).not.toMatch(/toSign|typedData|transactions|"uid"|appData/)
  },
)

test('everything is sold in rounds of ten, but for what is kept or is not worth its costs', async () => {
  const agent = await newAgent()
  await controls.setBalance(agent.owner, AAVE.address, 10n ** 15n)
  const listLeftOut = ({ leftOut }) => Object.fromEntries(leftOut.map(({ symbol, reason }) => [symbol, reason]))
  const built = await agent.build([{ ...EVERYTHING, except: ['WBTC'] }])
  expect([built.orders.length, listLeftOut(built).ETH]).toEqual([10, 'later'])
  await agent.placeAll(built)
  await controls.runSolver()
  const balances = await Promise.all(built.orders.map(({ sellToken }) => agent.balance(built.rpcUrl, sellToken)))
  expect(balances).toEqual(Array(10).fill(0n))

  const rest = await agent.build([{ ...EVERYTHING, except: ['BTC'] }])
  expect(listLeftOut(rest)).toEqual({ AAVE: 'doubtful', WBTC: 'excepted' })
  expect(rest.orders).toMatchObject([{ sellToken: { symbol: 'ETH' } }])
})

test('a sale of everything that the orderbook cuts short gives what it has, or else says to come back', async () => {
  const agent = await newAgent()
  const failQuotes = (skip) =>
    controls.setConditions({ mishaps: [{ request: 'POST /api/v1/quote', status: 503, skip }] })
  await failQuotes(0)
  expect(await agent.refuseToBuild([EVERYTHING])).toMatchObject({ code: 'Unavailable', transient: true })
  await failQuotes(2)
  const { toSign, leftOut } = await agent.build([EVERYTHING])
  expect([toSign.length, new Set(leftOut.map(({ reason }) => reason))]).toEqual([2, new Set(['later'])])
})

test('dust is what the orderbook values under the bound', async () => {
  const agent = await newAgent()
  const dust = [{ ...EVERYTHING, underUsd: '50' }]
  expect(await agent.refuseToBuild(dust)).toMatchObject({ code: 'NothingToSell' })
  await controls.setBalance(agent.owner, AAVE.address, 2n * 10n ** 17n)
  const { orders, leftOut } = await agent.build(dust)
  expect(orders).toMatchObject([{ sell: { amount: '0.2', symbol: 'AAVE' } }])
  expect(new Set(leftOut.map(({ reason }) => reason))).toEqual(new Set(['notDust']))
})

test('a schedule’s parts are signed now, and trade each in its turn', async () => {
  const agent = await newAgent()
  const built = await agent.build([TWAP])
  expect(built).toMatchObject({
    orders: [{ type: 'twap', schedule: { parts: 2, sell: { amount: '500' } } }],
    transactions: [{ description: expect.stringMatching(/^Approve 1,000 USDC\./) }],
    toSign: Array(2).fill({ orderIndex: 0, typedData: { message: { sellAmount: '500000000' } } }),
  })
  await agent.placeAll(built)
  await controls.runSolver()
  expect(await agent.statuses(built)).toEqual(['filled', 'open'])
  await controls.advanceTime(3600)
  await controls.runSolver()
  expect(await agent.statuses(built)).toEqual(['filled', 'filled'])
})

test('an offset becomes a price, an amount is kept back, and a deadline is signed as it was given', async () => {
  const agent = await newAgent()
  const expiresAt = (await controls.now()) + 86_400
  const all = { sellToken: 'WETH', buyToken: 'USDC', amount: '100', amountUnit: 'percent' }
  const { orders, toSign } = await agent.build([
    { ...all, keep: '4', priceOffsetBps: 1000, limitPriceOf: 'sell', expiresAt },
  ])
  expect(orders).toMatchObject([{ type: 'limit', sentence: 'Sell 1 WETH for at least 3,300 USDC on Ethereum' }])
  expect(toSign[0].typedData.message.validTo).toBe(expiresAt)
})

test('a later start trades only then', async () => {
  const agent = await newAgent()
  const built = await agent.call('build_order', {
    ...SWAP,
    chain: 'ethereum',
    owner: agent.owner,
    startsInSeconds: 7200,
  })
  expect(Date.parse(built.startsAt) / 1000 - (await controls.now())).toBeCloseTo(7200, -2.5)
  await agent.place(built)
  await controls.runSolver()
  expect(await agent.statuses({ toSign: [built] })).toEqual(['open'])
  await controls.advanceTime(7400)
  await controls.runSolver()
  expect(await agent.statuses({ toSign: [built] })).toEqual(['filled'])
})

test.each([[TWAP], [{ ...SWAP, startsInSeconds: 7200 }]])(
  '%j needs an orderbook that keeps its start',
  async (order) => {
    const agent = await newAgent()
    await controls.setConditions({ mishaps: [{ request: 'POST /api/v1/orders', status: 503 }] })
    expect(await agent.refuseToBuild([order])).toMatchObject({
      code: 'StartUnchecked',
      transient: true,
    })
    const built = await agent.build([order])

    await controls.setConditions({ validFrom: 'ignored' })
    expect((await agent.refuseToBuild([SWAP, order])).code).toBe('StartIgnored')
    await agent.send(built)
    const [first] = built.toSign
    expect(await agent.refusal('submit_order', await agent.sign(first))).toMatchObject({
      code: 'StartDropped',
      uid: first.uid,
    })
  },
)

const refused = await newAgent()

test.each([
  [[SWAP, { ...SWAP, recipient: OWNER }], 'BadInput', 'orders.1: An order made here always pays its owner'],
  [[{ ...EVERYTHING, buyChain: 'base' }], 'BadInput', 'stays on one network'],
  [[SWAP, { ...SWAP, chain: 'base' }], 'BadInput', 'different networks'],
  [Array(11).fill(SWAP), 'BadInput', 'orders: '],
  [[SWAP, { ...SWAP, type: 'limit' }], 'BadInput', 'orders.1: At what price'],
  [[SWAP, { ...SWAP, buyToken: 'NOPE' }], 'UnknownToken', 'orders.1: NOPE is not a token we know'],
  [[SWAP, { ...SWAP, sellToken: 'ETH' }], 'NoOrderNeeded', 'orders.1: '],
  [[SWAP, { ...SWAP, amount: '9500' }], 'Refused', 'this needs 10,500 USDC'],
  [Array(2).fill({ ...TWAP, parts: 6, limitPrice: '2000', limitPriceOf: 'buy' }), 'TooManyLimitOrders', '12'],
  [[{ ...SWAP, startsAt: Date.now() }], 'BadInput', 'not milliseconds'],
  [[{ ...SWAP, keep: '5' }], 'Refused', 'only with selling all'],
  [[{ ...SWAP, parts: 3 }], 'Refused', 'parts'],
  [[{ ...TWAP, parts: 13 }], 'Refused', '12'],
  [[{ ...SWAP, except: ['ETH'] }], 'BadInput', 'need a `sellToken` of "*"'],
  [[EVERYTHING, SWAP], 'BadInput', 'the only order'],
  [[{ ...EVERYTHING, amountUnit: 'token' }], 'BadInput', 'in percent'],
  [[{ ...EVERYTHING, except: ['WBTX'] }], 'UnknownToken', 'except: WBTX'],
  [[{ ...EVERYTHING, buyToken: 'BTC' }], 'AmbiguousToken', 'goes by BTC'],
])('build_request refuses %j', async (orders, code, words) => {
  expect(await refused.refuseToBuild(orders)).toMatchObject({ code, message: expect.stringContaining(words) })
})

test('build_request needs a network, and an owner unless it only quotes', async () => {
  expect((await refused.refuseToBuild([SWAP], { chain: undefined })).message).toContain('Give `chain`')
  expect((await refused.refuseToBuild([SWAP], { owner: undefined })).message).toBe('owner: it is missing.')
  expect((await refused.build([SWAP], { owner: undefined, quoteOnly: true })).orders).toHaveLength(1)
})
