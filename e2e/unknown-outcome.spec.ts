import { expect } from '@playwright/test'
import { keccak256, parseEther } from 'viem'
import { test } from './support/test.ts'

const SEND = 'eth_sendTransaction'
const SALE = 'swap 1 ETH for USDC on Base'

test('after a wallet’s unclear errors, each tick allows one more try, and one deposit results', async ({
  liveApp: app,
  wallet,
  sandbox,
}) => {
  const tick = app.review.getByRole('checkbox')
  wallet.override(SEND, () => Promise.reject(new Error('wallet is locked')))
  await app.reviewSentence(SALE)
  await app.confirmButton.click()
  await expect(app.review.getByRole('alert')).toContainText('does not say whether the transaction was sent')
  await expect(app.orders).toContainText('It is not known yet whether this order was placed.')
  await expect(app.confirmButton).toBeDisabled()

  // The wallet's Cancel: the nonce goes to a transaction that does nothing.
  wallet.override(SEND, async (_, usual) => keccak256(await usual([{ from: wallet.address, to: wallet.address }])))
  await tick.check()
  await app.confirmButton.click()
  await expect(app.review.getByRole('alert')).toContainText('cancelled or replaced')
  await expect(app.orders.getByRole('link')).toBeHidden()
  await expect(tick).not.toBeChecked()

  wallet.override(SEND, (_, usual) => usual().then(() => Promise.reject(new Error('context canceled'))))
  await tick.check()
  await app.confirmButton.click()
  await expect(app.status('Filled')).toBeVisible()
  expect(await sandbox.balance(wallet.address, 'ETH')).toBeGreaterThan(parseEther('3.9'))
  expect(await sandbox.orders(wallet.address)).toHaveLength(1)
})

test('a deposit that the wallet denies and sends later is found after a reload', async ({
  page,
  liveApp: app,
  wallet,
}) => {
  let broadcast = () => {}
  wallet.override(SEND, (_, usual) => {
    broadcast = usual
    throw new Error('context canceled')
  })
  await app.reviewSentence(SALE)
  await app.confirmButton.click()
  await expect(app.review.getByRole('alert')).toBeVisible()
  await page.reload()
  await expect(app.orders).toContainText('It is not known yet')
  await broadcast()
  await expect(app.status('Filled')).toBeVisible()
  await app.reviewButton.click()
  await expect(app.review).toContainText('You signed this same trade')
})

test('when a doubtful deposit turns up, its review closes instead of offering half of what is left', async ({
  liveApp: app,
  wallet,
  sandbox,
}) => {
  await sandbox.setConditions({ mining: 'held' })
  wallet.override(SEND, (_, usual) => usual().then(() => Promise.reject(new Error('timeout'))))
  await app.reviewSentence('sell half my ETH for USDC on Base')
  await app.confirmButton.click()
  await expect(app.review.getByRole('alert')).toBeInViewport()
  await sandbox.setConditions({ mining: 'auto' })
  await expect(app.review).toBeHidden()
  await expect(app.status('Filled')).toBeVisible()
  expect(await sandbox.orders(wallet.address)).toHaveLength(1)
})

test('an order whose post and look-up both fail stays in view as unknown, even when trying is stopped', async ({
  liveApp: app,
  live,
  wallet,
  sandbox,
}) => {
  await sandbox.setSolver({ paused: true })
  await app.reviewSentence('swap 100 USDC for WETH on Base')
  await expect(app.confirmButton).toBeEnabled()
  const restore = live.fail('orderbook', 403)
  const stop = live.intercept('POST /api/v1/orders', async ({ body }) => {
    stop()
    await fetch(`${sandbox.url}/api/v1/orders`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    })
    return { status: 502, body: 'Bad gateway' }
  })
  await app.confirmButton.click()
  await expect(app.orders).toContainText('may or may not be placed')
  await app.orders.getByRole('button', { name: 'Stop trying' }).click()
  await expect(app.orders).toContainText('It is not known yet')
  restore()
  await expect(app.status('Open')).toBeVisible()
  await expect(app.orders).not.toContainText('It is not known yet')
  expect(await sandbox.orders(wallet.address)).toHaveLength(1)
})

test('a network switch is a step of review, and a wallet that only claims to switch is named', async ({
  liveApp: app,
  wallet,
}) => {
  await wallet.changeChain(1)
  const stop = wallet.override('wallet_switchEthereumChain', () => null)
  await app.reviewSentence('swap 100 USDC for WETH on Base')
  await expect(app.review.getByRole('listitem').first()).toContainText('Switch your wallet to Base')
  await app.confirmButton.click()
  await expect(app.review.getByRole('alert')).toContainText('still on another network. Switch it to Base yourself')
  stop()
  await app.confirmButton.click()
  await expect(app.status('Filled')).toBeVisible()
})
