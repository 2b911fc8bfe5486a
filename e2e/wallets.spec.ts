import { expect } from '@playwright/test'
import { appOn } from './support/app.ts'
import { test } from './support/test.ts'
import { serveCoinbasePopup } from './support/wallet-coinbase.ts'
import { serveRelay } from './support/wallet-relay.ts'
import { hashWithoutReceipt, newSafe, serveSafeWallet } from './support/wallet-safe.ts'

test('the Practice Safe presigns in one batch on any network, and is still chosen after a reload', async ({
  page,
  app,
  sandbox,
}) => {
  await page.goto('/')
  const owner = await app.practiceAccount()
  const walletButton = page.getByRole('button', { name: /^Practice wallet/ })
  await walletButton.click()
  await page.getByRole('button', { name: 'Safe', exact: true }).click()
  await expect(walletButton).toHaveAccessibleName(/Safe/)

  await app.place('swap 100 USDC for ETH on Base')
  await expect(app.status('Filled')).toBeVisible()
  const safe = await sandbox.createSafe(owner.address)
  expect(await sandbox.orders(safe)).toMatchObject([{ signingScheme: 'presign', status: 'fulfilled' }])
  expect(await sandbox.client.getTransactionCount(owner)).toBe(1)

  await page.reload()
  await expect(app.status('Filled')).toBeVisible()
  await walletButton.click()
  await expect(page.getByRole('dialog')).toContainText(safe)
  await page.getByRole('button', { name: 'Ordinary account' }).click()
  await expect(app.status('Filled')).toBeHidden()
})

test('as a Safe App it connects by itself and fills from one batch, but never in Practice', async ({
  page,
  context,
  live,
  server,
  sandbox,
  request,
}) => {
  const manifest = await request.get(`${live.url}/manifest.json`)
  expect(manifest.headers()['access-control-allow-origin']).toBe('*')
  const { name, iconPath } = await manifest.json()
  expect(name).toBe('Plainswap')
  await expect(await request.get(`${live.url}/${iconPath}`)).toBeOK()

  const safe = await newSafe(sandbox)
  const safeWallet = await serveSafeWallet(page, safe)
  const frame = page.frameLocator('iframe')
  const app = appOn(frame)
  await context.grantPermissions(['local-network-access'])
  await safeWallet.open(server.url)
  await expect(frame.getByRole('button', { name: /^Practice wallet/ })).toBeVisible()
  expect(safeWallet.messages).toEqual([])

  await safeWallet.open(live.url)
  await app.place('swap 1 ETH for USDC on Base')
  await expect(app.status('Filled')).toBeVisible()
  const sent = safeWallet.messages.filter(({ method }) => method === 'sendTransactions')
  expect(sent.map(({ params }) => params.txs.length)).toEqual([3])
  expect(await sandbox.orders(safe.address)).toMatchObject([{ signingScheme: 'presign', status: 'fulfilled' }])

  await app.box.fill('swap 1 ETH for USDC on Ethereum')
  await frame.getByRole('button', { name: /^Your wallet/ }).click()
  await expect(frame.getByRole('dialog')).toContainText('Open Plainswap in a Safe on Ethereum')
})

test('a contract wallet that cannot batch, and whose hashes get no receipt, fills step by step', async ({
  page,
  app,
  live,
  addWallet,
  sandbox,
}) => {
  const safe = await newSafe(sandbox)
  const wallet = await addWallet({ chainId: 1 })
  wallet.account = { ...wallet.account, address: safe.address }
  wallet.override('eth_sendTransaction', (params) =>
    safe.request({ method: 'eth_sendTransaction', params }).then(hashWithoutReceipt),
  )
  await live.goto('/#/8453/swap/ETH/USDC')
  await app.connect(wallet)

  await page.getByRole('button', { name: /^Your wallet/ }).click()
  const dialog = page.getByRole('dialog', { name: 'Your wallet' })
  await expect(dialog).toContainText('Ethereum')
  wallet.decline('wallet_switchEthereumChain')
  await dialog.getByRole('button', { name: 'Switch to Base' }).click()
  await expect(dialog.getByRole('alert')).toContainText('You declined')
  await dialog.getByRole('button', { name: 'Switch to Base' }).click()
  await expect(dialog).not.toContainText('Ethereum')
  await page.keyboard.press('Escape')

  await app.place('swap 1 ETH for USDC on Base')
  await expect(app.status('Filled')).toBeVisible()
  expect(wallet.calls('eth_sendTransaction')).toHaveLength(3)
  expect(wallet.calls('eth_signTypedData_v4')).toEqual([])
})

