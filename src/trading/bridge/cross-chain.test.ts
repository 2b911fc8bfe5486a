import { getTransactionReceipt } from 'viem/actions'
import { afterAll, afterEach, describe, expect, onTestFinished, test } from 'vitest'
import { networkById } from '../../market/networks.ts'
import { inWords, saying } from '../../messages/testing/saying.ts'
import { mildBridge } from '../../sandbox/bridge/conditions.ts'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { liveDeployment, practiceDeployment } from '../deployment.ts'
import { describeProposal } from '../order/describe.ts'
import { getProceeds } from '../order/proposal.ts'
import { getRepeatDraft } from '../orders/order-to-draft.ts'
import { FETCHERS } from '../plan/await-facts.ts'
import { token } from '../testing/fixtures.ts'
import { createTrader } from '../testing/trader.ts'
import { createVenue } from '../venue.ts'
import { createBridgeFollower } from './follow-order.ts'

const ARBITRUM = 42161
const THERE = { on: ARBITRUM }
const FRIEND = '0x00000000000000000000000000000000000f00d5'
const FIRM = { buyChain: 'arbitrum', attemptId: 'first' }
const sandbox = await startSandbox()
const { bridge } = sandbox
const [base, arbitrum] = [sandbox.controls(8453), sandbox.controls(ARBITRUM)]
const newVenue = (chainId) => createVenue(practiceDeployment(networkById(chainId), {}, sandbox.url))
/** For the tests that place nothing. */
const [looker] = await Promise.all([createTrader(sandbox), arbitrum.now()])

afterEach(() => bridge.setConditions(mildBridge()))
afterAll(sandbox.close)

/** With real dollar prices, for the guards. */
function look(words, stated?, { trader = looker, fetchers = {}, ...more } = {}) {
  const draft = trader.toDraft(words, { buyChain: 'arbitrum', ...stated })
  return trader.prepareAll([draft], { fetchers: { ...FETCHERS, ...fetchers }, ...more })
}

/** `follow` knows nothing but the order, as after a reload. */
async function fill(trader, words, stated?) {
  const { status, plan } = await look(words, { ...FIRM, ...stated }, { trader })
  expect(status).toBe('ready')
  const { uids } = await trader.run(plan.steps)
  await base.runSolver()
  const getOrder = async () => (await trader.orders()).find(({ uid }) => uid === uids[0])
  async function follow() {
    await bridge.run()
    const venue = newVenue(8453)
    venue.clock.set(await base.now())
    return createBridgeFollower(venue)(await getOrder())
  }
  return { plan, proposal: plan.orders[0], order: await getOrder(), follow }
}

async function setPriceThere(symbol, usd) {
  const { address } = token(symbol, ARBITRUM)
  const before = await arbitrum.price(address)
  await arbitrum.setPrice(address, usd)
  onTestFinished(() => arbitrum.setPrice(address, before))
}

