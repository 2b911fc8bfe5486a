import { hashTypedData, numberToHex } from 'viem'
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest'
import { networkBySlug } from '../../market/networks.ts'
import { mildBridge } from '../../sandbox/bridge/conditions.ts'
import { createSandbox } from '../../sandbox/sandbox.ts'
import { controlsAt } from '../../sandbox/testing/start-sandbox.ts'
import { practiceDeployment } from '../../trading/deployment.ts'
import { token } from '../../trading/testing/fixtures.ts'
import { createVenue } from '../../trading/venue.ts'
import { createWatcher } from '../watch/watcher.ts'
import { serve } from './testing/serve.ts'

const CROSSING = { chain: 'base', sellToken: 'WETH', buyChain: 'arbitrum', buyToken: 'USDC', amount: '0.1' }
const USDC_THERE = token('USDC', 42161)
const sandbox = createSandbox()
const server = await serve({}, { sandbox: sandbox.app })
const sandboxUrl = `${server.url}/sandbox`
const [base, arbitrum, bridge] = [8453, 42161, 'bridge'].map((name) => controlsAt(`${sandboxUrl}/${name}`))
const runBridge = () =>
  fetch(`${bridge.root}/run`, { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{}' })

beforeAll(() => Promise.all([base.setSolver({ paused: true }), arbitrum.now()]))
afterEach(() => bridge.setConditions(mildBridge()))
afterAll(() => Promise.all([server.close(), sandbox.close()]))

async function newAgent() {
  const agent = await server.connect()
  const trade = { ...CROSSING, owner: agent.owner, acknowledge: ['custody'] }
  const build = (changes = {}) => agent.call('build_order', { ...trade, ...changes })
  return {
    ...agent,
    build,
    refuseToBuild: (changes = {}) => agent.refusal('build_order', { ...trade, ...changes }),
    async fill() {
      const built = await build()
      await agent.place(built)
      await base.runSolver()
      return built
    },
    async follow({ uid }) {
      await runBridge()
      return (await agent.call('get_order', { chain: 'base', uid })).bridge
    },
    watch() {
      const poll = createWatcher(createVenue(practiceDeployment(networkBySlug('base'), {}, sandboxUrl)), agent.owner)
      return async () => (await poll()).events.filter(({ event }) => event === 'order')
    },
  }
}

test('an order across networks takes an acknowledgement, and is followed until its owner is paid', async () => {
  const agent = await newAgent()
  expect(await agent.refuseToBuild({ acknowledge: [] })).toMatchObject({
    code: 'NeedsAcknowledgement',
    guards: [{ id: 'custody' }],
  })
  const built = await agent.build()
  const { deposit, depositAddress } = built.bridge
  expect(built).toMatchObject({
    sentence: `Sell 0.1 WETH on Base for at least ${built.buy.amount} USDC on Arbitrum, through NEAR Intents`,
    buy: { token: USDC_THERE.address },
    typedData: { message: { receiver: depositAddress, buyToken: deposit.token, buyAmount: deposit.atoms } },
  })
  expect((await agent.build()).bridge.depositAddress).not.toBe(depositAddress)

  const news = agent.watch()
  const expectState = async (expected) => {
    expect(await agent.follow(built)).toMatchObject(expected)
    expect(await news()).toMatchObject([{ uid: built.uid, crossesNetworks: true, bridge: expected }])
    expect(await news()).toEqual([])
  }
  await bridge.setConditions({ delivery: 'held' })
  await agent.place(built)
  await expectState({ state: 'unfilled', moneyAt: 'wallet', recipient: agent.owner, refundTo: agent.owner })
  await base.runSolver()
  await expectState({ state: 'bridging', moneyAt: 'provider', isFinal: false })
  expect(await agent.watch()()).toMatchObject([{ status: 'filled', bridge: { state: 'bridging' } }])
  await bridge.setConditions({ api: 'down' })
  await expectState({ state: 'unknown', moneyAt: 'unknown', isFinal: false })
  expect((await agent.call('submit_order', await agent.sign(built))).uid).toBe(built.uid)
  await bridge.setConditions(mildBridge())
  await expectState({ state: 'delivered', moneyAt: 'recipient', isFinal: true, chain: 'arbitrum' })

  const { delivered, txHashes } = await agent.follow(built)
  expect(await agent.balance(arbitrum.rpcUrl, USDC_THERE)).toBe(BigInt(delivered.atoms))
  expect(BigInt(delivered.atoms)).toBeGreaterThanOrEqual(BigInt(built.buy.atoms))
  expect(Object.keys(txHashes)).toEqual(['fill', 'delivery'])
  expect(await agent.watch()()).toEqual([])
})

test('a quote has no deposit address', async () => {
  const { call, owner } = await newAgent()
  const { orders, toSign } = await call('build_request', { orders: [CROSSING], owner, quoteOnly: true })
  for (const { bridge } of [orders[0], await call('get_quote', { ...CROSSING, owner })]) {
    expect([bridge.chain, bridge.depositAddress, toSign]).toEqual(['arbitrum', undefined, undefined])
  }
})

test.each(['badSignature', 'otherRecipient', 'lowMinimum', 'expiredDeadline'])(
  'nothing is handed out on a firm quote with %s',
  async (firmQuotes) => {
    await bridge.setConditions({ firmQuotes })
    expect((await (await newAgent()).refuseToBuild()).code).toBe('BridgeQuoteMismatch')
  },
)

test('what cannot cross is refused', async () => {
  const agent = await newAgent()
  const together = await agent.refusal('build_request', { orders: [CROSSING, CROSSING], owner: agent.owner })
  expect(together.message).toContain('Place it by itself')
  expect((await agent.refuseToBuild({ buyToken: 'NOPE' })).message).toContain('we know on Arbitrum')
  expect((await agent.refuseToBuild({ startsInSeconds: 600 })).message).toContain('Only a swap that starts now')
  expect((await agent.refuseToBuild({ recipient: agent.owner })).message).toContain('always pays its owner')
})

test('submit_order takes a deposit address only for its own owner, its own terms and one order', async () => {
  const [agent, stranger] = [await newAgent(), await newAgent()]
  const built = await agent.build()
  await agent.send(built)
  /** Changed, and then signed and named as if it had been built so. */
  async function refuseChanged(signer, changes) {
    const fields = { ...built.order.fields, ...changes }
    const typedData = { ...built.typedData, message: fields }
    const uid = hashTypedData(typedData) + signer.owner.slice(2) + numberToHex(fields.validTo, { size: 4 }).slice(2)
    const signed = await signer.sign({ order: { ...built.order, owner: signer.owner, uid, fields }, typedData })
    return (await signer.refusal('submit_order', signed)).code
  }
  expect(await refuseChanged(stranger, {})).toBe('WrongReceiver')
  const changes = [
    { receiver: stranger.owner },
    { buyAmount: '1' },
    { partiallyFillable: true },
    { buyToken: token('cbBTC', 8453).address },
    { validTo: built.order.fields.validTo + 86_400 * 4 },
  ]
  for (const change of changes) expect(await refuseChanged(agent, change)).toBe('WrongReceiver')

  await agent.call('submit_order', await agent.sign(built))
  expect(await refuseChanged(agent, { validTo: built.order.fields.validTo - 1 })).toBe('DepositUsed')
  await base.runSolver()
  await runBridge()
})

test('a failure is no refund, and a refund comes in the deposit’s token', async () => {
  const agent = await newAgent()
  await bridge.setConditions({ delivery: 'failed' })
  const failed = await agent.fill()
  expect(await agent.follow(failed)).toMatchObject({
    state: 'failed',
    moneyAt: 'provider',
    support: { depositAddress: failed.bridge.depositAddress },
  })

  await bridge.setConditions({ delivery: 'held' })
  const refunded = await agent.fill()
  const { token: address } = refunded.bridge.deposit
  const before = await agent.balance(base.rpcUrl, { address })
  await arbitrum.setPrice(USDC_THERE.address, '1.05')
  onTestFinished(() => arbitrum.setPrice(USDC_THERE.address, '1'))
  await bridge.setConditions({ delivery: 'auto' })
  await base.advanceTime(1000)
  expect((await agent.follow(refunded)).state).toBe('late')
  await base.advanceTime(2100)
  const progress = await agent.follow(refunded)
  expect(progress).toMatchObject({ state: 'refunded', moneyAt: 'refundAddress', refunded: { token: address } })
  expect(await agent.balance(base.rpcUrl, { address })).toBe(before + BigInt(progress.refunded.atoms))
})
