// The fixtures, driven without the app: a fault in them would make other tests pass for the wrong reason.
import { expect, type Page } from '@playwright/test'
import { encodeFunctionData, erc20Abi, type Hex, recoverTypedDataAddress } from 'viem'
import { COW_CONTRACTS } from '../../src/market/contracts.ts'
import { test } from './fixtures.ts'

const BLANK = '/health'
const ORDERBOOK = 'https://api.cow.fi/base/api/v1'

function ask(page: Page, wallet: string, method: string, params: unknown[] = []) {
  return page.evaluate(
    ({ wallet, method, params }) =>
      new Promise((resolve) => {
        window.addEventListener('eip6963:announceProvider', function onAnnounce(event) {
          const { info, provider } = (event as CustomEvent).detail
          if (info.name !== wallet) return
          window.removeEventListener('eip6963:announceProvider', onAnnounce)
          provider.request({ method, params }).then(resolve, ({ code }: { code: number }) => resolve({ code }))
        })
        window.dispatchEvent(new Event('eip6963:requestProvider'))
      }),
    { wallet, method, params },
  )
}

function fetchInPage(page: Page, url: string, body?: object) {
  const init = {
    method: body ? 'POST' : 'GET',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  }
  return page.evaluate(
    ({ url, init }) =>
      fetch(url, init).then(
        (response) => response.json(),
        () => 'unreachable',
      ),
    { url, init },
  )
}

test('a wallet connects, switches, signs and sends, and can refuse', async ({ page, wallet, addWallet, sandbox }) => {
  await page.goto(BLANK)
  const other = await addWallet({ name: 'Other', chainId: 1, knownChainIds: [] })
  const call = (method: string, ...params: unknown[]) => ask(page, wallet.name, method, params)

  wallet.decline('eth_requestAccounts')
  expect(await call('eth_requestAccounts')).toEqual({ code: 4001 })
  await call('eth_requestAccounts')
  await page.reload()
  expect([await call('eth_accounts'), await ask(page, 'Other', 'eth_accounts')]).toEqual([[wallet.address], []])

  expect(await ask(page, 'Other', 'wallet_switchEthereumChain', [{ chainId: '0x64' }])).toEqual({ code: 4902 })
  await ask(page, 'Other', 'wallet_addEthereumChain', [{ chainId: '0x64' }])
  expect(other.chainId).toBe(100)

  const typedData = {
    domain: { chainId: 8453 },
    types: { Note: [{ name: 'amount', type: 'uint256' }] },
    primaryType: 'Note' as const,
    message: { amount: '12345678901234567890' },
  }
  const hold = wallet.hold('eth_signTypedData_v4')
  const signing = call('eth_signTypedData_v4', wallet.address, JSON.stringify(typedData))
  await hold.reached
  hold.release()
  expect(await recoverTypedDataAddress({ ...typedData, signature: (await signing) as Hex })).toBe(wallet.address)

  await sandbox.setBalance(wallet.address, 'ETH', '1')
  expect(await call('eth_getBalance', wallet.address, 'latest')).toBe('0xde0b6b3a7640000')
  const data = encodeFunctionData({ abi: erc20Abi, functionName: 'approve', args: [COW_CONTRACTS.vaultRelayer, 7n] })
  await call('eth_sendTransaction', { from: wallet.address, to: sandbox.token('USDC').address, data })
  expect(await sandbox.allowance(wallet.address, 'USDC')).toBe(7n)

  await wallet.changeChain(1, { silently: true })
  expect(await call('eth_signTypedData_v4', wallet.address, JSON.stringify(typedData))).toEqual({ code: -32602 })
})

test('the real URLs lead to the sandbox, and a test can interfere', async ({ page, live, sandbox, wallet }) => {
  await live.goto(BLANK)
  const [sellToken, buyToken] = ['USDC', 'WETH'].map((symbol) => sandbox.token(symbol).address)
  const request = { sellToken, buyToken, from: wallet.address, kind: 'sell', sellAmountBeforeFee: '100000000' }
  const quote = () => fetchInPage(page, `${ORDERBOOK}/quote`, request)

  expect(await quote()).toMatchObject({ quote: { kind: 'sell' } })
  expect(live.bodies('POST /api/v1/quote')).toEqual([request])
  const rpcCall = { jsonrpc: '2.0', id: 1, method: 'eth_chainId' }
  expect(await fetchInPage(page, 'https://mainnet.base.org', rpcCall)).toMatchObject({ result: '0x2105' })
  expect(await fetchInPage(page, 'https://files.cow.fi/tokens/CowSwap.json')).toMatchObject({ tokens: [] })

  live.tamper<{ quote: { kind: string } }>(/quote/, (body) => Object.assign(body.quote, { kind: 'buy' }))
  const restore = live.fail('orderbook')
  expect(await quote()).toBe('unreachable')
  restore()
  expect(await quote()).toMatchObject({ quote: { kind: 'buy' } })

  const price = await sandbox.price('WETH')
  await sandbox.setPrice('WETH', '1.5', '1000')
  await sandbox.setLiquidity('WETH', false)
  await sandbox.setSolver({ paused: true })
  expect(await quote()).toMatchObject({ errorType: 'NoLiquidity' })
  await sandbox.undoChanges()
  expect([await sandbox.price('WETH'), await quote()]).toMatchObject([price, { quote: {} }])
})

test('a page error, a policy violation and an outside request are noticed', async ({ page, browserErrors }) => {
  await page.goto(BLANK)
  await fetchInPage(page, `${ORDERBOOK}/version`)
  await page.evaluate(() => queueMicrotask(() => JSON.parse('planted')))
  await page.goto('/')
  await page.evaluate(() => document.head.append(Object.assign(document.createElement('script'), { text: '1' })))
  // The header's policy and the page's own each report the script.
  const kinds = () => browserErrors.map((fault) => fault.split(':')[0])
  await expect.poll(kinds).toEqual(['Outside request', 'Page error', 'CSP violation', 'CSP violation'])
  browserErrors.length = 0
})

test.describe('with its own servers', () => {
  test.use({ privateServer: true, operatorConfig: { appCode: 'Own' } })

  test('a test can skip time and set the configuration', async ({ sandbox, live, request }) => {
    const before = await sandbox.now()
    await sandbox.advanceTime(3600)
    expect(await sandbox.now()).toBeGreaterThanOrEqual(before + 3600)
    const config = await request.get(`${live.url}/config.json`)
    expect(await config.json()).toEqual({ practice: false, operator: { appCode: 'Own' } })
  })
})
