import AxeBuilder from '@axe-core/playwright'
import { expect } from '@playwright/test'
import { encodeFunctionData, erc20Abi, verifyTypedData } from 'viem'
import { COW_CONTRACTS, hooksTrampoline } from '../src/market/contracts.ts'
import { DAPP_ID, startHookDapp, startPlainHost } from './support/hook-dapp.ts'
import { test as base } from './support/test.ts'

const test = base.extend({
  async dapp({ page }, use) {
    const { url, close } = await startHookDapp()
    const frame = () => page.frame({ url: `${url}/` })
    await use({
      url,
      view: page.frameLocator('iframe[title$="a hook dApp"]'),
      context: () => frame().evaluate('context'),
      send: (...message) => frame().evaluate((message) => window.send(...message), message),
      request: (...request) => frame().evaluate((request) => window.request(...request), request),
      async open(typed = url) {
        await page.getByRole('button', { name: 'Use a hook dApp' }).click()
        await page.getByRole('textbox', { name: 'dApp URL' }).fill(typed)
        await page.getByRole('button', { name: 'Open dApp' }).click()
      },
    })
    close()
  },

  // `live` forwards the orderbook and RPCs, whichever origin asks.
  async staticUrl({ live: _live }, use) {
    const { url, close } = await startPlainHost()
    await use(`${url}/swap`)
    close()
  },
})

const SWAP = '/#/8453/swap/USDC/WETH?sellAmount=100'
const TRAMPOLINE = hooksTrampoline(8453)
const STRANGER = '0x1111111111111111111111111111111111111111'

const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' })
const call = (functionName, ...args) => encodeFunctionData({ abi: erc20Abi, functionName, args })

async function writeHook(page, fields, submit = 'Add hook') {
  for (const [name, text] of Object.entries(fields)) await page.getByRole('textbox', { name }).fill(text)
  await button(page, submit).click()
}

test('hooks written by hand and by a dApp are priced, reviewed and run by the trampoline', async ({
  page,
  app,
  dapp,
  sandbox,
}) => {
  await page.goto(SWAP)
  const { address } = await app.practiceAccount()
  const [usdc, weth] = [sandbox.token('USDC').address, sandbox.token('WETH').address]
  // Checked and kept in one read, because the field empties while a changed request is quoted.
  let plain = 0
  await expect(async () => {
    const shown = await app.buyAmount.inputValue()
    expect(shown).toMatch(/^0\.03/)
    plain = Number(shown)
  }).toPass({ timeout: 20_000 })

  await button(page, 'Advanced No hooks').click()
  await button(page, 'Add a pre-hook').click()
  const pasted = { Target: ` "${usdc.toLowerCase()}",`, Calldata: `${call('approve', address, 7n).slice(2)}\n` }
  await writeHook(page, { ...pasted, 'Gas limit': '8m' })
  await expect(page.getByRole('alert')).toContainText('Together they may use 7,500,000')
  await writeHook(page, { 'Gas limit': '2,000,000' })
  await expect.poll(async () => Number((await app.buyAmount.inputValue()) || plain)).toBeLessThan(plain)

  // The trampoline holds nothing, so this one fails.
  await button(page, 'Add a pre-hook').click()
  await writeHook(page, { Target: STRANGER, Calldata: call('transfer', address, 1n), 'Gas limit': '60k' })
  await expect(app.form).toContainText('There is no contract at this address on Base')
  await button(page, 'Edit pre-hook 2').click()
  await writeHook(page, { Target: usdc }, 'Save hook')

  await button(page, 'Add a post-hook').click()
  await dapp.open()
  await expect(page.getByRole('dialog')).toContainText(`Stamp <b>${dapp.url}`)
  await dapp.view.getByRole('button', { name: 'Propose' }).click()
  expect(await dapp.context()).toMatchObject({
    chainId: 8453,
    account: address,
    isPreHook: false,
    orderParams: { kind: 'sell', sellTokenAddress: usdc, sellAmount: '100000000', receiver: address },
    balancesDiff: {
      [address.toLowerCase()]: {
        [usdc.toLowerCase()]: '-100000000',
        [weth.toLowerCase()]: expect.stringMatching(/^[1-9]/),
      },
    },
  })
  await expect(page.getByRole('dialog', { name: 'Use this post-hook?' })).toContainText(weth)
  await expect(app.form).toContainText('2 hooks')
  await button(page, 'Use this hook').click()
  await expect(button(page, 'Add a post-hook')).toBeFocused()

  await page.reload()
  await button(page, 'Advanced 3 hooks').click()
  await button(page, 'Edit post-hook 1').click()
  await button(page, 'Open dApp').click()
  await expect(dapp.view.getByRole('button', { name: 'Propose' })).toBeEnabled()
  expect((await dapp.context()).hookToEdit.hook.callData).toBe(call('approve', address, 12345n))
  await dapp.view.getByRole('textbox').fill('777')
  await dapp.view.getByRole('button', { name: 'Propose' }).click()
  await button(page, 'Use this hook').click()
  expect((await new AxeBuilder({ page }).include('.trade-form').analyze()).violations).toEqual([])

  await app.reviewButton.click()
  await expect(app.review).toContainText(`Pre-hook 1Calls ${usdc} with ${call('approve', address, 7n)}`)
  await expect(app.review).toContainText(`Post-hook 1Calls ${weth} with ${call('approve', address, 777n)}`)
  await app.confirmButton.click()
  await expect(app.status('Filled')).toBeVisible()
  expect(await sandbox.allowance(TRAMPOLINE, 'USDC', address)).toBe(7n)
  expect(await sandbox.allowance(TRAMPOLINE, 'WETH', address)).toBe(777n)
  const [order] = await sandbox.orders(address)
  expect(JSON.parse(order.fullAppData).metadata.hooks.post).toMatchObject([{ dappId: DAPP_ID }])
})