test('Coinbase Wallet loads only once chosen, trades, and is back after a reload until it is disconnected', async ({
  page,
  context,
  app,
  live,
  sandbox,
}) => {
  const account = await newSafe(sandbox)
  await serveCoinbasePopup(context, account)
  const hasLoaded = () =>
    page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => /coinbase/i.test(name)))
  await live.goto('/')
  await page.getByRole('button', { name: 'Connect wallet' }).click()
  await expect(page.getByRole('link', { name: /Find a wallet/ })).toBeVisible()
  await expect(page.getByRole('button', { name: /WalletConnect/ })).toBeHidden()
  expect(await hasLoaded()).toBe(false)

  await page.getByRole('button', { name: /^Coinbase Wallet/ }).click()
  await expect(page.getByRole('button', { name: /^Your wallet/ })).toBeVisible()
  await app.place('swap 100 USDC for ETH on Base')
  await expect(app.status('Filled')).toBeVisible()

  await page.reload()
  await page.getByRole('button', { name: /^Your wallet/ }).click()
  expect(await hasLoaded()).toBe(true)
  await page.getByRole('button', { name: 'Disconnect' }).click()
  await expect(app.orders).toContainText('Connect a wallet')
  await page.reload()
  await expect(app.orders).toContainText('Connect a wallet')
  expect(await hasLoaded()).toBe(false)
})

test.describe(() => {
  test.use({ operatorConfig: { walletConnectProjectId: '0'.repeat(32) } })

  test('WalletConnect calls nobody until chosen, then pairs, trades, and is back after a reload', async ({
    page,
    app,
    live,
    sandbox,
  }) => {
    const relay = await serveRelay(page, await newSafe(sandbox))
    await live.goto('/')
    await page.getByRole('button', { name: 'Connect wallet' }).click()
    await expect(page.getByRole('button', { name: /^WalletConnect/ })).toBeVisible()
    expect([...relay.hosts]).toEqual([])

    await page.getByRole('button', { name: /^WalletConnect/ }).click()
    await expect(page.getByRole('img', { name: 'WalletConnect QR code' })).toBeVisible()
    relay.pair(await page.getByRole('link', { name: 'Open a wallet app' }).getAttribute('href'))
    await expect(page.getByRole('button', { name: /^Your wallet/ })).toBeVisible()

    await page.reload()
    await app.place('swap 100 USDC for ETH on Base')
    await expect(app.status('Filled')).toBeVisible()
    expect([...relay.hosts].sort()).toEqual(['relay.walletconnect.org', 'verify.walletconnect.org'])
  })
})

test.describe(() => {
  test.use({ privateServer: true })

  test('Practice controls move the price, the solver and the clock, and show them after a reload', async ({
    page,
    app,
    sandbox,
  }) => {
    await page.goto('/#/8453/swap/USDC/ETH?sellAmount=100')
    const controls = page.getByRole('region', { name: 'Practice controls' })
    const price = controls.getByRole('textbox', { name: 'Market price' })
    const pause = controls.getByRole('checkbox', { name: 'Pause the solver' })
    const parts = controls.getByRole('checkbox', { name: 'Fill orders in parts' })
    await expect(price).toHaveValue('3000')
    await price.fill('0')
    await price.press('Enter')
    await expect(controls.getByRole('alert')).toHaveText('The price must be above zero.')
    await price.fill('$2,000')
    await controls.getByRole('button', { name: 'Set price' }).click()
    await expect(app.buyAmount).toHaveValue(/^0\.0499/)
    await controls.getByRole('button', { name: '+10%' }).click()
    await expect(price).toHaveValue('2200')
    await expect(app.buyAmount).toHaveValue(/^0\.0454/)

    await pause.check()
    await parts.check()
    await app.place('swap 100 USDC for ETH on Base')
    await expect(app.status('Open')).toBeVisible()
    const before = await sandbox.now()
    const skip = controls.getByRole('button', { name: 'Skip 1 day' })
    await skip.hover()
    const underPointer = await skip.boundingBox()
    await skip.click()
    await expect(app.status('Expired')).toBeVisible()
    expect((await skip.boundingBox()).y).toBeCloseTo(underPointer.y, -1)

    await page.reload()
    await expect(price).toHaveValue('2200')
    await expect(pause).toBeChecked()
    await expect(parts).toBeChecked()
    const shown = Date.parse(await controls.locator('time').getAttribute('datetime')) / 1000
    expect(shown).toBeGreaterThanOrEqual(before + 86_400)
    await app.place('swap 50 USDC for ETH on Base')
    await expect(app.status('Open')).toBeVisible()
    await controls.getByRole('button', { name: 'Solve once' }).press('Enter')
    await expect(app.status('Filled')).toBeVisible()
  })
})
