import { parseAbi, parseEther, zeroHash } from 'viem'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { COW_CONTRACTS } from '../../market/contracts.ts'
import { mildConditions } from '../../sandbox/conditions/conditions.ts'
import { createSandbox } from '../../sandbox/sandbox.ts'
import { controlsAt } from '../../sandbox/testing/start-sandbox.ts'
import { createTrader, tokenOn } from '../../sandbox/testing/trader.ts'
import { serve } from './testing/serve.ts'

const LIMIT = { sellToken: 'USDC', buyToken: 'WETH', amount: '100', limitPrice: '2000', limitPriceOf: 'buy' }
const sandbox = createSandbox()
const server = await serve({}, { sandbox: sandbox.app })
const getControls = (chainId) => controlsAt(`${server.url}/sandbox/${chainId}`)
const [base, arbitrum] = [8453, 42161].map(getControls)

beforeAll(() => Promise.all([base, arbitrum].map((controls) => controls.setSolver({ paused: true }))))
afterEach(() => Promise.all([base, arbitrum].map((controls) => controls.setConditions(mildConditions()))))
afterAll(() => Promise.all([server.close(), sandbox.close()]))

async function newAgent() {
  const agent = await server.connect()
  const { owner } = agent
  return {
    ...agent,
    async rest(chain, orders) {
      const built = await agent.call('build_request', { chain, owner, orders })
      await agent.placeAll(built)
      return built.toSign.map(({ uid }) => uid)
    },
    buildCancellation: (uids) => agent.call('build_cancellation', { chain: 'base', owner, uids }),
    find: (selection = {}) => agent.call('find_orders', { owner, ...selection }),
  }
}

test('holdings are read on the started networks, and one that fails hides no other', async () => {
  const { call, refusal, owner } = await newAgent()
  await base.setBalance(owner, tokenOn(8453, 'USDC'), 25_500000n)
  await arbitrum.setBalance(owner, tokenOn(42161, 'WETH'), parseEther('2'))
  const usdc = { chain: 'base', symbol: 'USDC', amount: '25.5', usd: '25.5' }
  expect(await call('get_holdings', { owner })).toMatchObject({
    holdings: [{ chain: 'arbitrum', symbol: 'WETH', amount: '2', usd: '6000' }, usdc],
    totalUsd: '6025.5',
    chains: ['arbitrum', 'base'],
    failures: [],
  })
  expect((await call('get_holdings', { owner, kind: 'balance', token: 'usdc' })).holdings).toMatchObject([usdc])
  expect((await refusal('get_holdings', { owner, token: 'NOPE' })).code).toBe('UnknownToken')

  await arbitrum.setConditions({ rpc: 'dead' })
  expect(await call('get_holdings', { owner })).toMatchObject({
    holdings: [usdc],
    failures: [{ chain: 'arbitrum', code: 'Incomplete', transient: true }],
  })
})

test('orders are found across networks, and a schedule is cancelled whole with one signature', async () => {
  const agent = await newAgent()
  const [elsewhere] = await agent.rest('arbitrum', [LIMIT])
  const [limit, ...parts] = await agent.rest('base', [LIMIT, { ...LIMIT, type: 'twap', parts: 2 }])
  const { found } = await agent.find({ kind: 'cancel', tokens: ['ETH'], side: 'buy', type: 'limit' })
  expect(found.flatMap(({ openUids }) => openUids).sort()).toEqual([elsewhere, limit].sort())
  await arbitrum.setConditions({ mishaps: [{ request: 'GET /api/v1/account', status: 503 }] })
  expect(await agent.find({ type: 'twap' })).toMatchObject({
    found: [{ chain: 'base', openUids: parts }],
    failures: [{ chain: 'arbitrum', code: 'Unavailable' }],
  })

  const signed = await agent.sign(await agent.buildCancellation(parts))
  for (const _ of ['once', 'again']) expect((await agent.call('submit_cancellation', signed)).cancelled).toEqual(parts)
  expect((await agent.find({ kind: 'cancel', chain: 'base' })).found).toMatchObject([{ openUids: [limit] }])
  const again = await agent.buildCancellation(parts)
  expect([again.typedData, again.orders.map(({ cancelBy }) => cancelBy)]).toEqual([undefined, [undefined, undefined]])
})