describe('what arrives', () => {
  test.each([
    // The last is what it comes to at the sandbox's prices, less all costs.
    ['sell 0.1 WETH USDC', 'USDC', ['approve', 'signOrder'], 299.41],
    ['sell 100 USDC USDC', 'USDC', ['permit', 'signOrder'], 99.75],
    ['sell 100 USDC ETH', 'USDC', ['permit', 'signOrder'], 0.03325],
    ['sell 0.1 ETH ETH', 'ETH', ['depositOrder'], 0.09977],
    ['sell 0.1 ETH USDC', 'USDC', ['depositOrder'], 299.41],
    ['sell 1000 COW ARB', 'USDC', ['permit', 'signOrder'], 997.9],
  ])('%s goes by way of %s', async (words, intermediate, steps, about) => {
    const [, , sold, bought] = words.split(' ')
    const trader = await createTrader(sandbox)
    const before = await trader.balance(sold)
    const { plan, proposal, order, follow } = await fill(trader, words)
    const progress = await follow()
    const { token: buyToken, least, expected } = getProceeds(proposal)
    const arrived = await trader.balance(bought, THERE)

    expect(plan.steps.map(({ type }) => type)).toEqual(steps)
    expect(plan.guards).toMatchObject([{ id: 'custody', level: 'acknowledge' }])
    expect(await trader.balance(intermediate, { of: order.receiver })).toBe(order.executedBuyAmount)
    const gas = before - (await trader.balance(sold)) - proposal.terms.sellAmount
    expect(sold === 'ETH' ? gas > 0n && gas < 10n ** 14n : gas === 0n).toBe(true)
    expect(Number(arrived) / 10 ** buyToken.decimals / about).toBeCloseTo(1, 3)
    expect(Number(arrived) / Number(expected)).toBeCloseTo(1, 3)
    expect(least).toBeLessThan(expected)
    expect(progress).toMatchObject({
      state: 'delivered',
      recipient: trader.owner,
      refundTo: trader.owner,
      buyToken: token(bought, ARBITRUM),
      minBuyAmount: least,
      deliveredAmount: arrived,
    })
    const { fill: filled, delivery } = progress.transactions
    expect((await getTransactionReceipt(trader.venue.rpc, { hash: filled })).status).toBe('success')
    expect((await getTransactionReceipt(newVenue(ARBITRUM).rpc, { hash: delivery })).status).toBe('success')
  })

  test('a Safe takes a tick, since it may not exist there, unless it pays someone else', async () => {
    const trader = await createTrader(sandbox, { isSafe: true })
    const before = await trader.balance('ETH')
    const { plan, proposal, follow } = await fill(trader, 'sell 0.1 ETH ETH')
    expect(plan.guards[1]).toMatchObject({ level: 'acknowledge', message: saying('may not exist on Arbitrum') })
    expect((await follow()).state).toBe('delivered')
    expect(await trader.balance('ETH')).toBe(before - 10n ** 17n)
    expect(await trader.balance('ETH', THERE)).toBeGreaterThan(getProceeds(proposal).least)

    const other = await fill(trader, 'sell 100 USDC USDC', { recipient: FRIEND })
    expect(other.plan.guards.map(({ id }) => id)).toEqual(['custody', 'recipient'])
    const { deliveredAmount, refundTo } = await other.follow()
    expect([await trader.balance('USDC', { ...THERE, of: FRIEND }), refundTo]).toEqual([deliveredAmount, trader.owner])
    expect(await trader.balance('USDC', THERE)).toBe(0n)
  })

  test('an orderbook that refuses a token for itself gets the next intermediate', async () => {
    await base.setConditions({ sameTokenSales: 'refused' })
    onTestFinished(() => base.setConditions({ sameTokenSales: 'allowed' }))
    const trader = await createTrader(sandbox)
    const { proposal, follow } = await fill(trader, 'sell 100 USDC USDC')
    expect(proposal.terms.buyToken.symbol).toBe('ETH')
    expect((await follow()).deliveredAmount).toBe(await trader.balance('USDC', THERE))
  })

  test('a failure is no refund, and a silent provider no failure', async () => {
    const trader = await createTrader(sandbox)
    await bridge.setConditions({ delivery: 'failed' })
    const { order, follow } = await fill(trader, 'sell 100 USDC USDC')
    expect(await follow()).toMatchObject({
      state: 'failed',
      moneyAt: 'provider',
      support: { depositAddress: order.receiver },
    })
    expect([await trader.balance('USDC'), await trader.balance('USDC', THERE)]).toEqual([9_900_000_000n, 0n])
    await bridge.setConditions({ api: 'down' })
    expect(await follow()).toMatchObject({ state: 'unknown', isFinal: false, recipient: trader.owner })
  })
})

