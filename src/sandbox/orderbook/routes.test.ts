import { keccak256, parseEther, toHex, zeroHash } from 'viem'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { NATIVE_ADDRESS } from '../../market/address.ts'
import { checkAgainstOpenApi, description } from '../testing/openapi.ts'
import { startSandbox } from '../testing/start-sandbox.ts'
import { createTrader, type Trader, tokenOn } from '../testing/trader.ts'

const [USDC, WETH, DAI] = ['USDC', 'WETH', 'DAI'].map((symbol) => tokenOn(8453, symbol))
const STRANGER = '0x00000000000000000000000000000000000000aa'
const UNKNOWN_UID = `0x${'1'.repeat(112)}`
const SOME_HASH = `0x${'1'.repeat(64)}`
const sandbox = await startSandbox()
const controls = sandbox.controls(8453)
const now = await controls.now()
let trader: Trader

async function approvedTrader() {
  const created = await createTrader(sandbox)
  await created.approve(USDC)
  return created
}

const outcome = ({ status, body }) => body.errorType ?? status
const hook = (gasLimit) => ({ hooks: { pre: [{ target: STRANGER, callData: '0x', gasLimit }] } })

beforeAll(async () => {
  await controls.setSolver({ paused: true })
  trader = await approvedTrader()
})
afterAll(sandbox.close)

describe('POST /orders', () => {
  test.each([
    [422, { signature: '0x1234' }],
    [422, { signature: `0x${'1'.repeat(128)}05` }],
    [422, { signingScheme: 'presign', signature: '0x12' }],
    ['InvalidAppData', { appData: 'not JSON' }],
    ['InvalidAppData', { appData: SOME_HASH }],
    ['InvalidAppData', { metadata: { note: 'x'.repeat(8192) } }],
    ['InvalidAppData', { metadata: hook(50_000) }],
    ['InvalidAppData', { metadata: { enableFastPath: true } }],
    ['InvalidAppData', { metadata: { partnerFee: { volumeBps: 0.5, recipient: STRANGER } } }],
    ['OrderNotFound', { metadata: { replacedOrder: { uid: UNKNOWN_UID } } }],
    ['AppDataHashMismatch', { appDataHash: SOME_HASH }],
    ['InvalidSignature', { signature: `0x${'0'.repeat(128)}1b` }],
    ['AppdataFromMismatch', { metadata: { signer: STRANGER } }],
    ['WrongOwner', { from: STRANGER }],
    ['MissingFrom', { signingScheme: 'presign', signature: '0x', from: null }],
    ['ZeroAmount', { buyAmount: 0n, validTo: 1 }],
    ['UnsupportedOrderType', { partiallyFillable: true, feeAmount: 1n }],
    ['UnsupportedBuyTokenDestination', { buyTokenBalance: 'internal' }],
    ['UnsupportedSellTokenSource', { sellTokenBalance: 'external' }],
    ['InsufficientValidTo', { validTo: now + 59 }],
    ['ExcessiveValidTo', { validTo: now + 366 * 86_400 }],
    ['ExcessiveValidTo', { validTo: now + 4 * 3600, feeAmount: 1n }],
    ['SameBuyAndSellToken', { kind: 'buy', buyToken: USDC }],
    ['SameBuyAndSellToken', { kind: 'buy', sellToken: WETH, buyToken: NATIVE_ADDRESS }],
    ['InvalidNativeSellToken', { sellToken: NATIVE_ADDRESS }],
    ['InvalidEip1271Signature', { signingScheme: 'eip1271' }],
    ['InsufficientAllowance', { sellToken: DAI }],
    ['InsufficientBalance', { sellAmount: 10_000_000_001n, fullBalanceCheck: true }],
    ['TransferSimulationFailed', { sellToken: STRANGER }],
    ['NonZeroFee', { feeAmount: 1n }],
    ['TooMuchGas', { metadata: hook('8000000') }],
    ['TooMuchGas', { metadata: hook('900000000') }],
    ['InvalidValidFrom', { validTo: now + 1800, metadata: { validFrom: now + 1741 } }],
    [201, { appData: zeroHash, quoteId: 987_654 }],
    [201, { sellAmount: 10_000_000_001n }],
    [201, { buyToken: STRANGER }],
    [201, { sellToken: DAI, signingScheme: 'presign', signature: '0x', validTo: 2 ** 32 - 1 }],
  ])('answers %s (case %#)', async (expected, changes) => {
    expect(outcome(await trader.post(changes))).toBe(expected)
  })

  test('a field changed after signing shows as WrongOwner, and a repeat as DuplicatedOrder', async () => {
    const order = await trader.sign({ buyAmount: 7n })
    const post = (body) => trader.api('POST', '/v1/orders', body).then(outcome)
    expect(await post({ ...order, buyAmount: 8n })).toBe('WrongOwner')
    expect([await post(order), await post(order)]).toEqual([201, 'DuplicatedOrder'])
  })

  test('a zero balance passes only if the allowance covers the order', async () => {
    const broke = await createTrader(sandbox)
    await controls.setBalance(broke.address, USDC, 0n)
    await broke.approve(USDC, 100_000_000n)
    expect(outcome(await broke.post({ sellAmount: 100_000_001n }))).toBe('InsufficientBalance')
    expect(outcome(await broke.post())).toBe(201)
  })

  test('an account may have ten orders out of market, and any number in it', async () => {
    const owner = await approvedTrader()
    for (let count = 0n; count < 10n; count++) await owner.place({ buyAmount: parseEther('1') + count })
    expect(outcome(await owner.post({ buyAmount: parseEther('2') }))).toBe('TooManyLimitOrders')
    expect(outcome(await owner.post())).toBe(201)
  })

  test('a replacement cancels the old order, or changes nothing', async () => {
    const [owner, other] = [await approvedTrader(), await approvedTrader()]
    const old = await owner.place()
    const metadata = { replacedOrder: { uid: old } }
    expect(await other.post({ metadata })).toMatchObject({ status: 401, body: { errorType: 'WrongOwner' } })
    expect(outcome(await owner.post({ metadata, signingScheme: 'presign', signature: '0x' }))).toBe('InvalidSignature')
    expect((await owner.order(old)).status).toBe('open')
    expect(outcome(await owner.post({ metadata }))).toBe(201)
    expect(outcome(await owner.post({ metadata, buyAmount: 1n }))).toBe('AlreadyCancelled')
  })

  test('an order that has just drawn a bid cannot be replaced', async () => {
    const owner = await approvedTrader()
    const uid = await owner.place({ sellAmount: 8_000_000_000n, partiallyFillable: true })
    const replacement = await owner.sign({ metadata: { replacedOrder: { uid } } })
    await controls.runSolver()
    expect(outcome(await owner.api('POST', '/v1/orders', replacement))).toBe('OldOrderActivelyBidOn')
    await controls.advanceTime(5)
    expect(outcome(await owner.api('POST', '/v1/orders', replacement))).toBe(201)
  })

  test.each([
    [415, 'text/plain', '{}'],
    [400, 'application/json', '{'],
    [422, 'application/json', '{}'],
    [413, 'application/json', JSON.stringify({ appData: 'x'.repeat(17_000) })],
  ])('answers %i in plain text to a body it cannot read', async (status, type, body) => {
    const response = await fetch(`${controls.root}/api/v1/orders`, {
      method: 'POST',
      headers: { 'content-type': type },
      body,
    })
    expect([response.status, response.headers.get('content-type')]).toEqual([
      status,
      expect.stringContaining('text/plain'),
    ])
  })
})

