import { expect } from '@playwright/test'
import { parseEther } from 'viem'
import { test } from './support/test.ts'

const USDC = 1_000_000n
const toArbitrum = (pair: string, amount: number) => `/#/8453/swap/${pair}?sellAmount=${amount}&targetChainId=42161`

async function confirm(app, ticks = 1) {
  const boxes = app.review.getByRole('checkbox', { name: 'I have checked' })
  await expect(boxes).toHaveCount(ticks)
  await expect(app.confirmButton).toBeDisabled()
  for (const box of await boxes.all()) await box.check()
  await expect(app.confirmButton).toBeEnabled()
  await app.confirmButton.click()
  await expect(app.review).toBeHidden()
}

/** Balances on Base and on Arbitrum. The function returned waits for delivery, and gives what each has gained. */
async function watchBalances(sandbox, owner, [sold, bought]: string[]) {
  const arbitrum = sandbox.on('arbitrum')
  const read = () => Promise.all([sandbox.balance(owner, sold), arbitrum.balance(owner, bought)])
  const before = await read()
  return async () => {
    await expect.poll(async () => (await read())[1]).toBeGreaterThan(before[1])
    return (await read()).map((balance, index) => balance - before[index])
  }
}

test('a token picked on another network is reviewed honestly, and arrives there', async ({ page, app, sandbox }) => {
  const bridged = []
  page.on('request', (request) => request.url().endsWith('/v0/quote') && bridged.push(request.postDataJSON()))
  await page.goto('/#/8453/swap/DAI?sellAmount=300')
  await page.getByRole('button', { name: /^Token to buy/ }).click()
  await page.getByRole('combobox', { name: 'Receive it on' }).selectOption('Arbitrum')
  await page.getByRole('searchbox').fill('ETH')
  await page.keyboard.press('Enter')
  await expect(app.form).toContainText('Arrives on Arbitrum')
  await expect(app.buyAmount).toHaveValue(/^0\.099/)
  await expect(app.form).toContainText(/Buy, aboutBalance \d/)
  expect(new Set(bridged.map(({ dry }) => dry))).toEqual(new Set([true]))

  const gains = await watchBalances(sandbox, (await app.practiceAccount()).address, ['DAI', 'ETH'])
  await app.reviewButton.click()
  await expect(app.review).toContainText(/Sell 300 DAI on Base for at least 0\.098\d+ ETH on Arbitrum/)
  await expect(app.review).toContainText(/The bridge gets at least 298\.\d+ USDC on Base, or nothing is sold/)
  await expect(app.review).toContainText('It comes to your account as USDC on Base')
  const [, deposit] = /pays (0x\w{40})/.exec(await app.review.innerText())
  const [, least] = /At least ([\d.]+) ETH arrives/.exec(await app.review.innerText())
  await confirm(app)
  const [sold, bought] = await gains()
  expect([sold, bought >= parseEther(least)]).toEqual([-parseEther('300'), true])
  expect(await sandbox.orders((await app.practiceAccount()).address)).toMatchObject([
    { receiver: deposit.toLowerCase() },
  ])
})

test('a pure bridge with no source is offered the network that holds the token', async ({ page, app, sandbox }) => {
  await sandbox.now()
  await page.addInitScript(() =>
    localStorage.setItem('plainswap.settings', '{"version":1,"data":{"lastChain":"arbitrum"}}'),
  )
  await page.goto('/')
  await app.box.fill('bridge 0.1 USDC to Arbitrum')
  await expect(app.form).toContainText('Choose another network to send it from')
  await page.getByRole('button', { name: /^From Base/ }).click()
  await expect(app.form).toContainText(/The bridge takes no less than [\d.]+ USDC, after costs. Sell about/)
  await app.sellAmount.fill('100')
  await expect(app.buyAmount).toHaveValue(/^99\./)
  const gains = await watchBalances(sandbox, (await app.practiceAccount()).address, ['USDC', 'USDC'])
  await app.reviewButton.click()
  await confirm(app)
  const [sold, bought] = await gains()
  expect([sold, bought / USDC]).toEqual([-100n * USDC, 99n])
})

