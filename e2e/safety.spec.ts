import { expect } from '@playwright/test'
import { encodeAbiParameters, parseAbiParameters, parseEther } from 'viem'
import { appOn } from './support/app.ts'
import { test } from './support/test.ts'

const SWAP = 'swap 100 USDC for WETH on Base'
const SIGN = 'eth_signTypedData_v4'
const POST = 'POST /api/v1/orders'
const FRIEND = '0x2222222222222222222222222222222222222222'

test.describe('exactly once', () => {
  test('a double click and a lost reply make one order', async ({ liveApp: app, live, wallet, sandbox }) => {
    const stop = live.intercept(POST, async (_, forward) => {
      stop()
      await forward()
      return 'abort'
    })
    await app.reviewSentence(SWAP)
    await expect(app.confirmButton).toBeEnabled()
    await app.confirmButton.dblclick()
    await expect(app.status('Filled')).toBeVisible()
    expect(await sandbox.orders(wallet.address)).toHaveLength(1)
    expect(wallet.calls(SIGN)).toHaveLength(2)
    await expect(app.orders.getByRole('alert')).toBeHidden()
  })

  test('a reload between signing and posting loses nothing, and a second tab adds nothing', async ({
    page,
    context,
    liveApp: app,
    live,
    wallet,
    sandbox,
  }) => {
    await sandbox.setSolver({ paused: true })
    const secondTab = await context.newPage()
    const second = appOn(secondTab)
    await secondTab.goto(live.url)
    await second.reviewSentence(SWAP)

    const restore = live.fail(POST, 503)
    await app.place(SWAP)
    await expect(app.orders).toContainText('signed and saved')
    await second.confirmButton.click()
    await expect(secondTab.getByText('no second one was made')).toBeVisible()
    await secondTab.close()

    await page.reload()
    restore()
    await expect(app.status('Open')).toBeVisible()
    expect(await sandbox.orders(wallet.address)).toHaveLength(1)
    expect(wallet.calls(SIGN)).toHaveLength(2)
  })
})

test('a signature that comes after review was closed is not posted', async ({
  page,
  liveApp: app,
  live,
  wallet,
  sandbox,
}) => {
  const prompt = wallet.hold(SIGN)
  await app.reviewSentence('swap 10 DAI for WETH on Base')
  await app.confirmButton.click()
  await prompt.reached
  await page.keyboard.press('Escape')
  await app.sellAmount.fill('20')
  await expect(app.form).toContainText('A request is still open in your wallet.')
  prompt.release()
  await expect(app.form).not.toContainText('A request is still open')

  await wallet.changeChain(1, { silently: true })
  await app.reviewButton.click()
  await app.confirmButton.click()
  await expect(app.status('Filled')).toBeVisible()
  expect(live.bodies(POST)).toMatchObject([{ sellAmount: String(parseEther('20')) }])
  expect(wallet.requests.filter(({ method }) => /sign|send/.test(method)).map(({ chainId }) => chainId)).toEqual(
    Array(4).fill(8453),
  )
  expect(await sandbox.orders(wallet.address)).toHaveLength(1)
})

test('review closes when the wallet changes network, account, or disconnects', async ({ liveApp: app, wallet }) => {
  for (const change of [() => wallet.changeChain(1), () => wallet.changeAccount(), () => wallet.disconnect()]) {
    await app.reviewSentence(SWAP)
    await change()
    await expect(app.review).toBeHidden()
    await expect(app.sellAmount).toHaveValue('100')
  }
})

test('a quote that went stale in a hidden tab is fetched again at the click, and a worse one must be accepted', async ({
  page,
  liveApp: app,
  wallet,
  sandbox,
}) => {
  await app.reviewSentence('swap 1 ETH for USDC on Base')
  const pair = [sandbox.token('ETH'), sandbox.token('USDC')] as const
  const first = await app.reviewedAmounts(...pair)
  await sandbox.setPrice('ETH', '2950')
  // Time passes, and no timer fires.
  await page.evaluate(() => {
    const { now } = Date
    Date.now = () => now() + 61_000
  })
  await app.confirmButton.click()
  await expect(app.review).toContainText('The quote has changed')
  await expect(app.confirmButton).toBeDisabled()
  expect(wallet.calls('eth_sendTransaction')).toEqual([])

  await app.review.getByRole('button', { name: 'Accept the new quote' }).click()
  const second = await app.reviewedAmounts(...pair)
  expect(second.buyAmount).toBeLessThan(first.buyAmount)
  await app.confirmButton.click()
  await expect(app.status('Filled')).toBeVisible()
  expect(await sandbox.orders(wallet.address)).toMatchObject([{ buyAmount: String(second.buyAmount) }])
})

test('a large loss needs a typed word, a ruinous one is blocked, even when only the second source has prices, and an unknown one needs the word', async ({
  page,
  liveApp: app,
  live,
  sandbox,
}) => {
  await sandbox.setPrice('AERO', '1', '5000')
  await app.reviewSentence('swap 1000 USDC for AERO on Base')
  await expect(app.review).toContainText(/You would lose \$166\.\d\d \(16\.\d+%\)/)
  await expect(app.confirmButton).toBeDisabled()
  await app.review.getByRole('textbox').fill('Confirm ')
  await expect(app.confirmButton).toBeEnabled()
  await page.keyboard.press('Escape')

  await app.sellAmount.fill('5000')
  await expect(app.form).toContainText('That is too much to sign here.')
  await expect(app.reviewButton).toBeDisabled()

  live.fail(/native_price/, 500)
  await page.reload()
  await expect(app.form).toContainText(/A second source of prices.*That is too much to sign here/)

  live.fail('prices')
  await page.reload()
  await app.reviewButton.click()
  await expect(app.review).toContainText('the price impact is unknown')
  await expect(app.confirmButton).toBeDisabled()
  await app.review.getByRole('textbox').fill('confirm')
  await expect(app.confirmButton).toBeEnabled()
})