test('a cancellation is only its owner’s, and says so when its outcome is unknown or it came too late', async () => {
  const [agent, stranger] = [await newAgent(), await newAgent()]
  const [resting, swap] = await agent.rest('base', [LIMIT, { sellToken: 'USDC', buyToken: 'WETH', amount: '100' }])
  const built = await agent.buildCancellation([resting, swap])
  const { cancellation, signature } = await agent.sign(built)
  const submit = (changes = {}) =>
    agent.refusal('submit_cancellation', { cancellation: { ...cancellation, ...changes }, signature })
  expect((await agent.refusal('submit_cancellation', await stranger.sign(built))).code).toBe('WrongSigner')
  expect((await submit({ uids: [swap] })).code).toBe('WrongSigner')
  expect((await submit({ mode: 'live' })).code).toBe('WrongMode')
  const strangers = { chain: 'base', owner: stranger.owner, uids: [swap] }
  expect((await agent.refusal('build_cancellation', strangers)).code).toBe('WrongOwner')
  expect((await agent.refusal('build_cancellation', { ...strangers, chain: 'arbitrum' })).code).toBe('NotFound')

  await base.setConditions({ mishaps: [{ request: 'DELETE', status: 502 }] })
  expect(await submit()).toMatchObject({ code: 'OutcomeUnknown', transient: true })
  await base.runSolver()
  expect(await submit()).toMatchObject({
    code: 'OrderFullyExecuted',
    advice: expect.stringContaining('cancelled nothing'),
  })

  await base.setConditions({ mishaps: [{ request: 'DELETE', status: 502, isHandled: true }] })
  const rest = await agent.sign(await agent.buildCancellation([resting, swap]))
  expect((await agent.call('submit_cancellation', rest)).cancelled).toEqual([resting])
})

test('an order that was confirmed on chain gets the transaction that cancels it', async () => {
  const agent = await newAgent()
  const trader = await createTrader({ controls: getControls })
  const uid = await trader.place({ signingScheme: 'presign', signature: '0x', appData: zeroHash })
  const abi = parseAbi(['function setPreSignature(bytes orderUid, bool signed)'])
  await trader.client.writeContract({ address: COW_CONTRACTS.settlement, abi, args: [uid, true] })

  const built = await agent.call('build_cancellation', { chain: 'base', owner: trader.address, uids: [uid] })
  expect([built.orders, built.typedData]).toMatchObject([[{ status: 'open', cancelBy: 'transaction' }], undefined])
  const [{ to, data }] = built.transactions
  await trader.send({ to, data })
  expect((await trader.order(uid)).status).toBe('cancelled')
})

test('a deposit of the native coin gets the transaction that returns it', async () => {
  const agent = await newAgent()
  const trader = await createTrader({ controls: getControls })
  const abi = parseAbi([
    'function createOrder((address, address, uint256, uint256, bytes32, uint256, uint32, bool, int64)) payable',
  ])
  const value = parseEther('1')
  const order = [
    tokenOn(8453, 'USDC'),
    trader.address,
    value,
    9000_000000n,
    zeroHash,
    0n,
    (await base.now()) + 1800,
    false,
    0n,
  ]
  await trader.client.writeContract({ address: COW_CONTRACTS.ethFlow, abi, args: [order], value })
  await base.runSolver()

  const account = { chain: 'base', owner: trader.address }
  const [{ openUids }] = (await agent.call('find_orders', { ...account, kind: 'cancel' })).found
  const [{ to, data, description }] = (await agent.call('build_cancellation', { ...account, uids: openUids }))
    .transactions
  expect(description).toContain('returns its unsold coins')
  await trader.send({ to, data })
  expect(await trader.client.getBalance({ address: COW_CONTRACTS.ethFlow })).toBe(0n)
})

test('a sentence’s command is a tool’s arguments, and a doubt comes with its choices', async () => {
  const agent = await newAgent()
  const read = async (text) => (await agent.call('read_sentence', { text, version: 2 })).reading
  const uids = await agent.rest('base', [LIMIT])
  expect((await agent.find((await read('cancel my ETH buys')).request)).found).toMatchObject([{ openUids: uids }])
  const { request } = await read('how much USDC do I have on Base?')
  expect((await agent.call('get_holdings', { ...request, owner: agent.owner })).holdings).toMatchObject([
    { amount: '10000' },
  ])
  expect((await read('buy $50 of ETH weekly')).warnings[0].choices).toHaveLength(3)
})
