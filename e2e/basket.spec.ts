import { expect, type Page } from '@playwright/test'
import { parseEther } from 'viem'
import { test } from './support/test.ts'

const SIGN = 'eth_signTypedData_v4'

function basketOn(page: Page) {
  const review = page.getByRole('dialog', { name: /^Review/ })
  return {
    card: page.getByRole('region', { name: /^\d+ orders?$|^Sell/ }),
    review,
    steps: review.getByRole('list', { name: 'Wallet steps' }).getByRole('listitem'),
    confirm: review.getByRole('button', { name: 'Confirm', exact: true }),
  }
}

test('a split under CoW’s limits takes one approval, stops halfway, and is finished after a reload', async ({
  page,
  liveApp: app,
  live,
  wallet,
  sandbox,
}) => {
  const { card, review, steps, confirm } = basketOn(page)
  await sandbox.setConditions({ rateLimit: 'opaque' })
  const before = await sandbox.balance(wallet.address, 'DAI')
  wallet.override(SIGN, (_, usual) => {
    wallet.decline(SIGN)
    return usual()
  })
  await app.box.fill('split 600 DAI between WETH and USDC on Base')
  await app.box.press('Enter')
  await expect(confirm).toBeEnabled()
  await expect(steps).toHaveText([/Approve 600 DAI/, /Sign/, /Sign/])
  await expect(review).toContainText(/You pay in all, about\$(599|600)/)
  expect(live.bodies('POST /api/v1/quote')).toHaveLength(2)
  await confirm.click()
  await expect(review).toContainText('The order that was sent stays as it is')

  await page.reload()
  await expect(card).toContainText('PlacedSell 300 DAI for at least')
  await card.getByRole('button', { name: 'Review the last order' }).click()
  await expect(steps).toHaveText([/Sign/])
  await confirm.click()
  await expect(app.status('Filled')).toHaveCount(2)
  await expect(card).toContainText('Nothing is left to place.')
  expect(before - (await sandbox.balance(wallet.address, 'DAI'))).toBe(parseEther('600'))
  expect((await sandbox.conditions()).refused).toBe(0)
})

test('a ladder’s rows are edited and dropped, and its steps fill as the price climbs', async ({
  page,
  app,
  sandbox,
}) => {
  const { card, steps, confirm } = basketOn(page)
  await page.goto('/')
  const { address } = await app.practiceAccount()
  await app.box.fill('sell 3 WETH for USDC in 3 steps from 3500 to 4500 on Base')
  await card.getByRole('button', { name: 'Drop order 2' }).click()
  await page.goBack()
  await card.getByRole('button', { name: 'Drop order 3' }).click()
  const price = card.getByRole('listitem', { name: 'Order 2' }).getByRole('textbox', { name: 'Price of 1 WETH' })
  await price.fill('4x')
  await expect(card.getByRole('button', { name: /^Review/ })).toBeDisabled()
  await price.fill('4200')
  await page.reload()
  await price.press('Enter')
  await expect(steps).toHaveText([/Approve 2 WETH/, /Sign/, /Sign/])
  await confirm.click()
  await expect(app.status('Open')).toHaveCount(2)

  await sandbox.setPrice('WETH', '3600')
  await expect(app.status('Filled')).toHaveCount(1)
  const orders = await sandbox.orders(address)
  expect(orders.map(({ buyAmount, status }) => `${buyAmount} ${status}`).sort()).toEqual([
    '3500000000 fulfilled',
    '4200000000 open',
  ])
})

test('a dust sweep ticks the small holdings that are worth their costs, and sells those alone', async ({
  page,
  app,
  sandbox,
}) => {
  const { card, confirm } = basketOn(page)
  await page.goto('/#/8453/swap/DAI')
  const { address } = await app.practiceAccount()
  await expect(app.form).toContainText('Balance 10,000')
  await sandbox.setBalance(address, 'DAI', '6')
  await sandbox.setBalance(address, 'AERO', '4')
  await sandbox.setBalance(address, 'COW', '0.000001')
  await app.box.fill('sell my dust for USDC on Base')
  await expect(card.getByRole('button', { name: 'Review 2 orders' })).toBeEnabled()
  await expect(card.getByRole('checkbox', { name: /COW/ })).not.toBeChecked()
  await expect(card).toContainText('which is not under $10.00')
  await app.box.press('Enter')
  await confirm.click()
  await expect(app.status('Filled')).toHaveCount(2)
  const left = await Promise.all(['DAI', 'AERO', 'WETH'].map((name) => sandbox.balance(address, name)))
  expect(left).toEqual([0n, 0n, parseEther('5')])
})
