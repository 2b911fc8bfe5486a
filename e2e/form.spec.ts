import { expect } from '@playwright/test'
import { createGate } from './support/gate.ts'
import { test } from './support/test.ts'

test('a trade can be made with no sentence', async ({ page, app, sandbox }) => {
  await page.goto('/')
  const { address } = await app.practiceAccount()
  await page.getByRole('button', { name: /^Network/ }).click()
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(12)
  await page.getByRole('button', { name: 'Gnosis' }).click()
  for (const [side, name] of [
    ['sell', /^GNO/],
    ['buy', /^WXDAI/],
  ] as const) {
    await page.getByRole('button', { name: `Token to ${side}` }).click()
    await page.getByRole('dialog').getByRole('button', { name }).click()
  }
  await app.sellAmount.pressSequentially('1.50')
  await expect(app.sellAmount).toHaveValue('1.50')
  await page.getByRole('button', { name: 'Flip the two tokens' }).click()
  await expect(app.buyAmount).toHaveValue('1.50')

  await page.getByRole('button', { name: /^Settings/ }).click()
  await page.getByRole('textbox', { name: 'Slippage' }).fill('lots')
  await page.reload()
  await expect(app.form).toContainText('Slippage: That is not a number.')
  await expect(app.reviewButton).toBeDisabled()
  await page.getByRole('button', { name: /^Settings/ }).click()
  await page.getByRole('textbox', { name: 'Slippage' }).fill('1,25')
  await page.getByRole('textbox', { name: 'Deadline' }).fill('10')
  await expect(page).toHaveURL(/#\/100\/swap\/WXDAI\/GNO\?buyAmount=1\.5&expirySeconds=600&slippageBps=125$/)
  await app.reviewButton.click()
  await app.confirmButton.click()
  await expect(app.status('Filled')).toBeVisible()

  const [order] = await sandbox.on('gnosis').orders(address)
  expect(order).toMatchObject({ kind: 'buy', buyAmount: '1500000000000000000' })
  expect(JSON.parse(order.fullAppData).metadata.quote).toEqual({ slippageBips: 125, smartSlippage: false })
  expect(Math.abs(order.validTo - Date.parse(order.creationDate) / 1000 - 600)).toBeLessThan(60)
})

test('links fill the form, open no review, and name what they cannot honour', async ({ page, app, sandbox }) => {
  await page.goto(`/#/8453/swap/${sandbox.token('WETH').address.toLowerCase()}/USDC?buyAmount=300`)
  await expect(app.buyAmount).toHaveValue('300')
  await expect(app.sellAmount).toHaveValue(/^0\.100/)
  await expect(app.review).toBeHidden()

  await page.goto('/?intent=swap%205%20DAI%20for%20USDC%20on%20Base')
  await expect(app.box).toHaveValue('swap 5 DAI for USDC on Base')
  await app.sellAmount.fill('6')
  await page.reload()
  await expect(app.sellAmount).toHaveValue('6')

  await page.goto('/#/324/swap/USDC/ETH?sellAmount=100')
  await expect(page.getByText(/network “324”, which Plainswap does not support/)).toBeVisible()
  await expect(app.sellAmount).toHaveValue('')
})

test('a new sentence replaces the whole trade, and an edit marks the sentence as stale', async ({ page, app }) => {
  await page.goto('/')
  await app.box.fill(
    'swap 100 USDC for ETH on Base with 2% slippage and send it to 0x1111111111111111111111111111111111111111',
  )
  await expect(app.form).toContainText('goes to 0x1111111111111111111111111111111111111111')
  await app.box.fill('swap 5 DAI for ETH on Base')
  await expect(page).toHaveURL(/#\/8453\/swap\/DAI\/ETH\?sellAmount=5$/)
  await expect(app.form).not.toContainText('0x1111')

  await page.getByRole('button', { name: 'Flip the two tokens' }).click()
  await expect(page.getByText('The form has changed since this sentence.')).toBeVisible()
  await expect(page.locator('mark')).toHaveCount(0)
  await page.goBack()
  await expect(app.sellAmount).toHaveValue('5')
  await expect(page.locator('mark')).toHaveCount(4)
})

test('a warning keeps review closed until the form is accepted as shown', async ({ page, app }) => {
  await page.goto('/')
  await app.box.fill('swap 100 USDC for ETH on Base when gas is low')
  await app.box.press('Enter')
  await expect(page.locator('mark[data-role=unread]')).toContainText('gas')
  await app.sellAmount.fill('50')
  await expect(app.buyAmount).toHaveValue(/^0\.0166/)
  await expect(app.reviewButton).toBeDisabled()
  await expect(app.review).toBeHidden()

  await page.getByRole('button', { name: 'Accept the form as shown' }).click()
  await app.reviewButton.click()
  await expect(app.review).toContainText('Sell 50 USDC')
})

test('a held or doubled Enter never confirms', async ({ page, app, sandbox }) => {
  await page.goto('/')
  const { address } = await app.practiceAccount()
  await app.box.fill('swap 100 USDC for ETH on Base')
  await page.keyboard.down('Enter')
  await expect(app.confirmButton).toBeEnabled()
  await page.keyboard.down('Enter')
  await page.keyboard.up('Enter')
  await page.keyboard.press('Enter')
  await expect(app.confirmButton).toBeEnabled()
  await page.keyboard.press('Escape')
  await expect(app.box).toBeFocused()
  expect(await sandbox.orders(address)).toEqual([])
})

test('what is typed while the rest of the page loads is kept, Enter included', async ({ page, app }) => {
  const gate = createGate()
  await page.route(/assets\/.*workspace.*\.js/, (route) => gate.pass().then(() => route.continue()))
  await page.goto('/', { waitUntil: 'commit' })
  await app.box.pressSequentially('swap 100 USDC for ETH on Base')
  await app.box.press('Enter')
  await expect(app.form).toBeHidden()
  gate.release()
  await expect(page.locator('mark')).toHaveCount(4)
  await expect(app.review).toContainText('Sell 100 USDC for at least')
})

test('dollars, shares and symbols are worked out in view, and what is missing is asked for', async ({
  page,
  app,
  live,
  wallet,
  sandbox,
}) => {
  await sandbox.setBalance(wallet.address, 'USDC', '500')
  await live.goto('/')
  await app.box.fill('buy $50 of BTC on Base')
  await expect(app.form).toContainText('On Base, BTC is traded as cbBTC')
  await expect(app.form).toContainText(/\$50\.00 is 0\.000(5|49999) cbBTC at \$(100,000|99,999\.9) per cbBTC/)
  await app.box.press('Enter')
  await expect(page.getByRole('button', { name: 'Token to sell' })).toBeFocused()
  await expect(app.form).toContainText('Which token do you want to pay with?')

  await app.box.fill('swap half my USDC for DAI on Base')
  await expect(app.form).toContainText('Connect a wallet to work out 50% of your USDC.')
  await expect(app.sellAmount).toHaveValue('')
  await app.connect(wallet)
  await expect(app.sellAmount).toHaveValue('250')
  await app.sellAmount.fill('10 %')
  await expect(app.form).toContainText('10% of your 500 USDC on Base is 50 USDC.')

  await app.box.fill('swap 100 USDC for BTC on Ethereum')
  await app.box.press('Enter')
  await expect(page.getByRole('group', { name: 'Which BTC do you mean?' })).toBeFocused()
  await expect(app.review).toBeHidden()
  await app.form.getByRole('button', { name: /^cbBTC/ }).click()
  await expect(app.buyAmount).toHaveValue(/^0\.00099/)
  await app.box.press('Enter')
  await expect(app.review).toContainText(/Sell 100 USDC for at least [\d.]+ cbBTC/)
})

test('on a phone, each question is in view and has a way on, and an answer keeps the sentence', async ({
  page,
  app,
}) => {
  await page.setViewportSize({ width: 360, height: 740 })
  await page.goto('/')
  const hint = page.locator('.sentence-aids')
  const ask = async (sentence: string) => {
    await app.box.fill(sentence)
    await app.box.press('Enter')
  }

  await ask('swap 10 AVAX for USDC')
  await expect(page.getByRole('group', { name: 'Instead of AVAX on Ethereum' })).toBeFocused()
  await expect(page.getByRole('button', { name: 'Network: Ethereum' })).toBeVisible()
  await page.getByRole('button', { name: /^Switch to Avalanche/ }).click()
  await expect(page).toHaveURL(/#\/43114\/swap\/AVAX\/USDC\?sellAmount=10$/)
  await expect(hint).toHaveText('Press Enter to review.')

  await ask('swap 100 USDC for WBTC on Base')
  const offers = page.getByRole('group', { name: 'Instead of WBTC on Base' }).getByRole('button')
  await expect(offers).toHaveText([/^cbBTC.*a different token from WBTC$/])
  await offers.click()
  await expect(hint).toContainText('The form has changed')

  await ask('swap 100 USDC for usde on Base')
  await expect(hint).toContainText('USDe is not a token we know on Base.')
  await expect(page.locator('#form-status')).toBeFocused()
  await expect(page.locator('#form-status .notice')).toBeInViewport({ ratio: 1 })
  await app.box.fill('swap 100 USDC for wstet')
  await expect(hint.getByRole('button').first()).toHaveText('wstETH')

  await ask('sell 1 ETH for $4000 on Base')
  const price = page.getByRole('textbox', { name: 'Limit price' })
  await expect(price).toHaveValue('4000')
  await expect(price).toHaveAccessibleDescription('$ per ETH')
  await price.fill('4100')
  await expect(page).toHaveURL(/4100.*usd/i)

  await app.box.fill('buy $50 of ETH on Base')
  await expect(hint).toHaveText('Which token do you want to pay with?')
  await expect(hint).toBeInViewport()
  await page.getByRole('button', { name: 'Token to sell' }).click()
  await page.getByRole('dialog').getByRole('button', { name: /^USDC/ }).click()
  await page.reload()
  await expect(hint).toHaveText('Press Enter to review.')
  await app.box.press('Enter')
  await expect(app.review).toContainText(/Buy [\d.]+ ETH for at most [\d.]+ USDC/)
  await page.keyboard.press('Escape')

  await ask('wrap ETH on Base')
  await expect(app.sellAmount).toBeFocused()
  await page.keyboard.type('0.1')
  await app.box.press('Enter')
  await expect(app.review.getByRole('list', { name: 'Wallet steps' })).toContainText('Wrap 0.1 ETH')
  await app.confirmButton.click()
  const toast = page.locator('.toast')
  await expect(toast).toBeInViewport()
  await page.evaluate(() => scrollTo(0, 0))
  const [header, note] = [await page.getByRole('banner').boundingBox(), await toast.boundingBox()]
  expect(note.y).toBeGreaterThanOrEqual(header.y + header.height)
})

test('a doubt is settled in one tap, and a schedule’s total is stated and can be swapped for its part', async ({
  page,
  app,
}) => {
  await page.goto('/')
  await app.box.fill('buy $700 of ETH with USDC daily on Base')
  await page
    .getByRole('group', { name: 'Likely meanings' })
    .getByRole('button', { name: /^(For )?7 / })
    .click()
  await expect(page.getByText('That is $700.00 each time, 7 times: $4,900.00 in total.')).toBeVisible()
  await page.getByRole('button', { name: 'Make $700.00 the total' }).click()
  await expect(page).toHaveURL(/Usd=700&.*parts=7/)
  await expect(app.box).toBeFocused()
})

test('the server’s reading applies unless the text has changed since', async ({ page, app }) => {
  const gate = createGate()
  await page.route('**/api/intent', async (route) => {
    const { text } = route.request().postDataJSON()
    if (text.includes('slow')) await gate.pass()
    await route.fulfill({
      response: await route.fetch({ postData: { text: 'swap 7 DAI for WETH on Base', version: 2 } }),
    })
  })
  await page.goto('/')
  await app.box.fill('zzz slow')
  await gate.reached
  await app.box.fill('swap 1 USDC for WETH on Base')
  const answered = page.waitForResponse('**/api/intent')
  gate.release()
  await answered
  await expect(app.buyAmount).toHaveValue(/^0\.0003/)
  await expect(app.sellAmount).toHaveValue('1')

  await app.box.fill('zzz words that only a model reads')
  await expect(app.sellAmount).toHaveValue('7')
})

test.describe('where a comma is the decimal mark', () => {
  test.use({ locale: 'de-DE' })
  test.beforeEach(({ page }) => page.addInitScript(() => localStorage.setItem('plainswap.language.v1', 'en')))

  test('doubtful numbers are questioned or read back', async ({ page, app }) => {
    await page.goto('/')
    await app.box.fill('swap 1,500 USDC for ETH on Base')
    await expect(page.getByRole('button', { name: 'Accept the form as shown' })).toBeVisible()
    for (const [typed, reading] of [
      ['1.000,25 USDC', 'Read as 1000.25'],
      ['2,5k', 'Read as 2500'],
    ]) {
      await app.sellAmount.fill(typed)
      await expect(app.form.getByText(reading, { exact: true })).toBeVisible()
    }
  })

  test('an amount with two readings is asked about, through a reload, and the answer is signed', async ({
    page,
    app,
  }) => {
    const readings = page.getByRole('group', { name: 'Readings' }).getByRole('button')
    await page.goto('/#/8453/swap/USDC/DAI?sellAmount=1.125')
    await expect(app.reviewButton).toBeEnabled()
    await app.sellAmount.clear()
    await app.sellAmount.pressSequentially('1,1255')
    await expect(page).toHaveURL(/sellAmount=1\.1255$/)

    for (const [typed, ...offered] of [
      ['1.000', '1', '1000'],
      [' ２，５００ USDC', '2.5 (between 2 and 3)', '2500'],
      ['$1,125.', '1.1250 (between 1 and 2)', '1125'],
      ['1,125k', '1125', '1125000'],
    ]) {
      await app.sellAmount.fill(typed)
      await expect(readings).toHaveText(offered)
    }
    await app.buyAmount.fill('1,125')
    await page.reload()
    await expect(app.buyAmount).toHaveValue('1,125')
    await expect(app.reviewButton).toBeDisabled()
    await readings.first().click()
    await app.reviewButton.click()
    await expect(app.review).toContainText('Buy 1.1250 DAI')
    await page.keyboard.press('Escape')
    await app.buyAmount.fill('1125')
    await app.reviewButton.click()
    await expect(app.review).toContainText(/Buy 1\s125 DAI/)
  })

  test('every other number is asked about too', async ({ page, app }) => {
    const readings = page.getByRole('group', { name: 'Readings' }).getByRole('button')
    const field = (name: string) => page.getByRole('textbox', { name })
    async function answer(name: string, choice: number, link: RegExp) {
      await field(name).fill('1,500')
      await expect(app.reviewButton).toBeDisabled()
      await readings.nth(choice).click()
      await expect(page).toHaveURL(link)
    }
    await page.goto('/#/8453/swap/WETH/USDC?sellAmount=1')
    await page.getByRole('button', { name: /^Settings/ }).click()
    await answer('Deadline', 0, /expirySeconds=90\b/)
    await field('Slippage').fill('1.500 %')
    await page.reload()
    await expect(readings).toHaveCount(2)
    await app.box.press('Enter')
    await expect(page.locator('#form-status')).toBeFocused()
    await readings.first().click()
    await expect(page).toHaveURL(/slippageBps=150/)

    await page.getByRole('tab', { name: 'Limit' }).click()
    await answer('Buy amount', 0, /=1\.5\b/)
    await page.getByRole('button', { name: 'Show the price in WETH per USDC' }).click()
    await field('Limit price').fill('2,000')
    await page.reload()
    await readings.first().click()
    await expect(app.buyAmount).toHaveValue('0.5')
    await page.getByRole('combobox').selectOption('hours')
    await field('Expires in').fill('1,500')
    await page.reload()
    await expect(page.getByRole('combobox')).toHaveValue('3600')
    await readings.first().click()
    await expect(page).toHaveURL(/expirySeconds=5400\b/)

    await page.getByRole('tab', { name: 'TWAP' }).click()
    await answer('Price protection', 0, /protectionBps=150/)
    await field('Parts').fill('3,000')
    await page.getByRole('combobox').selectOption('days')
    await field('One every').fill('2')
    await readings.first().click()
    await expect(app.form).toContainText('for 6 days')
  })
})

test('an Enter pressed before the reader has loaded opens no review for a doubtful sentence', async ({ page, app }) => {
  const gate = createGate()
  await page.route(/assets\/.*workspace.*\.js/, (route) => gate.pass().then(() => route.continue()))
  await page.goto('/', { waitUntil: 'commit' })
  await app.box.fill('swap 100 USDC for ETH on Base when gas is low')
  await app.box.press('Enter')
  gate.release()
  await expect(app.buyAmount).toHaveValue(/^0\.0333/)
  await expect(page.getByRole('button', { name: 'Accept the form as shown' })).toBeVisible()
  await expect(app.review).toBeHidden()
})
