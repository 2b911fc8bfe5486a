import { readFile } from 'node:fs/promises'
import AxeBuilder from '@axe-core/playwright'
import { expect } from '@playwright/test'
import { exactAmount } from '../src/market/amounts.ts'
import { placeAcross } from './support/place-across.ts'
import { test } from './support/test.ts'

test.use({ privateServer: true })

test('orders across networks are followed to a delivery, a failure and a refund, from their appData alone', async ({
  page,
  app,
  server,
  sandbox,
}) => {
  const arbitrum = sandbox.on('arbitrum')
  const usdc = sandbox.token('USDC')
  await page.goto('/#/8453/swap')
  const account = await app.practiceAccount()
  const owner = account.address
  const toasts = page.locator('.toasts')
  // The page funds its account on any network that it looks at, which must not be taken for a delivery.
  await Promise.all([sandbox.fund(owner), arbitrum.fund(owner), sandbox.setSolver({ paused: true })])
  const getBalances = () => Promise.all([sandbox.balance(owner, 'USDC'), arbitrum.balance(owner, 'USDC')])
  const [here, there] = await getBalances()

  /** Leaves the money with the provider, and the page freshly loaded. */
  async function startBridging(amount: string) {
    await sandbox.setBridge({ delivery: 'held' })
    await placeAcross(`${server.url}/sandbox`, account, { sellToken: 'USDC', buyToken: 'USDC', amount })
    await sandbox.runSolver()
    await page.reload()
    const row = app.orders.getByRole('listitem').filter({ hasText: `${amount} USDC →` })
    await expect(row.getByText('Bridging', { exact: true })).toBeVisible()
    await expect(row).toContainText('NEAR Intents holds your money, and is taking it to Arbitrum.')
    const [order] = await sandbox.orders(owner)
    return { row, order }
  }

  const delivered = await startBridging('100')
  await page.evaluate(() => {
    Object.defineProperties(document, { hidden: { value: true }, visibilityState: { value: 'hidden' } })
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))
  })
  await sandbox.setBridge({ delivery: 'auto' })
  await expect(page).toHaveTitle(/^Order delivered/)
  const arrived = (await arbitrum.balance(owner, 'USDC')) - there
  await delivered.row.getByRole('button', { name: /Delivered/ }).click()
  await expect(delivered.row).toContainText(`delivered ${exactAmount(arrived, usdc)} to you on Arbitrum.`)
  await expect(delivered.row).toContainText(/Fill on Base0x.*Delivery on Arbitrum0x/)
  await delivered.row.getByRole('button', { name: 'Repeat' }).click()
  await expect(page).toHaveURL(/8453.*USDC\/USDC\?sellAmount=100&buyChain=arbitrum/)
  expect(page.url().toLowerCase()).not.toContain(String(delivered.order.receiver).toLowerCase())

  const failed = await startBridging('200')
  await page.goto('/#/42161/swap')
  const elsewhere = page.getByRole('region', { name: 'Open on other networks' })
  await expect(elsewhere).toContainText(/200 USDC.*Bridging/)
  await sandbox.setBridge({ delivery: 'failed' })
  await sandbox.runBridge()
  await elsewhere.getByRole('button', { name: /200 USDC.*Failed/ }).click()
  await expect(toasts).toContainText('Your order from Base to Arbitrum failed.')
  await expect(failed.row).toContainText('It holds your money, and has not refunded it.')
  await failed.row.getByRole('button', { name: 'Details for support' }).click()
  await expect(failed.row).toContainText(String(failed.order.receiver), { ignoreCase: true })
  await expect(failed.row).toContainText((await sandbox.trades(failed.order.uid))[0].txHash)
  expect(await getBalances()).toEqual([here - 300_000_000n, there + arrived])

  const refunded = await startBridging('300')
  await page.getByRole('button', { name: 'Skip 1 hour' }).click()
  await expect(refunded.row).toContainText('over 15 minutes ago, and NEAR Intents still holds your money.')
  await arbitrum.setPrice('USDC', '1.05')
  await sandbox.setBridge({ delivery: 'auto' })
  await sandbox.runBridge()
  // A late order is asked about only twice a minute.
  await page.reload()
  await expect(app.status('Refunded')).toBeVisible()
  const returned = (await sandbox.balance(owner, 'USDC')) - (here - 600_000_000n)
  await expect(refunded.row).toContainText(`refunded ${exactAmount(returned, usdc)} to you on Base.`)
  expect(returned).toBeGreaterThan(299_000_000n)
  expect(await arbitrum.balance(owner, 'USDC')).toBe(there + arrived)
  expect((await new AxeBuilder({ page }).include('#orders').analyze()).violations).toEqual([])

  await app.orders.getByRole('button', { name: /^Filter/ }).click()
  const download = page.waitForEvent('download')
  await app.orders.getByRole('button', { name: 'Export CSV' }).click()
  expect(await readFile(await (await download).path(), 'utf8')).toMatch(/,refunded,Arbitrum,.*,failed,.*,delivered,/s)
})
