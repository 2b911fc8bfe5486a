import { expect } from '@playwright/test'
import { appOn } from './support/app.ts'
import { test } from './support/test.ts'
import { newSafe, serveSafeWallet } from './support/wallet-safe.ts'

const FIVE_PARTS = 'swap 500 USDC for WETH in 5 parts over 5 hours on Base'
const SIGN = 'eth_signTypedData_v4'

test.describe('as time passes', () => {
  test.use({ privateServer: true })

  for (const account of ['Ordinary account', 'Safe']) {
    test(`${account}: parts fill one by one and none early, one is missed, and a cancel stops the rest`, async ({
      page,
      app,
      sandbox,
    }) => {
      await page.goto('/#/8453/swap')
      let owner = (await app.practiceAccount()).address
      if (account === 'Safe') {
        await page.getByRole('button', { name: /^Practice wallet/ }).click()
        await page.getByRole('button', { name: /^Safe/ }).click()
        owner = await sandbox.createSafe(owner)
        await expect(page.getByRole('button', { name: /^Practice wallet/ })).toContainText(owner.slice(-4))
      }
      await app.reviewSentence(FIVE_PARTS)
      await expect(app.review).toContainText(
        account === 'Safe'
          ? 'This changes your Safe’s fallback handler'
          : 'This takes 5 signatures, one for each part. Start times are kept by the orderbook',
      )
      await app.confirmButton.click()
      const expectSold = async (usdc: bigint) => {
        await sandbox.runSolver()
        expect(await sandbox.balance(owner, 'USDC')).toBe((10_000n - usdc) * 1_000_000n)
      }
      const skipAnHour = () => page.getByRole('button', { name: 'Skip 1 hour' }).press('Enter')

      await expect(app.orders).toContainText('1 done · 4 to come')
      await expectSold(100n)
      await skipAnHour()
      await expect(app.orders).toContainText('2 done · 3 to come')
      await expect(app.orders).toContainText(/So far200 USDC → 0\.066\d+ WETHAverage price1 WETH = 3,00\d/)
      await expectSold(200n)

      await sandbox.setPrice('WETH', '4000')
      await skipAnHour()
      await expect(app.orders).toContainText('2 done · 1 due now · 2 to come')
      await skipAnHour()
      await expect(app.orders).toContainText('2 done · 1 due now · 1 to come · 1 missed')

      // A schedule is found again with nothing stored in the browser.
      await page.evaluate(() => {
        for (const name of ['outbox', 'schedules']) localStorage.removeItem(`plainswap.practice.${name}`)
      })
      await page.reload()
      await app.orders.getByRole('button', { name: 'Cancel order' }).click()
      await expect(app.orders).toContainText('2 done · 1 missed · 2 stopped')
      await expect(app.status('Cancelled')).toBeVisible()
      await sandbox.setPrice('WETH', '3000')
      await expectSold(200n)
      await sandbox.advanceTime(3600)
      await expectSold(200n)
    })
  }
})

test('with no logs, a Safe’s schedule that has posted no part is listed, funded and cancelled across reloads', async ({
  page,
  context,
  live,
  sandbox,
}) => {
  const safe = await newSafe(sandbox)
  const safeWallet = await serveSafeWallet(page, safe)
  const frame = page.frameLocator('iframe')
  const app = appOn(frame)
  await sandbox.setConditions({ maxLogBlocks: 0 })
  await context.grantPermissions(['local-network-access'])
  await safeWallet.open(live.url)
  await app.box.fill(FIVE_PARTS)
  await frame.getByRole('button', { name: 'Later' }).click()
  await app.reviewButton.click()
  await app.confirmButton.click()
  await expect(app.orders).toContainText('5 to come')

  await page.reload()
  await expect(app.orders).toContainText('This list may be incomplete')
  await app.place('swap 100 USDC for WETH on Base')
  await expect(app.status('Filled')).toBeVisible()
  expect(await sandbox.allowance(safe.address, 'USDC')).toBe(500_000_000n)

  const execute = safeWallet.queueNext()
  await app.orders.getByRole('button', { name: 'Cancel order' }).click()
  await app.orders.getByRole('button', { name: 'Stop waiting' }).click()
  await expect(app.orders.getByRole('button', { name: 'Cancel order' })).toBeEnabled()
  await execute()
  await page.reload()
  await expect(app.status('Cancelled')).toBeVisible()
  await expect(app.orders.getByRole('button', { name: 'Cancel order' })).toBeHidden()
})

test('signing that stops halfway can be finished, and one signature cancels all', async ({
  page,
  liveApp: app,
  wallet,
  sandbox,
}) => {
  await sandbox.setSolver({ paused: true })
  const stop = wallet.override(SIGN, (_, usual) =>
    wallet.calls(SIGN).length === 3 ? Promise.reject(new Error('User rejected')) : usual(),
  )
  await app.reviewSentence(FIVE_PARTS)
  await app.confirmButton.click()
  await expect(app.review).toContainText('finish or cancel the schedule')
  await expect(app.confirmButton).toBeHidden()
  stop()
  await app.review.getByRole('button', { name: 'Go to Orders' }).click()
  await expect(app.orders).toBeFocused()

  await expect(app.orders).toContainText('3 not signed')
  await app.orders.getByRole('button', { name: 'Finish signing' }).click()
  const dialog = page.getByRole('dialog')
  await expect(dialog).toContainText(
    /These parts sell300 USDC.*Recipient0x\w{40}Part 3 of 5 runs.* 20\d\d.* to .*Part 5 of 5 runs/,
  )
  await dialog.getByRole('button', { name: 'Confirm' }).click()
  await expect(app.orders).toContainText('1 due now · 4 to come')
  const parts = (await sandbox.orders(wallet.address)).toSorted((a, b) => a.validTo - b.validTo)
  const start = parts[0].validFrom
  expect(parts.map(({ validFrom, validTo }) => [validFrom - start, validTo - start])).toEqual(
    [0, 1, 2, 3, 4].map((hour) => [hour * 3600, hour * 3600 + 3599]),
  )

  const signatures = wallet.calls(SIGN).length
  await app.orders.getByRole('button', { name: 'Cancel order' }).click()
  await expect(app.orders).toContainText('5 stopped')
  expect(wallet.calls(SIGN)).toHaveLength(signatures + 1)
})

test('an orderbook that does not echo the start time gets no second part', async ({
  page,
  liveApp: app,
  live,
  wallet,
}) => {
  await app.box.fill('buy $10 of WETH with USDC every day for 30 days on Base')
  await expect(app.form).toContainText('An ordinary wallet signs each part, up to 12.')
  await page.getByRole('button', { name: 'Use 12 larger parts' }).click()
  await expect(app.form).toContainText('25 USDC every 2 days 12 hours, for 30 days')

  live.tamper(/GET \/api\/v1\/orders\/0x\w+$/, (order) => Object.assign(order, { validFrom: undefined }))
  await app.reviewButton.click()
  await app.confirmButton.click()
  await expect(app.review).toContainText('The orderbook did not keep the start time, so nothing more was signed.')
  expect(wallet.calls(SIGN)).toHaveLength(1)
})
