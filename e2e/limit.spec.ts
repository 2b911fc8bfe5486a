import { expect } from '@playwright/test'
import { parseEther } from 'viem'
import { test } from './support/test.ts'

test('the price is labelled in either direction, and one far below the market is stopped', async ({ page, app }) => {
  await page.goto('/#/8453/limit/WETH/USDC?sellAmount=2&buyAmount=8000')
  const price = page.getByRole('textbox', { name: 'Limit price' })
  await expect(price).toHaveValue('4000')
  await expect(price).toHaveAccessibleDescription('USDC per WETH')
  await expect(app.form).toContainText(/33\.\d+% better than the market/)

  await page.getByRole('button', { name: 'Show the price in WETH per USDC' }).click()
  await expect(price).toHaveValue('0.00025')
  await expect(price).toHaveAccessibleDescription('WETH per USDC')
  await expect(app.buyAmount).toHaveValue('8000')
  await price.fill('4000')
  await expect(app.form).toContainText('That is too much to sign here.')

  await page.getByRole('button', { name: 'Show the price in USDC per WETH' }).click()
  await page.getByRole('button', { name: '+5%' }).first().click()
  await expect(price).toHaveValue(/^3149/)
  await price.fill('2970')
  await expect(app.form).toContainText('so the order can fill at once')
  await page.getByRole('textbox', { name: 'Expires in' }).fill('400')
  await expect(app.form).toContainText('between 2 minutes and 365 days')
})

test('a dollar price is converted once, and dollars buy at the limit', async ({ page, app }) => {
  await page.goto('/')
  await app.reviewSentence('buy $1000 of WETH with USDC at $2000 on Base')
  await expect(app.review).toContainText('Buy 0.5 WETH for at most 1,000 USDC on Base')
  await expect(app.review).toContainText('The order is in USDC, and will not follow the dollar.')
})

test('selling the native coin wraps first, once, even when the signature is declined', async ({
  liveApp: app,
  wallet,
  sandbox,
}) => {
  wallet.decline('eth_signTypedData_v4')
  await app.reviewSentence('sell 1 ETH at 4200 USDC on Base, valid for 3 days')
  await expect(app.review.getByRole('listitem')).toHaveText([/Wrap 1 ETH/, /Approve 1 WETH/, /Sign the order/])
  await app.confirmButton.click()
  await expect(app.review).toContainText('You declined')
  await expect(app.review.getByRole('listitem')).toHaveText([/Sign the order/])
  await app.confirmButton.click()
  await expect(app.status('Open')).toBeVisible()

  const [order] = await sandbox.orders(wallet.address)
  expect(order).toMatchObject({ sellAmount: String(parseEther('1')), buyAmount: '4200000000', partiallyFillable: true })
  expect(Math.abs(order.validTo - (await sandbox.now()) - 259_200)).toBeLessThan(120)
  expect(await sandbox.balance(wallet.address, 'WETH')).toBe(parseEther('6'))
})

test('two amounts make the price, a tab keeps its terms, and Back closes review', async ({ page, app }) => {
  await page.goto('/#/8453/swap/USDC/WETH?sellAmount=2500')
  await expect(app.form).toContainText('$2,500.00')
  await page.getByRole('tab', { name: 'Limit' }).click()
  await app.buyAmount.pressSequentially('1.25')
  const price = page.getByRole('textbox', { name: 'Limit price' })
  await expect(price).toHaveValue('2000')
  await expect(app.sellAmount).toHaveValue('2500')

  await page.getByRole('tab', { name: 'Limit' }).press('ArrowRight')
  await page.getByRole('button', { name: 'Fixed price' }).click()
  await expect(price).toHaveAccessibleDescription('USDC per WETH')
  await expect(app.form).toContainText('At what price do you want to trade?')
  await page.getByRole('tab', { name: 'Limit' }).click()
  await price.press('Enter')
  await expect(app.review).toContainText('Sell 2,500 USDC for at least 1.25 WETH')
  await page.goBack()
  await expect(app.review).toBeHidden()
})
