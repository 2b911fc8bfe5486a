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

      await app.box.fill('swap 100 USDC for USDX on Base tomorrow')
      await page.getByRole('button', { name: /^Settings/ }).click()
      await expect(page.getByRole('button', { name: 'Use USDT' })).toBeVisible()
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
