import { expect } from '@playwright/test'
import { appOn } from './support/app.ts'
import { test } from './support/fixtures.ts'

const SAFE = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed'

test('a recipient pasted from Safe is taken on its own network, and named on any other', async ({ page }) => {
  const { box, form } = appOn(page)
  const mismatch = (own: string, trade: string) =>
    page.getByText(`That address is for ${own}, and this trade is on ${trade}.`).first()
  async function chooseNetwork(name: string) {
    await page.getByRole('button', { name: /^Network/ }).click()
    await page.getByRole('dialog').getByRole('button', { name }).click()
  }

  await page.goto('/#/8453/swap/USDC/WETH?sellAmount=100')
  await form.getByText('Settings').click()
  const field = page.getByRole('textbox', { name: 'Recipient' })
  await field.fill(`gno:${SAFE}`)
  await expect(mismatch('Gnosis', 'Base')).toBeVisible()
  await field.fill(`base:${SAFE}`)
  await expect(form.getByText(SAFE)).toBeVisible()
  await chooseNetwork('Ethereum')
  await expect(mismatch('Base', 'Ethereum')).toBeVisible()
  await expect(appOn(page).reviewButton).toBeDisabled()

  await box.fill(`swap 100 USDC for WETH and send it to base:${SAFE}`)
  await expect(page.getByRole('button', { name: 'Network: Base' })).toBeVisible()
  await expect(mismatch('Base', 'Ethereum')).toBeHidden()
  await chooseNetwork('Ethereum')
  await expect(mismatch('Base', 'Ethereum')).toBeVisible()
})
