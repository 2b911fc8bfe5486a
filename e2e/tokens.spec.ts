import { AxeBuilder } from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'
import { test } from './support/test.ts'

function pickerOn(page: Page) {
  const dialog = page.getByRole('dialog', { name: /^Choose a token/ })
  const search = dialog.getByRole('searchbox', { name: 'Search tokens' })
  return {
    dialog,
    search,
    rows: (symbol = '') => dialog.getByRole('listitem').getByRole('button', { name: new RegExp(`^${symbol}`) }),
    async open(side: 'sell' | 'buy') {
      await page.getByRole('button', { name: `Token to ${side}` }).click()
      await expect(search).toBeFocused()
    },
  }
}

test('a held token from a list with the wrong decimals comes first and sells the right amount', async ({
  page,
  liveApp: app,
  live,
  wallet,
  sandbox,
}) => {
  const picker = pickerOn(page)
  const nine = await sandbox.addToken({ symbol: 'NINE', name: 'Nine', decimals: 9, usd: '2' })
  const name = '<img src=x onerror=alert(1)>'
  const filler = Array.from({ length: 100 }, (_, serial) => ({
    ...nine,
    symbol: `FILL${serial}`,
    address: `0x${String(serial).padStart(40, 'f')}`,
    logoURI: `${live.url}/logo.png`,
  }))
  live.listedTokens = [...filler, { ...nine, name, decimals: 18 }, { ...nine, address: 'broken' }]
  await sandbox.setBalance(wallet.address, nine, '75')
  await app.box.fill('swap 50 DAI for USDC on Base')
  await expect(app.buyAmount).not.toHaveValue('')
  expect(live.bodies('tokens')).toEqual([])

  await picker.open('sell')
  await expect(picker.rows('NINE')).toHaveText(`NINE${name} · Listed by Test listBalance 75`)
  await expect(picker.rows('FILL99')).toHaveCount(0)
  await expect(async () => {
    await picker.rows().last().scrollIntoViewIfNeeded()
    expect(await picker.rows('FILL99').count()).toBe(1)
  }).toPass({ intervals: [50] })
  await expect(picker.dialog.locator(`img:not([src^="${live.url}/assets/"])`)).toHaveCount(0)
  await picker.search.fill(' $nine')
  await picker.search.press('Enter')
  await expect(picker.dialog).toBeHidden()

  await app.reviewButton.click()
  await expect(app.review).toContainText('Sell 50 NINE')
  await app.confirmButton.click()
  await expect(app.status('Filled')).toBeVisible()
  expect(await sandbox.balance(wallet.address, nine)).toBe(25_000_000_000n)
})

test('a symbol waits for every list, and only the person chooses between duplicates', async ({
  page,
  app,
  live,
  sandbox,
}) => {
  const picker = pickerOn(page)
  const first = await sandbox.addToken({ symbol: 'MOO', name: 'First Moo', decimals: 18, usd: '1' })
  const second = await sandbox.addToken({ symbol: 'MOO', name: 'Second Moo', decimals: 6, usd: '4' })
  live.listedTokens = [first, { ...first, symbol: 'ETH', address: `0x${'1'.repeat(40)}` }]
  live.intercept(/CoinGecko/, () => ({ status: 200, body: { name: 'Late list', tokens: [first, second] } }))
  const lateList = live.hold(/CoinGecko/)
  await live.goto('/#/8453/swap/USDC/MOO?sellAmount=100')

  await picker.open('buy')
  await picker.search.fill('moo')
  await expect(picker.rows('MOO')).toHaveCount(1)
  await picker.search.press('Enter')
  await expect(picker.dialog).toContainText('Loading token lists')
  await expect(page.locator('#form-status')).toContainText('Looking up MOO')
  lateList.release()
  await expect(page.locator('#form-status')).toContainText('More than one token')

  await expect(picker.rows('MOO')).toHaveText([
    new RegExp(`Test list${first.address}`),
    new RegExp(`Late list${second.address}`),
  ])
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([])
  await picker.search.press('Enter')
  await expect(picker.dialog).toContainText('Choose by address')
  await picker.search.fill('eth')
  await expect(picker.rows('ETH')).toHaveText(['ETHEther'])
  await picker.search.fill('mo')
  for (const key of ['ArrowDown', 'o']) await page.keyboard.press(key)
  await expect(picker.search).toHaveValue('moo')
  for (const key of ['ArrowDown', 'ArrowUp', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key)
  await expect(page).toHaveURL(new RegExp(`/USDC/${second.address}`))
  await expect(app.buyAmount).toHaveValue(/^24\.9/)
})

test('with the lists dead, a token is imported by address, remembered and removed', async ({ page, live, sandbox }) => {
  const picker = pickerOn(page)
  const impostor = await sandbox.addToken({ symbol: 'USDC', name: '<b>USD Coin</b>', decimals: 18, usd: '1' })
  live.fail(/CowSwap/)
  live.fail(/CoinGecko/, 200, '<html>')
  await live.goto('/#/8453/swap/WETH/_?sellAmount=0.1')

  await picker.open('buy')
  await expect(picker.dialog).toContainText('2 token lists could not be loaded')
  await picker.search.fill(`0x${'2'.repeat(40)}`)
  await expect(picker.dialog).toContainText('There is no token at this address on Base')
  await picker.search.fill(` ${impostor.address.toLowerCase()} `)
  await expect(picker.dialog.getByRole('alert')).toContainText('It is not the USDC that Plainswap already knows')
  await expect(picker.dialog).toContainText('<b>USD Coin</b>')
  await picker.search.press('Enter')
  await picker.dialog.getByRole('button', { name: 'Import USDC' }).click()
  await expect(page.getByText(`USDC (${impostor.address}) is on no token list`)).toBeVisible()

  await page.reload()
  await picker.open('buy')
  await expect(picker.rows('USDC')).toHaveText([/Built into Plainswap/, /Imported/])
  await picker.dialog.getByRole('button', { name: /^Remove USDC/ }).click()
  await expect(picker.rows('USDC')).toHaveText(['USDCUSD Coin'])
  await expect(picker.search).toBeFocused()
})
