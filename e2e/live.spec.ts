import { expect } from '@playwright/test'
import { keccak256, parseEther, recoverTypedDataAddress, toHex } from 'viem'
import { test } from './support/test.ts'

/** Written out here, so that a fault in the app's own copy cannot hide. */
const SIGNED_ORDER = {
  domain: {
    name: 'Gnosis Protocol',
    version: 'v2',
    chainId: 8453,
    verifyingContract: '0x9008D19f58AAbD9eD0D60971565AA8510560ab41',
  },
  primaryType: 'Order',
  types: {
    Order:
      'address sellToken,address buyToken,address receiver,uint256 sellAmount,uint256 buyAmount,uint32 validTo,bytes32 appData,uint256 feeAmount,string kind,bool partiallyFillable,string sellTokenBalance,string buyTokenBalance'
        .split(',')
        .map((field) => ({ type: field.split(' ')[0], name: field.split(' ')[1] })),
  },
}

test('a swap signed in an injected wallet reaches CoW’s own URL with the amounts of review', async ({
  page,
  app,
  live,
  addWallet,
  sandbox,
}) => {
  await addWallet({ name: 'Bystander' })
  const wallet = await addWallet({ chainId: 1, knownChainIds: [] })
  await sandbox.fund(wallet.address)
  await live.goto('/')

  await app.box.fill('swap 100 USDC for ETH on Base')
  await expect(app.buyAmount).toHaveValue(/^0\.0333/)
  await app.box.press('Enter')
  await app.review.getByRole('button', { name: 'Connect a wallet' }).click()
  await page.getByRole('button', { name: wallet.name }).click()
  const reviewed = await app.reviewedAmounts(sandbox.token('USDC'), sandbox.token('ETH'))
  await app.confirmButton.click()
  await expect(app.status('Filled')).toBeVisible()

  expect(wallet.calls('wallet_addEthereumChain')).toMatchObject([
    [{ chainId: '0x2105', rpcUrls: ['https://mainnet.base.org'] }],
  ])
  const posts = live.requests.filter(({ name }) => name === 'POST /api/v1/orders')
  expect(posts.map(({ url }) => url)).toEqual(['https://api.cow.fi/base/api/v1/orders'])
  const posted = posts[0].body
  const message = { ...posted, appData: keccak256(toHex(posted.appData)) }
  expect(await recoverTypedDataAddress({ ...SIGNED_ORDER, message, signature: posted.signature })).toBe(wallet.address)
  expect(posted).toMatchObject({
    sellAmount: '100000000',
    buyAmount: String(reviewed.buyAmount),
    feeAmount: '0',
    receiver: wallet.address,
  })
  expect(JSON.parse(posted.appData)).toMatchObject({
    appCode: 'Plainswap',
    metadata: { orderClass: { orderClass: 'market' }, quote: { slippageBips: 52 } },
  })

  const [order] = await sandbox.orders(wallet.address)
  expect(await sandbox.balance(wallet.address, 'USDC')).toBe(9_900_000_000n)
  expect(await sandbox.balance(wallet.address, 'ETH')).toBe(parseEther('5') + BigInt(order.executedBuyAmount))
  await expect(app.orders.getByRole('link', { name: /explorer/ })).toHaveAttribute(
    'href',
    `https://explorer.cow.fi/base/orders/${order.uid}`,
  )

  await page.reload()
  await expect(app.status('Filled')).toBeVisible()
  await page.getByRole('button', { name: /^Your wallet/ }).click()
  await page.getByRole('button', { name: 'Disconnect' }).click()
  await expect(app.orders).toContainText('Connect a wallet')
})

test('a declined signature keeps the form, and a retry does not approve again', async ({
  liveApp: app,
  wallet,
  live,
  sandbox,
}) => {
  wallet.decline('eth_signTypedData_v4')
  await app.reviewSentence('swap 100 DAI for WETH on Base')
  await app.confirmButton.click()
  await expect(app.review.getByRole('alert')).toHaveText(
    'You declined the request in your wallet. Try again when you are ready.',
  )
  expect(live.bodies('POST /api/v1/orders')).toEqual([])
  expect(await sandbox.allowance(wallet.address, 'DAI')).toBe(parseEther('100'))
  await expect(app.sellAmount).toHaveValue('100')

  await app.confirmButton.click()
  await expect(app.status('Filled')).toBeVisible()
  expect(wallet.calls('eth_sendTransaction')).toHaveLength(1)
})

test('the orderbook being down is said plainly, and the page recovers by itself', async ({ app, live }) => {
  const restore = live.fail('orderbook', 503, 'upstream connect error')
  await live.goto('/')
  await app.box.fill('swap 100 USDC for ETH on Base')
  await expect(app.form).toContainText('The orderbook is down at the moment.')
  await expect(app.sellAmount).toHaveValue('100')
  restore()
  await expect(app.buyAmount).toHaveValue(/^0\.0333/)
  await expect(app.reviewButton).toBeEnabled()
})

test('a slow quote for earlier input is never shown', async ({ app, live }) => {
  await live.goto('/')
  const slow = live.hold('POST /api/v1/quote')
  await app.box.fill('swap 100 USDC for ETH on Base')
  await slow.reached
  await app.sellAmount.fill('200')
  await expect(app.buyAmount).toHaveValue(/^0\.0666/)
  slow.release()

  const next = live.hold('POST /api/v1/quote')
  await app.sellAmount.fill('300')
  await next.reached
  await expect(app.buyAmount).toHaveValue('')
  next.release()
  await expect(app.buyAmount).toHaveValue(/^0\.0999/)
})

test('a quote refreshes by itself', async ({ page, app, live, sandbox }) => {
  await page.clock.install()
  await live.goto('/#/8453/swap/USDC/WETH?sellAmount=100')
  await expect(app.buyAmount).toHaveValue(/^0\.0333/)
  await sandbox.setPrice('WETH', '2000')
  await page.clock.fastForward(31_000)
  await expect(app.buyAmount).toHaveValue(/^0\.0499/)
})

test('Optimism says that it has no orderbook', async ({ app, live }) => {
  await live.goto('/#/10/swap/USDC/ETH?sellAmount=100')
  await expect(app.form).toContainText('CoW Protocol hosts no orderbook on Optimism')
  await expect(app.reviewButton).toBeDisabled()
})
