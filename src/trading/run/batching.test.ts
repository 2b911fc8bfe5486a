import { zeroHash } from 'viem'
import { getCode } from 'viem/actions'
import { afterAll, describe, expect, test } from 'vitest'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { createBatchMethods } from '../testing/delegating-wallet.ts'
import { createTrader } from '../testing/trader.ts'
import { cancelBySignature } from '../wallet/cancel.ts'

const sandbox = await startSandbox()
afterAll(() => sandbox.close())

const SWAP = 'sell 100 DAI WETH'
const LIMIT = { type: 'limit', limitPrice: '4000' }
const outline = (steps) => steps.map(({ type, steps }) => (steps ? `[${outline(steps)}]` : type)).join(' ')
const statuses = async (trader) => (await trader.orders()).map(({ status }) => status)

async function createKeyTrader(batching) {
  const trader = await createTrader(sandbox)
  const methods = await createBatchMethods(trader.account, { rpcUrl: trader.controls.rpcUrl, chainId: 8453 })
  Object.assign(trader.overrides, methods)
  trader.known.batching = batching
  return trader
}

async function planFor(trader, ...orders) {
  return (await trader.prepareAll(orders.map((order) => trader.toDraft(...[order].flat())))).plan
}

describe.concurrent('an account with a key', () => {
  test('is delegated only by choice, and then batches unasked', async () => {
    const trader = await createKeyTrader()
    const offered = await planFor(trader, SWAP)
    expect([outline(offered.steps), offered.batchOffer]).toEqual([
      'approve signOrder',
      { reason: 'upgrade', isTaken: false },
    ])

    trader.known.batching = 'chosen'
    await trader.place(SWAP)
    await trader.controls.runSolver()
    expect(trader.prompts.map(({ method }) => method)).toEqual(['wallet_sendCalls'])
    expect(await getCode(trader.venue.rpc, trader.account)).toMatch(/^0xef0100/)
    expect(await statuses(trader)).toEqual(['fulfilled'])

    trader.known.batching = undefined
    const next = await planFor(trader, 'buy 100 ETH USDC')
    expect([outline(next.steps), next.batchOffer]).toEqual(['[wrap approve presignOrder]', undefined])
  })

  test('keeps eth-flow, permits and plain signatures, with nothing to offer', async () => {
    const trader = await createKeyTrader('chosen')
    await trader.run([(await trader.prepare('sell 100 DAI WETH', { payer: { canBatch: false } })).steps[0]])
    const plans = await Promise.all(['sell 1 ETH USDC', 'sell 100 USDC WETH', SWAP].map((one) => planFor(trader, one)))
    expect(plans.map(({ steps }) => outline(steps))).toEqual(['depositOrder', 'permit signOrder', 'signOrder'])
    expect(plans.filter(({ batchOffer }) => batchOffer)).toEqual([])
  })

  test('batches only the funding of an order that waits, so that it cancels for free', async () => {
    const trader = await createKeyTrader('chosen')
    const waiting = [
      ['sell 1 ETH USDC', { startsInSeconds: 600 }],
      ['sell 1 ETH USDC', { type: 'twap', parts: 2 }],
    ]
    for (const order of waiting) expect(outline((await planFor(trader, order)).steps)).toMatch(/^\[wrap approve\] sign/)
    const { uids } = await trader.place('sell 1 ETH USDC', { draft: LIMIT })
    await cancelBySignature(trader.signer, uids)
    expect(await statuses(trader)).toEqual(['cancelled'])
  })

  test('says that a funding batch has left as soon as the wallet does, however long it is pending', async () => {
    const trader = await createKeyTrader('chosen')
    trader.overrides.wallet_sendCalls = async () => ({ id: zeroHash })
    const { steps } = await trader.prepare('sell 1 ETH USDC', { draft: LIMIT })
    const waiting = new AbortController()
    await expect(trader.run(steps, waiting.signal, { onSent: ({ type }) => waiting.abort(type) })).rejects.toBe('batch')
  })

  test('sends all of a plan’s transactions at once, and records each order', async () => {
    const trader = await createKeyTrader('chosen')
    const orders = [SWAP, SWAP, 'sell 1 ETH USDC', 'sell 1 ETH USDC'].map((words, tag) => [words, { tag: `${tag}` }])
    const { steps } = await planFor(trader, ...orders, ['sell 1 WETH USDC', { ...LIMIT, tag: '4' }])
    expect(outline(steps)).toBe('[approve approve presignOrder presignOrder depositOrder depositOrder] signOrder')
    const seen = []
    const { uids } = await trader.run(steps, undefined, { beforeStep: async ({ type }) => void seen.push(type) })
    await trader.controls.runSolver()
    expect(seen).toEqual(['batch', 'signOrder'])
    expect(uids.map((uid) => trader.dispatches.get(uid).tag)).toEqual(['0', '1', '2', '3', '4'])
    expect((await statuses(trader)).sort()).toEqual([...Array(4).fill('fulfilled'), 'open'])
  })

  test.each([
    ...[4200, -32601, 5700, 5710, 5740, 5750, 5760].map((code) => ({ code, message: 'No.' })),
    { code: -32603, message: 'EIP-7702 upgrade not supported on account' },
  ])('takes %j for a batch that was not sent', async (answer) => {
    const trader = await createTrader(sandbox)
    trader.overrides.wallet_sendCalls = () => Promise.reject(answer)
    await expect(trader.place(SWAP, { payer: { canBatch: true } })).rejects.toMatchObject({ code: 'BatchRefused' })
    expect([trader.prompts.length, trader.dispatches.size]).toEqual([1, 0])
  })

  test('signs the same terms after a refusal, as an order of their own', async () => {
    const trader = await createKeyTrader('chosen')
    trader.overrides.wallet_sendCalls = () => Promise.reject({ code: 5750, message: 'Upgrade declined.' })
    const draft = { expiresAt: trader.venue.clock.now() + 3600 }
    const batched = await trader.prepare(SWAP, { draft })
    const separate = await trader.prepare(SWAP, { draft, payer: { canBatch: false } })
    await expect(trader.run(batched.steps)).rejects.toMatchObject({ code: 'BatchRefused' })
    // Whatever the second quote said.
    await trader.run([separate.steps[0], { type: 'signOrder', terms: batched.proposal.terms }])
    await trader.controls.runSolver()
    expect((await statuses(trader)).sort()).toEqual(['fulfilled', 'presignaturePending'])
  })

  test('keeps the record of a batch that met an unknown error, and sends nothing else', async () => {
    const trader = await createKeyTrader('chosen')
    trader.overrides.wallet_sendCalls = () => Promise.reject({ code: -32603, message: 'Request timed out' })
    await expect(trader.place(SWAP)).rejects.toMatchObject({ code: 'OutcomeUnknown' })
    expect([trader.prompts.length, [...trader.dispatches.values()]]).toMatchObject([1, [{ isUnconfirmed: true }]])
  })
})

test('a Safe confirms a whole plan in one batch, and is set up once', async () => {
  const trader = await createTrader(sandbox, { isSafe: true })
  const twap = ['sell 100 USDC WETH', { type: 'twap', parts: 2 }]
  const { steps } = await planFor(trader, twap, SWAP, twap)
  expect(outline(steps)).toBe(
    '[setFallbackHandler setDomainVerifier approve approve createTwap presignOrder createTwap]',
  )
  const { uids } = await trader.run(steps)
  await trader.controls.runSolver()
  expect([trader.prompts.length, trader.dispatches.size]).toEqual([1, 3])
  expect((await trader.venue.orderbook.order(uids[0])).status).toBe('fulfilled')
})