describe('before anything is signed', () => {
  test('the form’s quote is dry: it has figures, with or without a wallet, and nothing to sign', async () => {
    const { status, plan } = await look('sell 100 USDC ETH')
    const [proposal] = plan.orders
    expect([status, plan.steps, proposal.terms.receiver]).toEqual(['ready', undefined, undefined])
    expect(describeProposal(proposal)).toEqual(saying(/100 USDC on Base for at least 0\.0329\d+ ETH on Arbitrum/))
    expect(proposal.estimate.costs.map(({ name }) => name)).toEqual(['networkCost', 'protocolFee', 'bridgeCost'])
    expect(proposal.valuation).toMatchObject({ lossBps: 25, impactBps: 0 })
    await expect(looker.run([{ type: 'signOrder', terms: proposal.terms }])).rejects.toMatchObject({
      code: 'BridgeNotFirm',
    })

    const visitor = await look('sell 100 USDC ETH', FIRM, { owner: undefined, account: undefined })
    expect([visitor.obstacle.kind, visitor.plan.orders[0].terms.bridge.deposit]).toEqual(['wallet', undefined])
    expect(looker.prompts).toEqual([])
  })

  test.each([
    ['badSignature', 'does not carry the signature'],
    ['otherRecipient', 'another recipient'],
    ['lowMinimum', 'does not keep to your slippage'],
    ['expiredDeadline', 'could close before the order fills'],
  ])('a firm quote with %s gives no plan', async (firmQuotes, words) => {
    await bridge.setConditions({ firmQuotes })
    const { status, plan, obstacle } = await look('sell 100 USDC ETH', FIRM)
    expect([status, plan, obstacle.problem]).toEqual(['blocked', undefined, saying(words)])
  })

  test('Live does not accept the sandbox’s key', async () => {
    const live = createVenue(liveDeployment(networkById(8453), { bridgeUrl: bridge.root }))
    const fetchers = { bridgeQuote: (_, request) => FETCHERS.bridgeQuote(live, request) }
    expect((await look('sell 100 USDC ETH', {}, { fetchers })).obstacle).toEqual(saying('does not carry the signature'))
  })

  test('a deposit address serves one try, and neither a retry, a new quote nor Repeat gets it again', async () => {
    const trader = await createTrader(sandbox)
    const { plan } = await look('sell 100 USDC ETH', FIRM, { trader })
    trader.overrides.eth_signTypedData_v4 = () => Promise.reject({ code: 4001 })
    await expect(trader.run(plan.steps)).rejects.toMatchObject({ code: 'Declined' })
    delete trader.overrides.eth_signTypedData_v4
    await expect(trader.run(plan.steps)).rejects.toMatchObject({ code: 'DepositUsed' })
    expect(trader.prompts).toHaveLength(1)

    const { order, proposal } = await fill(trader, 'sell 100 USDC ETH', { attemptId: 'second' })
    expect(order.receiver).not.toBe(plan.orders[0].terms.receiver)
    expect(JSON.stringify(getRepeatDraft(order, proposal.terms))).not.toContain(order.receiver)

    await bridge.setConditions({ firmQuotes: 'usedAddress' })
    const account = { kind: { data: { isContract: false } }, orders: [order], schedules: { data: [] } }
    expect((await look('sell 100 USDC ETH', FIRM, { trader, account })).obstacle.cause.code).toBe('DepositUsed')
  })

  test('a quote that was made for one account is not signed by another', async () => {
    const other = await createTrader(sandbox)
    const { plan } = await look('sell 100 USDC ETH', FIRM)
    await expect(other.run(plan.steps)).rejects.toMatchObject({ code: 'BridgeNotFirm' })
    expect(other.prompts).toEqual([])
  })

  test('the guards take in the whole route', async () => {
    const deadEnd = await look('sell 100 USDC ETH', { recipient: token('ARB', ARBITRUM).address })
    expect(deadEnd.obstacle).toEqual(saying('nobody’s account'))

    // The provider thinks ETH twice as dear as our own prices do.
    const halved = async (venue, request) => {
      await setPriceThere('ETH', '6000')
      return FETCHERS.bridgeQuote(venue, request)
    }
    const prices = async (_, { sell, buy }) => ({
      sell: sell && { numerator: 1n, denominator: 1n },
      buy: buy && { numerator: 3000n, denominator: 1n },
    })
    const costly = await look('sell 100 USDC ETH', {}, { fetchers: { bridgeQuote: halved, prices } })
    expect(costly.obstacle).toMatchObject({ guard: 'loss', problem: saying('$100.00 goes in and $49.87 comes out') })
  })

  test.each([0, 30, 100, 400])('a stated slippage of %i bps covers both parts', async (slippageBps) => {
    const { plan } = await look('sell 100 USDC ETH', { slippageBps })
    const { least, expected, ...proceeds } = getProceeds(plan.orders[0])
    expect(proceeds.slippageBps).toBe(slippageBps)
    expect(Number(least) / Number(expected)).toBeGreaterThan(1 - slippageBps / 10_000 - 1e-7)
    expect(plan.guards.some(({ id }) => id === 'slippage')).toBe(slippageBps === 400)
  })

  test('under the minimum, the amount that it suggests works', async () => {
    const words = inWords((await look('sell 0.15 USDC ETH')).obstacle)
    expect(words).toContain('no less than 0.15 USDC, after costs')
    expect((await look(`sell ${/about (\S+) USDC/.exec(words)[1]} USDC ETH`)).plan.orders).toHaveLength(1)
  })

  test.each([
    ['sell 100 USDC ETH', {}, { floorUsd: 1000 }, 'no less than $1,000.00 between Base and Arbitrum'],
    ['sell 100 USDC ETH', {}, { pausedNetworks: [ARBITRUM] }, 'no route from Base to Arbitrum'],
    ['sell 100 USDC ETH', {}, { api: 'down' }, 'status 503'],
    [
      'sell 100 USDC LINK',
      {},
      {},
      'does not deliver LINK on Arbitrum. Get one of these there, and then swap it: ETH, WETH',
    ],
    ['sell 100 USDC AERO', {}, {}, 'AERO is not a token we know on Arbitrum'],
    ['sell 100 USDC ETH', { buyChain: 'linea' }, {}, 'does not reach Linea. It reaches Ethereum, Arbitrum'],
    ['buy 1 USDC ETH', {}, {}, 'only the amount that you sell'],
    ['sell 100 USDC ETH', { type: 'limit' }, {}, 'Only a swap that starts now'],
    ['sell 100 USDC ETH', { startsInSeconds: 600 }, {}, 'Only a swap that starts now'],
    ['sell 100 USDC ETH', { expirySeconds: 7200 }, {}, 'open for 1 hour at most'],
  ])('%s with %o under %o is refused', async (words, stated, conditions, problem) => {
    await bridge.setConditions(conditions)
    // `look` asks for prices, which would start a chain for Linea.
    const { status, obstacle } = await looker.prepareAll([looker.toDraft(words, { buyChain: 'arbitrum', ...stated })])
    expect([status, obstacle.problem]).toEqual(['blocked', saying(problem)])
  })

  test('it is refused among other orders, for a caller of one network, and where the operator has turned it off', async () => {
    const crossing = looker.toDraft('sell 100 USDC ETH', FIRM)
    const basket = await looker.prepareAll([looker.toDraft('sell 100 USDC ETH'), crossing])
    expect([basket.plan, basket.obstacle]).toEqual([undefined, saying('Place it by itself')])
    expect((await looker.prepareAll([crossing], { getVenue: undefined })).obstacle).toEqual(
      saying('stays on one network'),
    )
    const off = await createTrader(sandbox, { operator: { bridgeUrl: false } })
    expect((await off.prepareAll([crossing])).obstacle).toEqual(saying('turned off here'))
  })

  test('the coin for another network’s wrapped coin, at the same address, is no wrap', async () => {
    const { plan } = await looker.prepareAll([looker.toDraft('sell 1 ETH WETH', { buyChain: 'optimism' })])
    expect([plan.orders[0].type, getProceeds(plan.orders[0]).token]).toEqual(['market', token('WETH', 10)])
  })
})

