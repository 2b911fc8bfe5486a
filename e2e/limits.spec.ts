import { expect } from '@playwright/test'
import { appOn } from './support/app.ts'
import { test } from './support/test.ts'
import { newSafe, serveSafeWallet } from './support/wallet-safe.ts'

const SWAP = 'swap 100 DAI for COW on Base'
const QUOTE = 'POST /api/v1/quote'
const PRICED = /\/quote$|native_price$/

test('under CoW’s limits, a log limit and a dead first RPC, a swap fills and a Safe’s schedule is shown and cancelled', async ({
  page,
  context,
  liveApp: app,
  live,
  wallet,
  sandbox,
}) => {
  const safe = await newSafe(sandbox)
  live.intercept('rpc', ({ url }, forward) => (url.includes('mainnet.base.org') ? 'abort' : forward()))
  // As with WalletConnect, nothing can be read through the wallet.
  for (const method of ['eth_call', 'eth_getCode', 'eth_getTransactionReceipt']) {
    wallet.override(method, () => Promise.reject(new Error('Not supported')))
  }
  await sandbox.mine(150)
  await sandbox.setConditions({ rateLimit: 'opaque', maxLogBlocks: 100 })

  await app.box.pressSequentially(SWAP, { delay: 20 })
  await app.box.press('Enter')
  await app.confirmButton.click()
  await expect(app.status('Filled')).toBeVisible()
  expect(live.requests.find(({ name }) => PRICED.test(name))?.name).toBe(QUOTE)
  expect(live.requests.some(({ url, status }) => url.includes('base-rpc.publicnode.com') && status === 200)).toBe(true)

  await context.grantPermissions(['local-network-access'])
  await (await serveSafeWallet(page, safe)).open(live.url)
  const inSafe = appOn(page.frameLocator('iframe'))
  await inSafe.place('swap 500 USDC for WETH in 5 parts over 5 hours on Base')
  await expect(inSafe.orders).toContainText('4 to come')
  await inSafe.orders.getByRole('button', { name: 'Cancel order' }).click()
  await expect(inSafe.status('Cancelled')).toBeVisible()
  expect((await sandbox.conditions()).refused).toBe(0)
})

test('two tabs share one allowance, and Confirm waits for prices that are still in the queue', async ({
  context,
  liveApp: app,
  live,
  sandbox,
}) => {
  const otherTab = await context.newPage()
  await otherTab.goto(live.url)
  const other = appOn(otherTab)
  await expect(other.sellAmount).toBeVisible()
  await sandbox.setConditions({ rateLimit: 'readable' })
  const price = live.hold(new RegExp(`${sandbox.token('COW').address}/native_price`, 'i'))
  await Promise.all([app.reviewSentence(SWAP), other.box.fill('swap 5 AERO for USDC on Base')])
  await price.reached
  await expect(app.review).toContainText('Checking dollar prices…')
  await expect(app.review.getByRole('textbox')).toBeHidden()
  price.release()
  await expect(app.confirmButton).toBeEnabled()
  await expect(other.buyAmount).toHaveValue(/^\d/)
  expect((await sandbox.conditions()).refused).toBe(0)
})

test('a price that the gateway refuses is waited for, and still blocks a ruinous trade', async ({
  liveApp: app,
  live,
  sandbox,
}) => {
  await sandbox.setPrice('COW', '0.4', '50')
  live.fail(/prices\/current/)
  const stop = live.intercept(new RegExp(`${sandbox.token('COW').address}/native_price`, 'i'), () => {
    stop()
    return 'abort'
  })
  await app.reviewSentence('swap 5000 USDC for COW on Base')
  await expect(app.review).toContainText('That is too much to sign here.')
})

test('an idle tab asks little, a hidden one nothing, and slow typing soon stops asking', async ({
  page,
  app,
  live,
}) => {
  const asked = () => live.bodies(PRICED).length
  const isSettled = () => live.requests.every(({ status }) => status)
  async function pass(seconds: number, stepSeconds: number) {
    for (let passed = 0; passed < seconds; passed += stepSeconds) {
      await page.clock.runFor(stepSeconds * 1000)
      await expect.poll(isSettled, { intervals: [10] }).toBe(true)
    }
  }
  await page.clock.install()
  await live.goto('/#/8453/swap/DAI/COW?sellAmount=100')
  await expect.poll(asked).toBe(3)
  await pass(360, 6)
  // A tenth of an hour.
  expect(asked() - 3).toBeGreaterThan(6)
  expect(asked() - 3).toBeLessThanOrEqual(25)

  const beforeTyping = live.bodies(QUOTE).length
  for (let amount = 1; amount <= 15; amount++) {
    await app.sellAmount.fill(String(amount))
    await pass(1, 0.5)
  }
  expect(live.bodies(QUOTE).length - beforeTyping).toBeLessThanOrEqual(6)
  await expect(app.buyAmount).toHaveValue(/^\d/)

  await page.evaluate(() => {
    Object.defineProperties(document, { hidden: { value: true }, visibilityState: { value: 'hidden' } })
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))
  })
  const beforeHiding = asked()
  await pass(600, 60)
  expect(asked() - beforeHiding).toBeLessThanOrEqual(2)
})

test('a static host’s older policy blocks the price feed and a new RPC, and a swap still fills', async ({
  page,
  app,
  live,
  wallet,
  sandbox,
  browserErrors,
}) => {
  await page.route(`${live.url}/`, async (route) => {
    const response = await route.fetch()
    const policy = response
      .headers()
      ['content-security-policy'].replace(/ https:\/\/(coins\.llama\.fi|base-rpc\S+)/g, '')
    await route.fulfill({ response, headers: { ...response.headers(), 'content-security-policy': policy } })
  })
  await sandbox.fund(wallet.address)
  await live.goto('/')
  await app.connect(wallet)
  await app.place('swap 100 USDC for WETH on Base')
  await expect(app.status('Filled')).toBeVisible()
  expect(browserErrors.splice(0)).toEqual([expect.stringContaining('connect-src refused https://coins.llama.fi')])
})
