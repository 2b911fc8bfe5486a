import { expect } from '@playwright/test'
import { parseAbi, parseEther, parseEventLogs } from 'viem'
import { exactAmount } from '../src/market/amounts.ts'
import { COW_CONTRACTS } from '../src/market/contracts.ts'
import { test } from './support/test.ts'

const TRADE_EVENT = parseAbi([
  'event Trade(address indexed owner, address sellToken, address buyToken, uint256 sellAmount, uint256 buyAmount, uint256 feeAmount, bytes orderUid)',
])

test('a newcomer types a swap, confirms by keyboard, and the settlement contract fills it', async ({
  page,
  app,
  sandbox,
}) => {
  await page.goto('/')
  await expect(page.getByText('Play money on a local chain')).toBeVisible()
  const { address } = await app.practiceAccount()

  await page.keyboard.type('swap 100 USDC for ETH on Base')
  await expect(page.locator('mark')).toHaveText(['100', 'USDC', 'ETH', 'Base'])
  await expect(app.sellAmount).toHaveValue('100')
  await expect(app.buyAmount).toHaveValue(/^0\.0333/)
  await page.keyboard.press('Enter')
  const reviewed = await app.reviewedAmounts(sandbox.token('USDC'), sandbox.token('ETH'))
  await page.keyboard.press('Tab')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Tab')
  await expect(app.confirmButton).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(app.status('Filled')).toBeVisible()

  const [order] = await sandbox.orders(address)
  const [{ txHash }] = await sandbox.trades(order.uid)
  const receipt = await sandbox.client.getTransactionReceipt({ hash: txHash })
  const [{ args: trade }] = parseEventLogs({ abi: TRADE_EVENT, logs: receipt.logs })
  expect(receipt.to).toBe(COW_CONTRACTS.settlement.toLowerCase())
  expect(trade.buyAmount).toBeGreaterThan(reviewed.buyAmount)
  expect(await sandbox.balance(address, 'USDC')).toBe(9_900_000_000n)
  expect(await sandbox.balance(address, 'ETH')).toBe(parseEther('5') + trade.buyAmount)

  await expect(app.form).toContainText('Balance 9,900')
  await expect(app.orders).toContainText(`Sold100 USDCReceived${exactAmount(trade.buyAmount, sandbox.token('ETH'))}`)
  await expect(app.orders).toContainText(/Surplus over your limit0\.000\d+ ETHFee, included0\.0\d+ USDC/)
  await expect(app.orders.getByRole('link', { name: /explorer/ })).toHaveAttribute('href', new RegExp(order.uid))

  await page.reload()
  await expect(app.status('Filled')).toBeVisible()
  await expect(app.box).toHaveValue('swap 100 USDC for ETH on Base')
})

test('a buy order gets exactly what was asked, for no more than review said', async ({ page, app, sandbox }) => {
  await page.goto('/')
  const { address } = await app.practiceAccount()
  await app.reviewSentence('buy 0.5 WETH with DAI on Base')
  await expect(app.review).toContainText(/Buy 0\.5 WETH for at most 1,5[\d.]+ DAI on Base/)
  const reviewed = await app.reviewedAmounts(sandbox.token('DAI'), sandbox.token('WETH'))
  await app.confirmButton.click()
  await expect(app.status('Filled')).toBeVisible()

  const [order] = await sandbox.orders(address)
  expect(order).toMatchObject({ kind: 'buy', sellAmount: String(reviewed.sellAmount) })
  expect(await sandbox.balance(address, 'WETH')).toBe(parseEther('5.5'))
  expect(await sandbox.balance(address, 'DAI')).toBe(parseEther('10000') - BigInt(order.executedSellAmount))
})

test('a cancelled order says so, and the form is kept', async ({ page, app, sandbox }) => {
  await sandbox.setSolver({ paused: true })
  await page.goto('/')
  const { address } = await app.practiceAccount()
  await app.place('swap 100 USDC for WETH on Base')
  await expect(app.status('Open')).toBeVisible()
  await app.orders.getByRole('button', { name: 'Cancel order' }).click()
  await expect(app.status('Cancelled')).toBeVisible()

  await sandbox.runSolver()
  expect(await sandbox.orders(address)).toMatchObject([{ status: 'cancelled', executedSellAmount: '0' }])
  await expect(app.sellAmount).toHaveValue('100')
})

test.describe('when time passes', () => {
  test.use({ privateServer: true })

  test('an unfilled order expires, and the form is kept', async ({ page, app, sandbox }) => {
    await sandbox.setSolver({ paused: true })
    await page.goto('/')
    await app.place('swap 100 USDC for WETH on Base, expires in 5 minutes')
    await expect(app.status('Open')).toBeVisible()
    await sandbox.advanceTime(301)
    await expect(app.status('Expired')).toBeVisible()
    await expect(app.orders).toContainText('No solver met your price before the deadline')
    await expect(app.sellAmount).toHaveValue('100')
  })
})

test('no liquidity and too little balance each stop review with a plain message', async ({ page, app, sandbox }) => {
  await sandbox.setLiquidity('COW', false)
  await page.goto('/')
  await app.box.fill('swap 100 USDC for COW on Base')
  await expect(app.form).toContainText('There is no liquidity for this trade')
  await expect(app.reviewButton).toBeDisabled()
  await expect(app.sellAmount).toHaveValue('100')

  await app.box.fill('swap 20000 USDC for ETH on Base')
  await app.box.press('Enter')
  await expect(app.review).toContainText(
    'Not enough USDC: this needs 20,000 USDC and your balance on Base is 10,000 USDC.',
  )
  await expect(app.confirmButton).toBeDisabled()
  await page.keyboard.press('Escape')
  await expect(app.reviewButton).toBeDisabled()
  await expect(app.sellAmount).toHaveValue('20000')
})

test('a real wallet is never spoken to in Practice, nor the practice key offered in Live', async ({
  page,
  app,
  wallet,
  live,
}) => {
  await page.goto('/')
  await app.place('swap 10 USDC for WETH on Base')
  await expect(app.status('Filled')).toBeVisible()
  expect([wallet.requests, live.requests]).toEqual([[], []])

  await page.getByRole('button', { name: 'Live', exact: true }).click()
  await expect(app.orders).toContainText('Connect a wallet')
  await expect(app.sellAmount).toHaveValue('10')
  await page.getByRole('button', { name: 'Connect wallet' }).click()
  await expect(page.getByRole('dialog')).toContainText(wallet.name)
  await expect(page.getByRole('dialog')).not.toContainText('Practice')
})