describe('as time passes', () => {
  test('a deadline by the calendar is kept', async () => {
    const expiresAt = (await base.now()) + 900
    const { order, follow } = await fill(await createTrader(sandbox), 'sell 100 USDC USDC', { expiresAt })
    expect([order.validTo, (await follow()).state]).toEqual([expiresAt, 'delivered'])
  })

  test('a quote that has waited too long reaches no wallet', async () => {
    const trader = await createTrader(sandbox)
    const { plan } = await look('sell 0.1 WETH USDC', FIRM, { trader })
    await base.advanceTime(660)
    await expect(trader.run(plan.steps)).rejects.toMatchObject({ code: 'BridgeQuoteOld' })
    expect(trader.prompts).toEqual([])
  })

  test('a price that moves past the minimum is late, and then refunded in the intermediate token', async () => {
    const trader = await createTrader(sandbox)
    await bridge.setConditions({ delivery: 'held' })
    const { order, follow } = await fill(trader, 'sell 0.1 WETH USDC')
    await setPriceThere('USDC', '1.05')
    await bridge.setConditions({ delivery: 'auto' })
    expect((await follow()).state).toBe('bridging')
    await base.advanceTime(960)
    expect((await follow()).state).toBe('late')

    await base.advanceTime(2100)
    const refundedAmount = order.executedBuyAmount - 2400n
    const progress = await follow()
    expect(progress).toMatchObject({
      state: 'refunded',
      refundedAmount,
      refundReason: 'AMOUNT_LESS_THAN_MIN_AMOUNT_OUT',
    })
    expect([await trader.balance('USDC'), await trader.balance('USDC', THERE)]).toEqual([
      10n ** 10n + refundedAmount,
      0n,
    ])
    const { logs } = await getTransactionReceipt(trader.venue.rpc, { hash: progress.transactions.refund })
    expect(logs.map(({ data }) => BigInt(data))).toEqual([refundedAmount])
  })
})