const quoteBody = { from: STRANGER, sellToken: USDC, buyToken: WETH, kind: 'sell', sellAmountBeforeFee: '100000000' }

describe('POST /quote', () => {
  const quote = (changes) => trader.api('POST', '/v1/quote', { ...quoteBody, ...changes })

  test.each([
    [422, { sellAmountBeforeFee: '0' }],
    [422, { sellAmountBeforeFee: '1.5' }],
    [422, { kind: 'buy' }],
    [422, { onchainOrder: true }],
    ['ExcessiveValidTo', { validFor: 3 * 3600 + 1 }],
    ['InvalidNativeSellToken', { sellToken: NATIVE_ADDRESS }],
    ['NoLiquidity', { buyToken: STRANGER }],
    [200, { validFor: 3 * 3600 }],
    [200, { validFor: 60 }],
  ])('answers %s to %o', async (expected, changes) => {
    expect(outcome(await quote(changes))).toBe(expected)
  })

  test('names the fee that is not covered, prices hooks, and does not keep a fast quote', async () => {
    expect((await quote({ sellAmountBeforeFee: '18000' })).body.data).toEqual({ fee_amount: toHex(18_000) })
    const appData = JSON.stringify({ metadata: hook('150000') })
    expect((await quote({ appData })).body.quote).toMatchObject({
      feeAmount: '36000',
      appDataHash: keccak256(toHex(appData)),
    })
    expect((await quote({ priceQuality: 'fast' })).body).toMatchObject({
      id: null,
      expiration: '1970-01-01T00:00:00.000Z',
    })
  })
})