test('a dApp’s hook and recipient serve one whole order of one account, within the deadline that it was told', async ({
  page,
  liveApp: app,
  dapp,
  wallet,
  sandbox,
}) => {
  async function addHook() {
    await button(page, 'Add a post-hook').click()
    await dapp.open()
    await expect(dapp.view.getByRole('button', { name: 'Propose' })).toBeEnabled()
    await expect.poll(async () => (await dapp.context()).orderParams).toBeTruthy()
    const { validTo } = (await dapp.context()).orderParams
    const hook = { target: STRANGER, callData: '0x1234', gasLimit: 50000 }
    await dapp.send('ADD_HOOK', { hook, recipientOverride: STRANGER })
    await button(page, 'Use this hook').click()
    await expect(page).toHaveURL(new RegExp(STRANGER))
    return validTo
  }
  async function expectCleared() {
    await expect(button(page, 'Advanced No hooks')).toBeVisible()
    await expect(page).not.toHaveURL(new RegExp(STRANGER))
  }
  await app.box.fill('swap 100 USDC for WETH on Base')
  await button(page, /^Advanced/).click()
  const told = await addHook()
  await page.getByRole('tab', { name: 'Limit' }).click()
  await page.locator('#limit-price').fill('2000')
  await app.reviewButton.click()
  await expect(app.review).toContainText(
    /Whole or not at all.*In \d+ minutes, at the deadline that a hook’s dApp was told/,
  )
  await app.confirmButton.click()
  await expect(app.status('Open')).toBeVisible()
  expect(await sandbox.orders(wallet.address)).toMatchObject([{ validTo: told, partiallyFillable: false }])
  await expectCleared()
  await page.goBack()
  await expect(page.getByText('The hooks have been used by an order')).toBeVisible()
  await expectCleared()

  await addHook()
  await button(page, 'Flip the two tokens').click()
  await expect(page.getByText('The hooks were made for other tokens')).toBeVisible()
  await expectCleared()

  await addHook()
  await wallet.changeAccount()
  await expectCleared()
})