test('editing a link’s sentence does not vouch for its recipient', async ({ page, app }) => {
  await page.goto(`/#/?intent=${SWAP} and send it to ${FRIEND}`)
  await app.box.fill(`swap 50 USDC for WETH on Base and send it to ${FRIEND}`)
  await expect(app.form).toContainText('This recipient came from a link.')
})

test('a recipient from a link is flagged, and a name is signed only as its address', async ({
  page,
  liveApp: app,
  live,
  sandbox,
}) => {
  await live.goto('/#/8453/swap/USDC/WETH?sellAmount=100&recipient=alice.eth')
  await expect(app.form).toContainText('alice.eth could not be looked up')
  await expect(app.reviewButton).toBeDisabled()

  const resolved = encodeAbiParameters(parseAbiParameters('bytes, address'), [
    encodeAbiParameters(parseAbiParameters('address'), [FRIEND]),
    FRIEND,
  ])
  live.intercept('RPC eth_call', ({ chainId, body }, forward) =>
    chainId === 1 ? { status: 200, body: { jsonrpc: '2.0', id: body.id, result: resolved } } : forward(),
  )
  await page.reload()
  await expect(app.form).toContainText(`This recipient came from a link. The WETH goes to ${FRIEND}, not to you.`)
  await app.reviewButton.click()
  await expect(app.review).toContainText(`alice.eth ${FRIEND}`)
  await expect(app.confirmButton).toBeDisabled()
  const before = await sandbox.balance(FRIEND, 'WETH')
  await app.review.getByRole('checkbox').check()
  await app.confirmButton.click()
  await expect(app.status('Filled')).toBeVisible()
  expect(live.bodies(POST)).toMatchObject([{ receiver: FRIEND }])
  expect(await sandbox.balance(FRIEND, 'WETH')).toBeGreaterThan(before)
})

for (const [hours, word] of [
  [3, 'ahead of'],
  [-3, 'behind'],
] as const) {
  test(`deadlines hold when the network is 3 hours ${word} the device’s clock`, async ({ page, app, sandbox }) => {
    await page.clock.setSystemTime(Date.now() - hours * 3_600_000)
    await page.goto('/')
    const { address } = await app.practiceAccount()
    await app.place(SWAP)
    await expect(app.form).toContainText(`network’s clock is 3 hours ${word} this device’s`)
    await expect(app.status('Filled')).toBeVisible()
    const [order] = await sandbox.orders(address)
    expect(Math.abs(order.validTo - (await sandbox.now()) - 1800)).toBeLessThan(120)
  })
}

test('a dead RPC and going offline are each said plainly, and pass by themselves', async ({
  page,
  context,
  liveApp: app,
  live,
  wallet,
}) => {
  await wallet.changeChain(1)
  const restore = live.fail('rpc')
  await app.box.fill(SWAP)
  await expect(app.form).toContainText('Base cannot be reached to check your account.')
  await expect(app.buyAmount).toHaveValue(/^0\.0333/)
  restore()
  await expect(app.reviewButton).toBeEnabled()

  await context.setOffline(true)
  await expect(page.getByText('You are offline.')).toBeVisible()
  await context.setOffline(false)
  await expect(page.getByText('Orders move real funds.')).toBeVisible()
})

test('a part of the page that breaks keeps the trade', async ({ page, app, browserErrors }) => {
  await page.route(
    /assets\/limit-panel.*\.js/,
    (route) => route.fulfill({ contentType: 'text/javascript', body: 'export default () => null.x' }),
    { times: 1 },
  )
  await page.goto('/')
  await app.box.fill('sell 1 WETH at 4200 USDC on Base')
  await expect(page.getByRole('alert')).toContainText('stopped working. Your trade is kept.')
  await page.getByRole('button', { name: 'Reload the page' }).click()
  await expect(app.buyAmount).toHaveValue('4200')
  browserErrors.length = 0
})

test('damaged or full storage stops nothing', async ({ page, app }) => {
  await page.addInitScript(() => {
    localStorage.setItem('plainswap.settings', '{')
    localStorage.setItem('plainswap.practice.key', 'null')
    localStorage.setItem('plainswap.practice.outbox', '{"version":1,"data":[{}]}')
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError')
    }
  })
  await page.goto('/')
  await app.place(SWAP)
  await expect(app.status('Filled')).toBeVisible()
})

test.describe('with an operator’s settings', () => {
  test.use({
    operatorConfig: {
      appCode: 'Acme',
      partnerFee: { recipient: FRIEND, volumeBps: 25 },
      networks: { base: { feeNotice: 'This orderbook keeps 1%.' } },
    },
  })

  test('review shows the fee, and the order carries it', async ({ liveApp: app, live }) => {
    await app.reviewSentence(SWAP)
    await expect(app.review).toContainText(/Partner fee0\.0000833\d* WETH/)
    await expect(app.review).toContainText(`This site’s 0.25% fee goes to${FRIEND}`)
    await expect(app.review).toContainText('This orderbook keeps 1%.')
    await app.confirmButton.click()
    await expect(app.status('Filled')).toBeVisible()
    expect(JSON.parse(live.bodies(POST)[0].appData)).toMatchObject({
      appCode: 'Acme',
      metadata: { partnerFee: { recipient: FRIEND, volumeBps: 25 } },
    })
  })
})