test('cancelling is all or nothing, and only for the owner', async () => {
  const owner = await approvedTrader()
  const uid = await owner.place()
  expect(await trader.cancel([uid])).toMatchObject({ status: 401, body: { errorType: 'WrongOwner' } })
  expect(outcome(await owner.cancel([uid, UNKNOWN_UID]))).toBe('OrderNotFound')
  expect((await owner.cancel(Array(129).fill(uid))).status).toBe(500)

  const types = { OrderCancellation: [{ name: 'orderUid', type: 'bytes' }] }
  const typed = { domain: owner.domain, types, primaryType: 'OrderCancellation', message: { orderUid: uid } }
  const signed = { signingScheme: 'eip712', signature: await owner.account.signTypedData(typed) }
  expect((await owner.api('DELETE', `/v1/orders/${uid}`, signed)).body).toBe('Cancelled')
  expect(await owner.stage(uid)).toBe('cancelled')
})

test('lists are paged, newest first', async () => {
  const owner = await approvedTrader()
  const uids = [
    await owner.place({ buyAmount: 1n }),
    await owner.place({ buyAmount: 2n }),
    await owner.place({ buyAmount: 3n }),
  ]
  await controls.runSolver()
  const get = async (path) => (await owner.api('GET', path)).body
  expect(await get(`/v1/account/${owner.address}/orders?offset=1&limit=2`)).toMatchObject([
    { uid: uids[1] },
    { uid: uids[0] },
  ])
  expect(await get(`/v2/trades?owner=${owner.address}&limit=1`)).toMatchObject([{ orderUid: uids[2] }])
  expect((await get(`/v1/account/${owner.address}/orders?limit=0`)).errorType).toBe('LIMIT_OUT_OF_BOUNDS')
  expect((await get('/v1/trades')).errorType).toBe('InvalidTradeFilter')
  const found = await owner.api('POST', '/v1/orders/by_uids', [uids[0], uids[0], UNKNOWN_UID])
  expect(found.body).toMatchObject([{ order: { uid: uids[0] } }])
})

test('an uploaded appData document can be named by its hash', async () => {
  const fullAppData = '{"appCode":"Plainswäp"}'
  const hash = keccak256(toHex(fullAppData))
  const put = (path, document = fullAppData) =>
    trader.api('PUT', `/v1/app_data${path}`, { fullAppData: document }).then(outcome)
  expect([await put(`/${SOME_HASH}`), await put('', '[')]).toEqual(['AppDataHashMismatch', 'AppDataInvalid'])
  expect([await put(`/${hash}`), await put('')]).toEqual([201, 200])
  expect(await trader.order(await trader.place({ appData: hash }))).toMatchObject({ appData: hash, fullAppData })
})

// With ORDERBOOK_OPENAPI set, every answer in every sandbox test is checked as well.
test("each route's answer fits CoW's OpenAPI description", async ({ skip }) => {
  skip(!description, 'ORDERBOOK_OPENAPI does not name the description')
  const uid = await trader.place({ buyAmount: 11n })
  await controls.runSolver()
  const { appData } = await trader.order(uid)
  for (const [method, path, body] of [
    ['POST', '/v1/quote', quoteBody],
    ['POST', '/v1/orders', await trader.sign({ buyAmount: 12n })],
    ['POST', '/v1/orders/by_uids', [uid]],
    ['PUT', '/v1/app_data', { fullAppData: '{"a":1}' }],
    ['PUT', `/v1/app_data/${appData}`, { fullAppData: '{"metadata":{}}' }],
    ['GET', `/v1/app_data/${appData}`],
    ['GET', `/v1/orders/${uid}`],
    ['GET', `/v1/orders/${uid}/status`],
    ['GET', `/v1/account/${trader.address}/orders`],
    ['GET', `/v1/trades?orderUid=${uid}`],
    ['GET', `/v2/trades?orderUid=${uid}`],
    ['GET', `/v1/token/${USDC}/native_price`],
    ['GET', `/v1/users/${trader.address}/total_surplus`],
  ]) {
    const reply = await trader.api(method, path, body)
    expect([path, reply.status < 300, checkAgainstOpenApi(method, `/api${path}`, reply)]).toEqual([path, true, true])
  }
  expect(() => checkAgainstOpenApi('GET', `/api/v1/orders/${uid}`, { status: 200, body: { uid } })).toThrow('required')
})