test('a dApp reads freely, and changes or signs nothing without a click', async ({ page, app, dapp, sandbox }) => {
  await page.goto(SWAP)
  const { address } = await app.practiceAccount()
  await button(page, /^Advanced/).click()
  await button(page, 'Add a pre-hook').click()
  for (const [url, message] of [
    [page.url(), 'same site as Plainswap'],
    [`${dapp.url}/missing`, 'the site answered 404'],
    [`${dapp.url}/large`, 'over 100 kB'],
    [dapp.url, 'makes only post-hooks'],
  ]) {
    await dapp.open(url)
    await expect(page.getByRole('alert')).toContainText(message)
  }
  await page.keyboard.press('Escape')
  await button(page, 'Add a post-hook').click()
  await dapp.open()
  await expect(dapp.view.getByRole('button', { name: 'Propose' })).toBeEnabled()
  expect(await dapp.request('eth_blockNumber')).toMatchObject({ result: expect.stringMatching(/^0x/) })

  const note = {
    domain: { name: 'Stamp', chainId: 8453 },
    types: { Note: [{ name: 'text', type: 'string' }] },
    primaryType: 'Note',
    message: { text: 'hello' },
  }
  const sign = (typedData) => dapp.request('eth_signTypedData_v4', [address, JSON.stringify(typedData)])
  const order = await sign({ ...note, domain: { verifyingContract: COW_CONTRACTS.settlement } })
  expect(order.error.code).toBe(4100)
  await expect(page.getByRole('alert')).toContainText('could place or cancel an order')
  const declined = sign(note)
  await expect(page.getByRole('dialog', { name: 'Sign this for the dApp?' })).toContainText('texthello')
  await page.keyboard.press('Escape')
  expect((await declined).error.code).toBe(4001)
  const signed = sign(note)
  await button(page, 'Sign').click()
  expect(await verifyTypedData({ ...note, address, signature: (await signed).result })).toBe(true)

  // Neither another window on the dApp's origin nor the page itself is heard: the first question is about COW.
  const stray = { key: 'cowSwapHookDapp', method: 'SET_SELL_TOKEN', address: STRANGER }
  await page.evaluate(
    ([data, origin]) => {
      dispatchEvent(new MessageEvent('message', { data, origin, source: window }))
      const source = document.querySelector('iframe').contentWindow
      dispatchEvent(new MessageEvent('message', { data, origin: location.origin, source }))
    },
    [stray, dapp.url],
  )
  const cow = sandbox.token('COW').address
  await dapp.send('SET_BUY_TOKEN', { address: cow })
  await expect(page.getByRole('dialog', { name: 'Change the token you buy?' })).toContainText('InsteadCOW')
  expect(page.url()).toContain('/USDC/WETH')
  await button(page, 'Change token').click()
  await expect.poll(async () => (await dapp.context()).orderParams?.buyTokenAddress).toBe(cow)

  const hook = { target: cow, callData: '0x', gasLimit: 50000 }
  await dapp.send('ADD_HOOK', { hook, recipientOverride: STRANGER })
  await expect(page.getByRole('dialog', { name: 'Use this post-hook?' })).toContainText(`${STRANGER} the recipient`)
  await button(page, 'Use this hook').click()
  await expect(page).toHaveURL(new RegExp(STRANGER))
  await button(page, 'Remove post-hook 1').click()
  await expect(page).not.toHaveURL(new RegExp(STRANGER))
  await expect(button(page, 'Advanced No hooks')).toBeVisible()
})

test('from a static host’s sub-path, a hook stays with its own trade and out of links', async ({
  page,
  app,
  dapp,
  staticUrl,
  wallet,
}) => {
  await page.goto(staticUrl + SWAP)
  await app.connect(wallet)
  await button(page, /^Advanced/).click()
  await button(page, 'Add a post-hook').click()
  await dapp.open()
  await dapp.view.getByRole('button', { name: 'Propose' }).click()
  await expect(button(page, 'Use this hook')).toBeVisible()
  await wallet.changeAccount()
  await expect(button(page, 'Use this hook')).toBeHidden()
  await dapp.view.getByRole('button', { name: 'Propose' }).click()
  await expect(page.getByRole('dialog', { name: 'Use this post-hook?' })).toContainText(
    call('approve', wallet.address, 12345n),
  )
  await button(page, 'Use this hook').click()
  await expect(button(page, 'Advanced 1 hook')).toBeVisible()
  expect(page.url().endsWith(SWAP)).toBe(true)

  await page.getByRole('tab', { name: 'TWAP' }).click()
  await expect(app.form).toContainText('a schedule takes none')
  await button(page, 'Network: Base').click()
  await button(page, 'Gnosis').click()
  await expect(button(page, 'Advanced No hooks')).toBeVisible()
  await page.goBack()
  await expect(button(page, 'Advanced 1 hook')).toBeVisible()
  await app.box.fill('swap 5 USDC for WETH on Base')
  await expect(button(page, 'Advanced No hooks')).toBeVisible()
  await page.goBack()
  await expect(button(page, 'Advanced 1 hook')).toBeVisible()
  const hooks = JSON.stringify({ post: [{ target: STRANGER, callData: '0x', gasLimit: '1' }] })
  await page.goto(`${staticUrl}${SWAP}&hooks=${encodeURIComponent(hooks)}`)
  await expect(button(page, 'Advanced No hooks')).toBeVisible()
})
