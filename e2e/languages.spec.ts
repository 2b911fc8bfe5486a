import { readFileSync } from 'node:fs'
import { expect, type Page } from '@playwright/test'
import { test } from './support/test.ts'

/** Gives a plain message's translation. */
function translator(language: string): (english: string) => string {
  const file = new URL(`../src/messages/translations/${language}.json`, import.meta.url)
  const translations = JSON.parse(readFileSync(file, 'utf8'))
  return (english) => translations[english]
}

const getLanguageButton = (page: Page, name: string) => page.getByRole('contentinfo').getByRole('button', { name })

for (const [locale, sentence, filled] of [
  ['es-ES', 'cambia 1125 USDC por ETH en Base', 'Ejecutada'],
  ['pt-BR', 'troque 1125 USDC por ETH na Base', 'Executada'],
  ['fr-FR', 'échange 1125 USDC contre de l’ETH sur Base', 'Exécuté'],
  ['de-DE', 'tausche 1125 USDC gegen ETH auf Base', 'Ausgeführt'],
  ['ru-RU', 'обменяй 1125 USDC на эфир в сети Base', 'Исполнен'],
  ['zh-CN', '在Base上把1125个USDC换成ETH', '已成交'],
]) {
  test.describe(locale, () => {
    test.use({ locale })

    test('a sentence is reviewed and filled in its language', async ({ page }) => {
      const language = locale.slice(0, 2)
      const say = translator(language)
      await page.goto('/')
      const box = page.getByRole('textbox', { name: say('Describe your trade') })
      await box.fill(sentence)
      await box.press('Enter')
      const review = page.getByRole('dialog', { name: say('Review order') })
      await expect(review).toContainText(/1\s125 USDC.+0[.,]\d+ ETH/)
      await review.getByRole('button', { name: say('Confirm'), exact: true }).click()
      await expect(page.getByRole('region', { name: say('Orders') }).getByText(filled, { exact: true })).toBeVisible()
      await expect(page.locator('html')).toHaveAttribute('lang', language)
    })
  })
}

test('a chosen language is remembered and keeps the trade, and one that fails to load leaves English', async ({
  page,
  app,
}) => {
  const say = translator('de')
  await page.goto('/#/8453/swap/USDC/DAI?sellAmount=1.125')
  await getLanguageButton(page, 'Deutsch').click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(say('Say what you want to trade.'))
  await expect(page).toHaveTitle(`Plainswap · ${say('Say what you want to trade.')}`)
  await expect(
    page
      .getByRole('region', { name: say('Trade') })
      .getByRole('textbox')
      .first(),
  ).toHaveValue('1,1250')

  await page.route(/\/de-[^/]+\.json$/, (route) => route.abort())
  await page.reload()
  await expect(app.sellAmount).toHaveValue('1.125')
  await expect(page.locator('html')).toHaveAttribute('lang', 'en')
})

test('a sentence in another language is offered the page in it', async ({ page, app }) => {
  const sentence = 'vende 100 USDC por ETH'
  await page.goto('/')
  await app.box.fill(sentence)
  await page.getByRole('button', { name: 'Ver esta página en español' }).click()
  await expect(page.getByRole('textbox', { name: translator('es')('Describe your trade') })).toHaveValue(sentence)
})

test('Enter that ends an IME composition opens no review', async ({ page, app }) => {
  await page.goto('/')
  await app.box.fill('把100个USDC换成')
  const input = await page.context().newCDPSession(page)
  await input.send('Input.imeSetComposition', { text: 'ETH', selectionStart: 3, selectionEnd: 3 })
  await expect(app.reviewButton).toBeEnabled()
  await input.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 })
  await input.send('Input.insertText', { text: 'ETH' })
  await expect(app.box).toHaveValue('把100个USDC换成ETH')
  await expect(app.review).toBeHidden()
  await app.box.press('Enter')
  await expect(app.review).toBeVisible()
})
