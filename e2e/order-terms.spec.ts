import { expect } from '@playwright/test'
import { createBatchMethods } from '../src/trading/testing/delegating-wallet.ts'
import { test } from './support/test.ts'

test.describe('as time passes', () => {
  test.use({ privateServer: true, timezoneId: 'Asia/Tokyo' })

  test('a later swap is signed now, does not fill early, and fills at its time', async ({ page, app, sandbox }) => {
    await page.goto('/')
    await app.box.fill('swap 100 USDC for WETH on Base in 2 hours')
    await expect(page.getByRole('textbox', { name: 'Starts after signing' })).toHaveValue('2')
    await app.reviewButton.click()
    await expect(app.review).toContainText('signed now and trades later, so it has a worst price: 10% worse')
    await expect(app.review).toContainText(/2 hours after you sign: about \w+ \d+, \d{4}, \d+:\d\d/)
    await expect(app.confirmButton).toBeEnabled()
    await app.confirmButton.click()
    await expect(app.review).toBeHidden()

    const { address } = await app.practiceAccount()
    await sandbox.advanceTime(7000)
    await sandbox.runSolver()
    expect(await sandbox.orders(address)).toMatchObject([{ status: 'open', executedSellAmount: '0' }])
    await page.getByRole('button', { name: 'Skip 5 minutes' }).press('Enter')
    await expect(app.status('Filled')).toBeVisible()
    expect(await sandbox.balance(address, 'USDC')).toBe(9_900_000_000n)
  })
})

test('a price from the market is fixed once, and a reload keeps it', async ({ page, app, sandbox }) => {
  await page.goto('/')
  await app.box.fill('sell 1 WETH for USDC 10% above market on Base')
  await expect(page.getByRole('textbox', { name: 'Limit price' })).toHaveValue('3300')
  await expect(page).toHaveURL(/offsetFrom=3000/)
  await sandbox.setPrice('WETH', '3100')
  await page.reload()
  await app.reviewButton.click()
  await expect(app.review).toContainText('Sell 1 WETH for at least 3,300 USDC')
  await expect(app.review).toContainText('fixed at 3,300 USDC per WETH: 10% above 3,000')
})

test('a wallet that refuses a batch gets separate steps, and one that delegates gets one prompt', async ({
  app,
  live,
  wallet,
  sandbox,
}) => {
  await sandbox.fund(wallet.address)
  const methods = await createBatchMethods(wallet.account, { rpcUrl: `${sandbox.url}/rpc`, chainId: 8453 })
  wallet.override('wallet_getCapabilities', methods.wallet_getCapabilities)
  await live.goto('/')
  await app.connect(wallet)
  await app.reviewSentence('swap 100 DAI for WETH on Base')
  const offer = app.review.getByRole('checkbox', { name: /one batch.*smart account/ })
  await offer.check()
  await expect(app.confirmButton).toBeEnabled()
  await app.confirmButton.click()
  await expect(app.review).toContainText('did not take these steps as one batch, so nothing was sent')
  await expect(offer).not.toBeChecked()
  await expect(app.review).toContainText('Sign the order')

  for (const [method, answer] of Object.entries(methods)) wallet.override(method, answer)
  await offer.check()
  await expect(app.confirmButton).toBeEnabled()
  await app.confirmButton.click()
  await expect(app.status('Filled')).toBeVisible()
  const prompts = wallet.requests.filter(({ method }) => /sign|send/i.test(method))
  expect(prompts.map(({ method }) => method)).toEqual(['wallet_sendCalls', 'wallet_sendCalls'])
  expect(await sandbox.client.getCode(wallet.account)).toMatch(/^0xef0100/)
})
