import { stringify, zeroAddress } from 'viem'
import { afterAll, afterEach, expect, test, vi } from 'vitest'
import { startSandbox } from '../testing/start-sandbox.ts'
import { createTrader, tokenOn } from '../testing/trader.ts'
import { mildConditions } from './conditions.ts'

const [USDC, WETH] = [tokenOn(8453, 'USDC'), tokenOn(8453, 'WETH')]
const sandbox = await startSandbox()
const controls = sandbox.controls(8453)
afterAll(sandbox.close)
afterEach(async () => {
  vi.useRealTimers()
  await controls.setConditions(mildConditions())
})

async function ask(path, body?, extraHeaders = {}) {
  const headers = { 'content-type': 'application/json', ...extraHeaders }
  const response = await fetch(controls.root + path, { method: body ? 'POST' : 'GET', headers, body: stringify(body) })
  return { status: response.status, headers: Object.fromEntries(response.headers), text: await response.text() }
}
const question = { sellToken: USDC, buyToken: WETH, from: zeroAddress, kind: 'sell', sellAmountBeforeFee: '100000000' }
const quote = () => ask('/api/v1/quote', question)
const price = () => ask(`/api/v1/token/${USDC}/native_price`)
const version = () => ask('/api/v1/version')
const feed = () => ask(`/prices/current/base:${USDC}`)
const rpc = (...methods) =>
  ask(
    '/rpc',
    methods.map((method, id) => ({ jsonrpc: '2.0', id, method })),
  )

async function statuses(...requests) {
  const seen = []
  for (const request of requests) seen.push((await request()).status)
  return seen
}

/** Turns the limits on, with a clock that moves only when told. */
async function limit(rateLimit = 'readable') {
  await controls.setConditions({ rateLimit })
  vi.useFakeTimers({ toFake: ['Date'] })
}
const pass = (ms) => vi.setSystemTime(Date.now() + ms)

test('nothing is harsh at first', async () => {
  expect(await controls.conditions()).toEqual({ ...mildConditions(), refused: 0 })
  expect(await statuses(quote, quote, price)).toEqual([200, 200, 200])
})

test('quotes and prices share one a second, other routes five, and turning it off forgets', async () => {
  await limit()
  expect(await statuses(quote, price, feed)).toEqual([200, 429, 200])
  expect(await statuses(...Array(6).fill(version))).toEqual([200, 200, 200, 200, 200, 429])
  expect((await ask('/api/v1/quote', question, controls.exemptHeaders)).status).toBe(200)
  pass(999)
  expect(await statuses(quote, version)).toEqual([429, 429])
  pass(1)
  expect(await statuses(price, version)).toEqual([200, 200])
  expect((await controls.conditions()).refused).toBe(4)

  await controls.setConditions({ rateLimit: 'off' })
  expect((await controls.setConditions({ rateLimit: 'opaque' })).refused).toBe(0)
  expect(await statuses(quote)).toEqual([200])
})

test('a few hundred prices use up the allowance, and then 8 a minute pass', async () => {
  await limit()
  const eachSecond = (count) => statuses(...Array(count).fill(() => pass(1000) && price()))
  expect((await eachSecond(350)).indexOf(429)).toBeGreaterThan(300)
  expect((await eachSecond(60)).filter((status) => status === 200)).toHaveLength(8)
})

test('a client far above the limit is blocked for an hour', async () => {
  await limit()
  await statuses(...Array(101).fill(price))
  pass(3_599_000)
  expect(await version()).toMatchObject({ status: 429, headers: { 'retry-after': '1' } })
  pass(1000)
  expect(await statuses(version, price)).toEqual([200, 200])
})

test.each([
  ['readable', ['1', '*', 'retry-after']],
  ['unreadable', [undefined, '*', undefined]],
  ['opaque', ['1', undefined, undefined]],
])('a %s 429 has the headers %j', async (mode, expected) => {
  await limit(mode)
  await price()
  const { headers } = await price()
  const names = ['retry-after', 'access-control-allow-origin', 'access-control-expose-headers']
  expect(names.map((name) => headers[name])).toEqual(expected)
})

test('a captcha stops quotes only', async () => {
  await controls.setConditions({ captcha: true })
  expect(await quote()).toMatchObject({ status: 403, text: expect.stringMatching(/^<!doctype.*challenge/) })
  expect(await statuses(price, version)).toEqual([200, 200])
})

test('a dead RPC still answers the test itself', async () => {
  const trader = await createTrader(sandbox)
  await controls.setConditions({ rpc: 'dead' })
  expect(await statuses(() => rpc('eth_chainId'), version)).toEqual([503, 200])
  expect(await trader.balance(USDC)).toBe(10_000_000_000n)
})

test.each([
  [true, ['open']],
  [false, []],
])('an order whose reply is lost, with isHandled %s, leaves %j', async (isHandled, left) => {
  const trader = await createTrader(sandbox)
  await trader.approve(USDC)
  await controls.setConditions({ mishaps: [{ request: 'POST /api/v1/orders', status: 502, isHandled }] })
  expect((await ask('/api/v1/orders/by_uids', [])).status).toBe(200)
  const reply = await ask('/api/v1/orders', await trader.sign({ buyAmount: 10n ** 18n }))
  expect(reply).toMatchObject({ status: 502, headers: { 'content-type': 'text/html' } })
  expect(reply.text).toContain('Bad Gateway')
  const { body } = await trader.api('GET', `/v1/account/${trader.address}/orders`)
  expect(body.map(({ status }) => status)).toEqual(left)
})

test('mishaps skip, repeat, match any call of a batch, and spare the price feed', async () => {
  await controls.setConditions({ mishaps: [{ request: '', skip: 1, times: 2, status: 500 }] })
  const chainId = () => rpc('eth_chainId')
  expect(await statuses(version, feed, chainId, price, version)).toEqual([200, 200, 500, 500, 200])
  await controls.setConditions({ mishaps: [{ request: 'RPC eth_gasPrice', status: 429 }] })
  expect(await statuses(chainId, () => rpc('eth_chainId', 'eth_gasPrice'))).toEqual([200, 429])
  expect((await controls.conditions()).mishaps).toEqual([])
})

test('a condition that does not exist is refused by name', async () => {
  await expect(controls.setConditions({ ratelimit: 'off' })).rejects.toThrow('ratelimit')
})
