import AxeBuilder from '@axe-core/playwright'
import { expect } from '@playwright/test'
import { test } from './support/test.ts'

const SIGN = 'eth_signTypedData_v4'
const SEND = 'eth_sendTransaction'

test('a cancel command waits for Confirm, reaches a network that is not on screen, and reports what it missed', async ({
  page,
  liveApp: app,
  wallet,
  sandbox,
}) => {
  const arbitrum = sandbox.on('arbitrum')
  await arbitrum.fund(wallet.address)
  await Promise.all([sandbox.setSolver({ paused: true }), arbitrum.setSolver({ paused: true })])
  await app.place('swap 500 USDC for WETH in 2 parts over 2 hours on Arbitrum')
  await app.place('swap 1 ETH for USDC on Base')
  await expect(app.status('Open').first()).toBeVisible()
  const coinsBefore = await sandbox.balance(wallet.address, 'ETH')
  const countPrompts = () => wallet.calls(SIGN).length + wallet.calls(SEND).length
  const promptsBefore = countPrompts()

  const answer = page.getByRole('region', { name: 'Orders to cancel' })
  await app.box.fill('cancel my COW orders')
  await expect(answer).toContainText('No open orders that trade COW found on Base,')
  await app.box.fill('cancel all my orders')
  await app.box.press('Enter')
  await expect(answer.getByRole('listitem')).toHaveText([/1 ETH.*Base.*Costs gas/, /500 USDC.*Arbitrum.*Free/])
  await expect(answer).toContainText('1 free signature and 1 transaction, which costs gas.')
  expect((await new AxeBuilder({ page }).include('#command-answer').analyze()).violations).toEqual([])
  expect(countPrompts()).toBe(promptsBefore)

  wallet.decline(SIGN)
  await answer.getByRole('button', { name: 'Confirm' }).click()
  await expect(answer).toContainText('1 of 2 cancellations went through.')
  await expect(answer.getByRole('listitem').last()).toContainText('Not cancelled.')
  expect(await sandbox.balance(wallet.address, 'ETH')).toBeGreaterThan(coinsBefore + 99n * 10n ** 16n)
  expect(await arbitrum.orders(wallet.address)).toMatchObject([{ status: 'open' }, { status: 'open' }])

  await expect(answer.getByRole('listitem').first()).toContainText('Cancelled')
  await answer.getByRole('button', { name: 'Review what is still open' }).click()
  await answer.getByRole('button', { name: 'Confirm' }).click()
  await expect(answer).toContainText('1 of 1 cancellation went through.')
  expect(await arbitrum.orders(wallet.address)).toMatchObject([{ status: 'cancelled' }, { status: 'cancelled' }])
  expect(await sandbox.orders(wallet.address)).toMatchObject([{ status: 'cancelled' }])
})

test('orders and funds on another network are one tap away, while a third network is down', async ({
  page,
  app,
  live,
  wallet,
  sandbox,
}) => {
  await sandbox.setBalance(wallet.address, 'USDC', '20')
  await sandbox.on('arbitrum').setBalance(wallet.address, 'USDC', '700')
  await sandbox.on('arbitrum').setBalance(wallet.address, 'ETH', '0.1')
  live.intercept(/./, ({ chainId }, forward) => (chainId === 100 ? 'abort' : forward()))
  await live.goto('/')
  await app.connect(wallet)

  const holdings = page.getByRole('region', { name: 'Holdings' })
  await holdings.getByRole('button', { name: /^Holdings/ }).click()
  await expect(holdings.getByRole('listitem')).toHaveText([
    /700 USDC.*Arbitrum.*\$700/,
    /0\.1 ETH.*Arbitrum.*\$300/,
    /20 USDC.*Base.*\$20/,
  ])
  await expect(holdings).toContainText('$1,020.00 in all')
  await expect(holdings).toContainText('Your balances on Gnosis could not be read')
  expect(live.bodies(/native_price$/)).toEqual([])
  await holdings.getByRole('button', { name: 'Sell 20 USDC on Base' }).click()
  await expect(app.sellAmount).toHaveValue('20')

  await app.box.fill('buy 0.1 WETH on Base')
  await app.form.getByRole('group', { name: 'Pay with what you hold' }).getByRole('button', { name: '20 USDC' }).click()
  await app.form.getByRole('button', { name: /^Switch to Arbitrum.*700 USDC/ }).click()
  await expect(page).toHaveURL(/#\/42161\/swap\/USDC\/WETH/)

  await app.place('buy 0.1 WETH at 2000 USDC on Arbitrum')
  await app.box.fill('swap USDC for WETH on Base')
  const elsewhere = page.getByRole('region', { name: 'Open on other networks' })
  await expect(elsewhere).toContainText('Your orders on Gnosis could not be read.')
  await elsewhere.getByRole('button', { name: /200 USDC.*0\.1 WETH.*Arbitrum/ }).click()
  await expect(app.orders.getByRole('button', { name: 'Cancel order' })).toBeVisible()
})