test('the native coin crosses from a CoW Swap link', async ({ page, app, sandbox }) => {
  await page.goto(toArbitrum('ETH/USDC', 1))
  await expect(app.form).toContainText(/Buy, aboutBalance \d/)
  await app.reviewButton.click()
  await expect(app.review).toContainText('Send 1 ETH with the order')
  const gains = await watchBalances(sandbox, (await app.practiceAccount()).address, ['ETH', 'USDC'])
  await confirm(app)
  const [sold, bought] = await gains()
  expect([sold / parseEther('0.01'), bought / (100n * USDC)]).toEqual([-100n, 29n])
})

test('a Safe is asked whether it exists on the other network', async ({ page, app, sandbox }) => {
  await page.goto('/')
  await app.box.fill('bridge 100 USDC from Base to Arbitrum')
  const { address } = await app.practiceAccount()
  await page.getByRole('button', { name: /^Practice wallet/ }).click()
  await page.getByRole('button', { name: /^Safe/ }).click()
  const [safe] = await Promise.all([sandbox.createSafe(address), sandbox.on('arbitrum').createSafe(address)])
  await expect(page.getByRole('button', { name: /^Practice wallet/ })).toContainText(safe.slice(-4))
  const gains = await watchBalances(sandbox, safe, ['USDC', 'USDC'])
  await app.reviewButton.click()
  await expect(app.review).toContainText('may not exist on Arbitrum')
  await confirm(app, 2)
  const [sold, bought] = await gains()
  expect([sold, bought / USDC]).toEqual([-100n * USDC, 99n])
})

test('a firm quote that fails a check never reaches the wallet, nor does a click during a re-quote', async ({
  page,
  app,
  sandbox,
}) => {
  await page.goto(toArbitrum('DAI/USDC', 100))
  const { address } = await app.practiceAccount()
  for (const [firmQuotes, finding] of [
    ['badSignature', 'does not carry the signature of NEAR Intents'],
    ['otherRecipient', 'quoted another recipient'],
    ['lowMinimum', 'minimum does not keep to your slippage'],
    ['expiredDeadline', 'could close before the order fills'],
  ] as const) {
    await sandbox.setBridge({ firmQuotes })
    await app.reviewButton.click()
    await expect(app.review).toContainText(finding)
    await expect(app.confirmButton).toBeDisabled()
    await app.confirmButton.click({ force: true })
    await page.keyboard.press('Escape')
  }

  await sandbox.setBridge({ firmQuotes: 'honest' })
  await page.clock.install()
  await app.reviewButton.click()
  await app.review.getByRole('checkbox').check()
  await expect(app.confirmButton).toBeEnabled()
  await page.route('**/v0/quote', () => undefined)
  await page.clock.fastForward('04:01')
  await expect(app.review).toContainText('Getting the bridge’s quote…')
  await expect(app.confirmButton).toBeDisabled()
  await app.confirmButton.click({ force: true })
  expect([await sandbox.orders(address), await sandbox.allowance(address, 'DAI')]).toEqual([[], 0n])
})

test('a try that failed gives up its deposit address', async ({ page, app }) => {
  await page.goto(toArbitrum('USDC/USDC', 100))
  const refusal = { status: 400, json: { errorType: 'InsufficientBalance', description: '' } }
  await page.route('**/api/v1/orders', (route) => route.fulfill(refusal), { times: 1 })
  await app.reviewButton.click()
  await app.review.getByRole('checkbox').check()
  const [, first] = /pays (0x\w{40})/.exec(await app.review.innerText())
  await expect(app.confirmButton).toBeEnabled()
  await app.confirmButton.click()
  await expect(app.review.getByRole('alert')).toBeVisible()
  await expect(app.review).toContainText(new RegExp(`pays (?!${first})0x`))
  await expect(app.confirmButton).toBeEnabled()
})
