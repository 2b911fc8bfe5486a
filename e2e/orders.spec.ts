import { readFile } from 'node:fs/promises'
import AxeBuilder from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'
import { createWalletClient, http, parseEther } from 'viem'
import { exactAmount } from '../src/market/amounts.ts'
import { approval } from '../src/sandbox/testing/trader.ts'
import { appOn } from './support/app.ts'
import { test } from './support/test.ts'

const toasts = (page: Page) => page.locator('.toasts')

function hideTab(page: Page) {
  return page.evaluate(() => {
    Object.defineProperties(document, { hidden: { value: true }, visibilityState: { value: 'hidden' } })
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))
  })
}

test('a limit order rests, says why, and fills in parts as the price moves', async ({ page, app, sandbox }) => {
  await page.goto('/')
  const account = await app.practiceAccount()
  await app.place('sell 1 WETH at 4200 USDC on Base')
  await expect(app.status('Open')).toBeVisible()
  await expect(app.orders).toContainText('WETH must rise 40%, from 3,000 to 4,200 USDC')
  await expect(page).toHaveTitle('1 order waiting · Plainswap')
  await expect(app.orders.getByRole('button', { name: /Filter|Cancel all/ })).toHaveCount(0)

  const owner = createWalletClient({ account, transport: http(`${sandbox.url}/rpc`) })
  await owner.sendTransaction({ ...approval(sandbox.token('WETH').address, 0n), chain: null })
  await expect(app.orders).toContainText('Your allowance is 0 WETH, and this order needs 1 WETH.')
  await expect(toasts(page)).toContainText('its allowance is too low')
  await app.orders.getByRole('button', { name: 'Approve 1 WETH' }).click()
  await expect(app.orders).not.toContainText('Your allowance')
  expect(await sandbox.allowance(account.address, 'WETH')).toBe(parseEther('1'))

  await sandbox.setSolver({ paused: true, maxFillBps: 5000 })
  await sandbox.setPrice('WETH', '4300')
  await sandbox.runSolver()
  await expect(app.orders.getByRole('progressbar')).toHaveAttribute('value', '5000')
  await expect(toasts(page)).toContainText('Your WETH to USDC order has traded 50% so far')
  await expect(app.status('Open')).toBeVisible()
  await sandbox.runSolver()
  await expect(app.status('Filled')).toBeVisible()
  const [{ executedBuyAmount }] = await sandbox.orders(account.address)
  await expect(app.orders).toContainText(`Received${exactAmount(BigInt(executedBuyAmount), sandbox.token('USDC'))}`)

  // The order's own link, in a browser that has never seen this account.
  const link = await app.orders.getByRole('link', { name: 'Details' }).getAttribute('href')
  await page.evaluate(() => localStorage.clear())
  await page.goto('about:blank')
  await page.goto(link ?? '')
  const details = page.getByRole('dialog', { name: 'Order details' })
  await expect(details.getByRole('list', { name: 'Trades' }).getByRole('listitem')).toHaveCount(2)
  await expect(details).toContainText(`Owner${account.address}`)
  await expect(details).toContainText('Made withPlainswap')
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([])
  await page.keyboard.press('Escape')
  await expect(page).toHaveURL(/#\/8453\/swap$/)
})

test('orders are repriced, repeated and cancelled together, and a clean browser has the same history', async ({
  liveApp: app,
  page,
  context,
  live,
  wallet,
  sandbox,
}) => {
  await app.place('sell 3 WETH at 4200 USDC on Base')
  await app.orders.getByRole('button', { name: 'Change price' }).click()
  await expect(page.locator('#limit-price')).toHaveValue(/^4,?200$/)
  await page.locator('#limit-price').fill('4100')
  await app.reviewButton.click()
  await app.confirmButton.click()
  await expect(app.status('Cancelled')).toBeVisible()
  await expect(toasts(page)).toContainText('now rests at its new price')
  await expect(app.reviewButton).toBeEnabled()
  const [replacement, replaced] = await sandbox.orders(wallet.address)
  expect(replacement).toMatchObject({ status: 'open', buyAmount: '12300000000' })
  expect(JSON.parse(String(replacement.fullAppData)).metadata.replacedOrder).toEqual({ uid: replaced.uid })

  await app.place('sell 4 WETH at 4500 USDC on Base')
  await expect(app.orders).toContainText('another order for your balance of 5 WETH: together they need 7 WETH')
  await app.orders.getByRole('button', { name: 'Repeat' }).click()
  await expect(app.sellAmount).toHaveValue('4')
  await expect(page).toHaveURL(/limit\/WETH\/USDC\?sellAmount=4&.*limitPrice=4500/)

  const signatures = wallet.calls('eth_signTypedData_v4').length
  await app.orders.getByRole('button', { name: 'Cancel all' }).click()
  await page.getByRole('button', { name: 'Cancel 2 orders' }).click()
  await expect(app.status('Cancelled')).toHaveCount(3)
  expect(wallet.calls('eth_signTypedData_v4')).toHaveLength(signatures + 1)
  expect((await sandbox.orders(wallet.address)).map(({ status }) => status)).toEqual(Array(3).fill('cancelled'))

  await page.evaluate(() => localStorage.clear())
  await page.close()
  wallet.isAuthorised = false
  const clean = await context.newPage()
  const { connect, orders } = appOn(clean)
  await clean.goto(`${live.url}/#/8453/swap`)
  await connect(wallet)
  await expect(orders.getByRole('listitem')).toHaveText([/4 WETH → 18,000/, /3 WETH → 12,300/, /3 WETH → 12,600/])

  await orders.getByRole('button', { name: 'Filter' }).click()
  const download = clean.waitForEvent('download')
  await orders.getByRole('button', { name: 'Export CSV' }).click()
  expect(await readFile(await (await download).path(), 'utf8')).toContain('Base,limit,sell,Cancelled,WETH,4,USDC,18000')
  await orders.getByLabel('Side').selectOption('Buy')
  await expect(orders).toContainText('No order matches')
  expect((await new AxeBuilder({ page: clean }).include('.orders').analyze()).violations).toEqual([])
})

test('a cancelled order that still fills ends as Filled, and a hidden tab is told', async ({
  liveApp: app,
  page,
  context,
  live,
  wallet,
  sandbox,
}) => {
  await sandbox.setSolver({ paused: true })
  await app.place('swap 100 USDC for WETH on Base')
  await expect(app.status('Open')).toBeVisible()
  await context.grantPermissions(['notifications'])
  await page.evaluate(() => {
    const shown: string[] = []
    const recorder = Object.assign(Object.assign(class {}, { permission: 'granted' }), { shown })
    Object.assign(window, { Notification: new Proxy(recorder, { construct: (_, [title]) => [shown.push(title)] }) })
  })
  await app.orders.getByRole('link', { name: 'Details' }).click()
  await page.getByRole('checkbox', { name: /^Notify me/ }).click()
  await page.keyboard.press('Escape')

  live.tamper<{ type: string }>(/\/status$/, (stage) => Object.assign(stage, { type: 'executing' }))
  await app.orders.getByRole('button', { name: 'Cancel order' }).click()
  await expect(app.orders).toContainText('A solver had already picked this order up')
  await expect(app.status('Cancelling')).toBeVisible()

  await hideTab(page)
  const [{ uid }] = await sandbox.orders(wallet.address)
  await sandbox.runSolver(uid)
  await expect(app.status('Filled')).toBeVisible()
  await expect(toasts(page)).toContainText('as a settlement was already under way')
  await expect(page).toHaveTitle('Order traded · Plainswap')
  expect(await page.evaluate('Notification.shown')).toContain('Order traded')
})

test('an order that fills while the cancel prompt is open says so, and a busy orderbook dates the list', async ({
  liveApp: app,
  live,
  wallet,
  sandbox,
}) => {
  await sandbox.setSolver({ paused: true })
  await app.place('swap 100 USDC for WETH on Base')
  const prompt = wallet.hold('eth_signTypedData_v4')
  await app.orders.getByRole('button', { name: 'Cancel order' }).click()
  await prompt.reached
  await sandbox.runSolver()
  prompt.release()
  await expect(app.orders.getByRole('alert')).toHaveText('This order traded in full before your cancellation arrived.')
  await expect(app.status('Filled')).toBeVisible()

  live.fail(/\/account\//, 429)
  await expect(app.orders).toContainText(/out of date: it is from \d+ seconds? ago.*asked us to slow down/)
  await expect(app.status('Filled')).toBeVisible()
})

test('an unsigned order is confirmed only by a Safe, only if its id stands for its terms, and after review', async ({
  page,
  app,
  sandbox,
}) => {
  await page.goto('/#/8453/swap')
  const { address } = await app.practiceAccount()
  const safe = await sandbox.createSafe(address)
  const terms = { sellToken: sandbox.token('USDC').address, buyToken: sandbox.token('WETH').address, kind: 'sell' }
  const unsigned = {
    signingScheme: 'presign',
    signature: '0x',
    appData: '{}',
    feeAmount: '0',
    partiallyFillable: false,
  }
  const amounts = {
    sellAmount: '3000000000',
    buyAmount: String(parseEther('2')),
    validTo: (await sandbox.now()) + 3600,
  }
  for (const from of [address, safe]) {
    await page.request.post(`${sandbox.url}/api/v1/orders`, { data: { ...terms, ...unsigned, ...amounts, from } })
  }
  const confirmOnChain = app.orders.getByRole('button', { name: 'Confirm on chain' })
  async function expectNoOffer() {
    await page.reload()
    await expect(app.orders).toContainText('It waits for your account to confirm it on chain.')
    await expect(confirmOnChain).toBeHidden()
  }
  await expectNoOffer()

  await page.getByRole('button', { name: /^Practice wallet/ }).click()
  await page.getByRole('button', { name: /^Safe/ }).click()
  await expect(confirmOnChain).toBeVisible()
  await page.route('**/account/**', async (route) => {
    const orders = await (await route.fetch()).json()
    await route.fulfill({ json: orders.map((order) => ({ ...order, buyAmount: String(parseEther('3')) })) })
  })
  await expectNoOffer()

  await page.unrouteAll({ behavior: 'wait' })
  await page.reload()
  await confirmOnChain.click()
  const review = page.getByRole('dialog', { name: 'Confirm on chain' })
  await expect(review).toContainText('Sell 3,000 USDC for at least 2 WETH on Base')
  await review.getByRole('button', { name: 'Confirm', exact: true }).click()
  await expect(app.status('Open')).toBeVisible()
})

test.describe('selling the native coin', () => {
  test.use({ privateServer: true })

  test('waits to be listed, keeps its real deadline, and is refunded after it', async ({
    liveApp: app,
    page,
    live,
    wallet,
    sandbox,
  }) => {
    await sandbox.setSolver({ paused: true })
    const list = live.intercept(/\/account\//, () => ({ status: 200, body: [] }))
    await app.place('swap 1 ETH for USDC on Base')
    await expect(app.orders).toContainText('once it has seen your transaction')
    list()
    await expect(app.orders).toContainText(/(29|30) minutes left/)

    await sandbox.advanceTime(3 * 3600)
    await page.reload()
    await expect(app.orders).toContainText(/3 hours ago.*Expired.*Refund pending/)
    await app.orders.getByRole('button', { name: 'Refund your ETH' }).click()
    await expect(app.orders).toContainText('Refunded in transaction')
    await page.reload()
    await expect(app.orders.getByRole('link')).toHaveAttribute('href', /basescan\.org\/tx\/0x[0-9a-f]{64}$/)
    expect(await sandbox.balance(wallet.address, 'ETH')).toBeGreaterThan(parseEther('4.99'))
  })
})
