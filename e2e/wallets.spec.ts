import { expect } from '@playwright/test'
import { test } from './support/test.ts'

test('the Practice Safe presigns in one batch on any network, and is still chosen after a reload', async ({
  page,
  app,
  sandbox,
}) => {
  await page.goto('/')
  const owner = await app.practiceAccount()
  const walletButton = page.getByRole('button', { name: /^Practice wallet/ })
  await walletButton.click()
  await page.getByRole('button', { name: 'Safe', exact: true }).click()
  await expect(walletButton).toHaveAccessibleName(/Safe/)

  await app.place('swap 100 USDC for ETH on Base')
  await expect(app.status('Filled')).toBeVisible()
  const safe = await sandbox.createSafe(owner.address)
  expect(await sandbox.orders(safe)).toMatchObject([{ signingScheme: 'presign', status: 'fulfilled' }])
  expect(await sandbox.client.getTransactionCount(owner)).toBe(1)

  await page.reload()
  await expect(app.status('Filled')).toBeVisible()
  await walletButton.click()
  await expect(page.getByRole('dialog')).toContainText(safe)
  await page.getByRole('button', { name: 'Ordinary account' }).click()
  await expect(app.status('Filled')).toBeHidden()
})
