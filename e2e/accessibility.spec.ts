import AxeBuilder from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'
import { test } from './support/test.ts'

/** Nothing that axe can find, and nothing wider than the screen. */
async function check(page: Page, screen: string) {
  await test.step(screen, async () => {
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .options({ resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } })
      .analyze()
    expect
      .soft(
        violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`),
        screen,
      )
      .toEqual([])
    const overflowing = await page.evaluate(() =>
      [document.documentElement, ...document.querySelectorAll('.card, .dialog-body')]
        .filter((element) => element.scrollWidth > element.clientWidth)
        .map((element) => element.className),
    )
    expect.soft(overflowing, screen).toEqual([])
  })
}

async function checkDialog(page: Page, opener: string | RegExp, shows: string | RegExp) {
  await page.getByRole('button', { name: opener }).first().click()
  await expect(page.getByRole('dialog')).toContainText(shows)
  await check(page, String(opener))
  await page.keyboard.press('Escape')
}

for (const [width, colorScheme] of [
  [320, 'dark'],
  [1280, 'light'],
] as const) {
  test.describe(`at ${width} px, ${colorScheme}`, () => {
    test.use({ viewport: { width, height: 1400 }, colorScheme })

    test('the form, its dialogs and its warnings', async ({ page, app, live: _forwardsLiveRequests }) => {
      await page.goto('/#/8453/swap')
      await expect(page.getByRole('region', { name: 'Practice controls' })).toBeVisible()
      await check(page, 'empty')
      await checkDialog(page, /^Network/, 'Gnosis')
      await checkDialog(page, /^Token to sell/, 'USD Coin')
      await checkDialog(page, /^Practice wallet/, 'Safe')

      await app.box.fill('swap 100 USDC for USDX on Base')
      await page.getByRole('button', { name: /^Settings/ }).click()
      await expect(page.getByRole('button', { name: /USDT$/ })).toBeVisible()
      await check(page, 'warnings and settings')

      await app.reviewSentence(`swap 100 USDC for ETH on Base with 12% slippage and send it to 0x${'2'.repeat(40)}`)
      await check(page, 'review with guards')
      await page.keyboard.press('Escape')

      await page.getByRole('button', { name: 'Live', exact: true }).click()
      await checkDialog(page, 'Connect wallet', 'Find a wallet')
    })

    test('limit orders, schedules and the desk', async ({ page, app }) => {
      await page.goto('/#/8453/swap')
      await app.place('swap 300 USDC for WETH in 3 parts over 3 hours on Base')
      await app.place('sell 1 WETH at 4200 USDC on Base')
      await app.place('swap 100 DAI for ETH on Base')
      await expect(app.orders).toContainText('Surplus')
      await app.box.fill('sell 1 WETH at 4300 USDC on Base')
      await page.getByRole('button', { name: /^Filter/ }).click()
      await expect(app.form).toContainText('better than the market')
      await check(page, 'limit form and desk')
      await checkDialog(page, 'Cancel all or some', 'WETH')

      await app.reviewSentence('buy $10 of ETH with USDC every day for 7 days on Base')
      await check(page, 'schedule review')
      await page.keyboard.press('Escape')
      await page.getByRole('button', { name: 'Later' }).click()
      await check(page, 'schedule form')
    })
  })
}

/** Whatever is cut off, scrolls sideways or sticks out of its card, and each short word that had to be broken. */
function findCutText() {
  const root = document.querySelector('dialog[open]') ?? document.documentElement
  const cut = []
  for (const element of [root, ...root.querySelectorAll('body *, dialog *')]) {
    if (!element.checkVisibility() || element.closest('.visually-hidden, .wordmark, .logo, svg')) continue
    const { overflowX, overflowY } = getComputedStyle(element)
    const isBox = overflowX !== 'visible' || element.matches('html, .card, .amount-panel, .input, .notice, button')
    const isTooWide = isBox && element.scrollWidth > element.clientWidth + 1
    const isTooTall = overflowY === 'hidden' && element.scrollHeight > element.clientHeight + 1
    if (isTooWide || isTooTall) cut.push(element.outerHTML.slice(0, 120))
    const text = element.firstChild
    if (!(text instanceof Text) || element.matches('textarea')) continue
    for (const { 0: word, index } of text.data.matchAll(/(?<!\S)[\w.,$%]{2,10}(?!\S)/g)) {
      const range = new Range()
      range.setStart(text, index)
      range.setEnd(text, index + word.length)
      if (new Set([...range.getClientRects()].map(({ top }) => top)).size > 1) cut.push(word)
    }
  }
  return cut
}

test('text at up to 200% stays whole on a phone', async ({ page, app }) => {
  async function checkWhole(screen: string) {
    for (const width of [390, 320]) {
      await page.setViewportSize({ width, height: 740 })
      for (const size of ['150%', '200%']) {
        await page.evaluate((size) => document.documentElement.style.setProperty('font-size', size), size)
        expect.soft(await page.evaluate(findCutText), `${screen}, ${width} px, ${size}`).toEqual([])
      }
    }
  }
  async function checkOpened(opener: string | RegExp, shows: string) {
    await page.getByRole('button', { name: opener }).first().click()
    await expect(page.getByRole('dialog')).toContainText(shows)
    await checkWhole(String(opener))
    await page.keyboard.press('Escape')
  }

  await page.goto('/#/8453/swap')
  await expect(page.getByRole('region', { name: 'Practice controls' })).toBeVisible()
  await checkWhole('empty')
  await checkOpened(/^Network/, 'Gnosis')
  await checkOpened(/^Token to sell/, 'USD Coin')
  await checkOpened(/^Practice wallet/, 'Safe')

  await app.reviewSentence('swap 300 USDC for WETH in 3 parts over 3 hours on Base')
  await checkWhole('schedule review')
  await app.confirmButton.click()
  await expect(app.review).toBeHidden()
  await page.getByRole('button', { name: 'Later' }).click()
  await page.getByRole('button', { name: /^Advanced/ }).click()
  await expect(app.form.locator('.hook-help').first()).toBeVisible()
  await checkWhole('schedule')
  await app.place('sell 1 WETH at 4200.123456 USDC on Base')
  await page.getByRole('button', { name: /^Filter/ }).click()
  await checkWhole('limit order')
  await checkOpened('Cancel all or some', 'WETH')

  await app.reviewSentence(`swap 0.123456789012345678 WETH for cbBTC on Base, 12% slippage, to 0x${'2'.repeat(40)}`)
  await checkWhole('review with guards')
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: /^Settings/ }).click()
  await app.place('swap 1234.567890123456789012 DAI for cbBTC on Base')
  await expect(app.orders).toContainText('Surplus')
  await checkWhole('long amounts and a receipt')
  await app.orders.getByRole('link', { name: 'Details' }).first().click()
  await expect(page.getByRole('dialog')).toContainText('Surplus')
  await checkWhole('order details')
})
