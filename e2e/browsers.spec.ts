import { expect, type Page } from '@playwright/test'
import { test } from './support/test.ts'

const SWAP = 'swap 100 USDC for ETH on Base'

/** As Chrome does it: each text node, now and later, gives way to two nested `font` elements. */
function translatePage(honoursMarks: boolean) {
  function translate() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
    const texts = []
    while (walker.nextNode()) texts.push(walker.currentNode)
    for (const text of texts) {
      if (text.parentElement.closest('font, textarea') || (honoursMarks && !text.parentElement.translate)) continue
      const outer = document.createElement('font')
      outer.appendChild(document.createElement('font')).textContent = text.data
      text.replaceWith(outer)
    }
  }
  translate()
  new MutationObserver(translate).observe(document.body, { childList: true, characterData: true, subtree: true })
}

for (const honoursMarks of [true, false]) {
  test(`a page translated ${honoursMarks ? 'where it allows' : 'all over'} trades with current figures`, async ({
    page,
    app,
  }) => {
    const translated = async () => (await page.locator('font > font').allTextContents()).join('\n')
    await page.goto('/')
    await expect(app.form).toBeVisible()
    await page.evaluate(translatePage, honoursMarks)
    await app.box.pressSequentially('sell 1 WETH at 4200 USDC on Base')
    await expect(app.form).toContainText(/Market [\d,.]+ USDC.*better than the market/)
    await app.reviewSentence(`swap 70 DAI for ETH on Base with 12% slippage and send it to 0x${'2'.repeat(40)}`)
    await expect(app.review).toContainText('Sell 70 DAI for at least')
    const inReview = await translated()
    await page.keyboard.press('Escape')

    await app.place(SWAP)
    await expect(app.status('Filled')).toBeVisible()
    await expect(app.orders).toContainText('Sold100 USDC')
    await app.box.fill('swap 200 USDC for DAI on Base')
    await expect(page.locator('mark')).toHaveText(['200', 'USDC', 'DAI', 'Base'])
    await expect(app.form).toContainText(/Sell\s*Balance.*USDC\$200\.00.*You get at least19[\d.]+ DAI/)

    // React holds on to any text node that has siblings. `Figures` alone may have them, as it is replaced whole.
    await expect(page.locator('#root :not([translate=no]) > font:not(:only-child)')).toHaveCount(0)
    expect(inReview).toContain('In your wallet')
    expect(inReview).toContain('Balance')
    if (honoursMarks) expect(inReview + (await translated())).not.toMatch(/\d|USDC|DAI|ETH|“confirm”|for at least/)
  })
}

const waitingNotice = (page: Page) => page.getByText('Waiting for the connection').last()

test('what is first used offline waits, and catches up with no reload', async ({ page, context, app }) => {
  await page.goto('/')
  await app.box.fill('swap 1 WETH for USDC on Base')
  await expect(app.buyAmount).not.toHaveValue('')
  page.on('load', () => expect.soft('a reload').toBe('none'))

  await context.setOffline(true)
  await page.getByRole('tab', { name: 'Limit' }).click()
  await page.getByRole('button', { name: /^Advanced/ }).click()
  await page.getByRole('button', { name: 'Token to buy' }).click()
  await expect(waitingNotice(page)).toBeInViewport()
  await app.sellAmount.fill('2')
  await context.setOffline(false)
  await page.getByRole('dialog').getByRole('button', { name: /^DAI/ }).click()
  await page.getByRole('textbox', { name: 'Limit price' }).fill('4200')
  await expect(app.buyAmount).toHaveValue('8400')
  await expect(app.form.locator('.hook-help').first()).toBeVisible()
  await expect(waitingNotice(page)).toBeHidden()

  await test.step('the browser counts itself online, and only a file that the part imports fails', async () => {
    await page.route('**/assets/timeline-*', (route) => route.abort())
    await page.getByRole('tab', { name: 'TWAP' }).click()
    await expect(waitingNotice(page)).toBeVisible()
    await page.unrouteAll()
    await expect(page.locator('.timeline ol')).toHaveCSS('display', 'flex')
  })

  await test.step('the code for a transaction', async () => {
    await app.reviewSentence('swap 0.1 ETH for USDC on Base')
    await page.route('**/assets/*', (route) => route.fulfill({ status: 502 }))
    await app.confirmButton.click()
    await expect(app.review).toContainText('Waiting for the connection')
    await page.unrouteAll()
    await expect(app.status('Filled')).toHaveCount(1)
  })
})

test('any language tag gives a working form', async ({ context }) => {
  for (const [language, expected] of [
    ['C', 'Read as 1125'],
    ['', 'Read as 1125'],
    ['en-US@posix', 'Read as 1125'],
    ['de_DE.UTF-8', 'can be read two ways'],
  ]) {
    const page = await context.newPage()
    await page.addInitScript((value) => Object.defineProperty(navigator, 'language', { value }), language)
    await page.goto('/#/8453/swap/USDC/DAI')
    await page.getByRole('textbox', { name: 'Sell amount' }).fill('1,125')
    await expect(page.getByText(expected)).toBeVisible()
    await page.close()
  }
})

test('a browser that is too old is told so', async ({ page, app, browserErrors }) => {
  const notice = page.getByRole('alert').filter({ hasText: /too old.*Chrome.*Firefox.*Safari/s })
  await page.goto('/')
  await expect(app.box).toBeVisible()
  await expect(notice).toBeHidden()

  await page.route('**/assets/index-*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '?.' }))
  await page.reload()
  await expect(notice).toBeVisible()
  expect(browserErrors.splice(0)).toEqual([expect.stringContaining('Page error')])

  await page.unrouteAll()
  await page.addInitScript(() => delete Array.prototype.toSpliced)
  await page.reload()
  await expect(notice).toBeVisible()
  await expect(app.box).toBeHidden()
})
