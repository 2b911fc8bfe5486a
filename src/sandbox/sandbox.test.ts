import { createPublicClient, erc20Abi, http, parseEther } from 'viem'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { NATIVE_ADDRESS } from '../market/address.ts'
import { MULTICALL3 } from '../market/contracts.ts'
import { NETWORKS } from '../market/networks.ts'
import { coreTokens, dollarToken, wrappedToken } from '../market/tokens.ts'
import { createSandbox } from './sandbox.ts'
import { startSandbox } from './testing/start-sandbox.ts'
import { createTrader, tokenOn } from './testing/trader.ts'

const USDC = tokenOn(8453, 'USDC')
const sandbox = await startSandbox()
const controls = sandbox.controls(8453)
afterAll(sandbox.close)

async function post(path, body) {
  const headers = { 'content-type': 'application/json' }
  const response = await fetch(`${controls.root}${path}`, { method: 'POST', headers, body: JSON.stringify(body) })
  return { status: response.status, body: await response.json() }
}

test.each(NETWORKS)('$name has its core tokens and settles an order', async ({ id }) => {
  const trader = await createTrader(sandbox, id)
  const tokens = coreTokens(id).slice(1)
  const contracts = tokens.flatMap(({ address }) =>
    ['symbol', 'decimals'].map((functionName) => ({ address, abi: erc20Abi, functionName })),
  )
  const answers = await trader.client.multicall({ contracts, multicallAddress: MULTICALL3, allowFailure: false })
  expect(answers).toEqual(tokens.flatMap(({ symbol, decimals }) => [symbol, decimals]))

  const sellToken = wrappedToken(id).address
  await trader.approve(sellToken)
  const uid = await trader.place({
    sellToken,
    buyToken: dollarToken(id).address,
    sellAmount: parseEther('1'),
    buyAmount: 1n,
  })
  await sandbox.controls(id).runSolver()
  expect((await trader.order(uid)).status).toBe('fulfilled')
})

test.each([
  [403, { host: 'attacker.example' }],
  [403, { host: 'localhost.attacker.example' }],
  [403, { host: 'attacker.example@[::1]' }],
  [403, { host: '[::1]/.attacker.example' }],
  [403, { host: 'localhost:3000', origin: 'https://attacker.example' }],
  [403, { host: 'localhost:3000', origin: 'http://localhost:4000' }],
  [403, { host: 'localhost:3000', origin: 'null' }],
  [404, { host: 'localhost:3000', origin: 'http://localhost:3000' }],
  [404, { host: '[::1]:3000' }],
])('an unknown network answers %i to %o', async (status, headers) => {
  expect((await createSandbox().app.request('/5/time', { headers })).status).toBe(status)
})

test('the RPC takes batches, and has no cheats or accounts', async () => {
  const methods = [
    'eth_chainId',
    'eth_accounts',
    'anvil_setBalance',
    'evm_mine',
    'eth_sendTransaction',
    'eth_sendUnsignedTransaction',
  ]
  const { body } = await post('/rpc', [...methods.map((method, id) => ({ jsonrpc: '2.0', id, method })), 7])
  expect(body.map(({ result, error }) => result ?? error.code)).toEqual([
    '0x2105',
    [],
    -32601,
    -32601,
    -32601,
    -32601,
    -32600,
  ])
})

test('the starter balance is given once, and never over a balance that was set exactly', async () => {
  const trader = await createTrader(sandbox)
  expect([await trader.balance(USDC), await trader.balance(NATIVE_ADDRESS)]).toEqual([10_000_000_000n, parseEther('5')])
  const other = '0x00000000000000000000000000000000000000aa'
  await trader.send({ to: other, value: parseEther('1') })
  await controls.setBalance(other, USDC, 5n)
  await Promise.all([controls.fund(trader.address), controls.fund(other)])
  expect(await trader.balance(NATIVE_ADDRESS)).toBeLessThan(parseEther('4'))
  expect([await trader.balance(USDC, other), await trader.balance(NATIVE_ADDRESS, other)]).toEqual([
    5n,
    parseEther('5'),
  ])
})

test('an added token has its details on chain and can be bought', async () => {
  const name = 'A name that is longer than one storage word'
  const token = await controls.createToken({ symbol: 'ODD', name, decimals: 0, usd: '9.5' })
  const client = createPublicClient({ transport: http(controls.rpcUrl) })
  expect(await client.readContract({ address: token, abi: erc20Abi, functionName: 'name' })).toBe(name)
  expect(await controls.price(token)).toBe('9.5')
  const trader = await createTrader(sandbox)
  await trader.approve(USDC)
  await trader.place({ buyToken: token, buyAmount: 10n })
  await controls.runSolver()
  expect(await trader.balance(token)).toBe(10n)
})

test.each([
  ['/price', { token: USDC, usd: '0' }, 'usd: expected a decimal above zero'],
  ['/price', { token: MULTICALL3, usd: '1' }, 'has no token'],
  ['/fund', { address: USDC, token: USDC }, 'token and amount together'],
  ['/solver', { pause: true }, 'pause'],
  ['/time', { advanceSeconds: -1 }, 'advanceSeconds'],
])('%s refuses %o and says why', async (path, body, reason) => {
  expect((await post(path, body)).body.error).toContain(reason)
})

test('lists the networks that have started, and starts none by that', async () => {
  const { app, close } = createSandbox()
  onTestFinished(close)
  const list = async () => (await app.request('/networks')).json()
  expect(await list()).toEqual({ started: [] })
  await app.request('/100/time')
  expect(await list()).toEqual({ started: [100] })
})
