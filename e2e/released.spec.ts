import { expect } from '@playwright/test'
import { getPlayAccount } from '../released/probes/agent-tools.ts'
import { probeCommand } from '../released/probes/command.ts'
import { findBreaks, RELEASES, readCapture } from '../released/releases.ts'
import { spawnCli, startServer } from './support/server.ts'
import { test } from './support/test.ts'

const REWORDED = {
  // Every number that is too large is now called so.
  'The link asks for more than 100% of a balance, so the amount was left out.': 'too large: it asks for more than 100%',
}

for (const release of RELEASES) {
  test.describe(`as in release ${release}`, () => {
    test('the command has its flags, settings and files', async () => {
      const today = await probeCommand({ spawnCli, startServer }, test.info().outputPath('operator.json'))
      expect(findBreaks(readCapture(release, 'command'), today)).toEqual([])
    })

    test('what a link cannot do is named on the page', async ({ page }) => {
      for (const [link, { problems }] of Object.entries(readCapture(release, 'links'))) {
        // Such a link now swaps across networks.
        if (problems.length === 0 || link.includes('targetChainId')) continue
        await page.goto(link)
        for (const problem of problems)
          await expect(page.getByRole('main'), link).toContainText(REWORDED[problem] ?? problem)
      }
    })

    test('stored data opens whole', async ({ page, context, app, live, wallet, sandbox }) => {
      const stored = readCapture(release, 'browser')
      const account = getPlayAccount('a wallet')
      const getStored = (name) => JSON.parse(stored.localStorage[`plainswap.${name}`]).data
      const getUnposted = (mode) => getStored(`${mode}.outbox`).find(({ unposted }) => unposted).unposted
      const button = (name) => page.getByRole('button', { name })
      const waitForPost = async () =>
        (
          await page.waitForRequest((request) => request.method() === 'POST' && request.url().endsWith('/orders'))
        ).postDataJSON()

      async function expectImported(symbol) {
        await button('Token to buy').click()
        await expect(
          page.getByRole('dialog').getByRole('button', { name: new RegExp(`^Remove ${symbol}`) }),
        ).toBeVisible()
        await page.keyboard.press('Escape')
      }

      // The browser and the orderbook are as they were left, a moment later.
      await page.clock.setSystemTime(stored.time + 5_000)
      await context.addInitScript(() => Object.defineProperty(Notification, 'permission', { value: 'granted' }))
      await context.route('**/api/v1/orders', (route) => route.abort())
      live.intercept(/\/account\//, () => ({ status: 200, body: stored.orders }))
      for (const body of stored.orders) live.intercept(`GET /api/v1/orders/${body.uid}`, () => ({ status: 200, body }))
      await sandbox.fund(account.address)
      Object.assign(wallet, { account, isAuthorised: true })
      await page.goto('/health')
      await page.evaluate((stored) => {
        Object.assign(localStorage, stored.localStorage)
        Object.assign(sessionStorage, stored.sessionStorage)
        history.replaceState(stored.history.state, '', `/${stored.history.hash}`)
      }, stored)
      const [posted] = await Promise.all([waitForPost(), page.reload()])

      expect(posted).toEqual(getUnposted('live'))
      await expect(button(/^Live$/)).toHaveAttribute('aria-pressed', 'true')
      await expect(button(/^Your wallet/)).toContainText(wallet.address.slice(-4))
      const unlisted = getStored('live.outbox').filter(({ uid }) => !stored.orders.some((order) => order.uid === uid))
      for (const { summary, refusal = '' } of unlisted) {
        await expect(app.orders.getByRole('listitem').filter({ hasText: summary })).toContainText(refusal)
      }
      await expect(app.orders).toContainText('could still fill it in the next minute')
      await button(/^Filter/).click()
      await expect(page.getByRole('checkbox', { name: /^Notify me/ })).toBeChecked()

      const { doubts, typed } = stored.history.state
      await expect(page.getByRole('main')).toContainText(doubts[0])
      await expect(app.form).toContainText(typed.slippageBps.error)
      await expect(button(/^Advanced/)).toContainText('1 hook')
      await button(/^Settings/).click()
      await expect(page.getByRole('textbox', { name: 'Slippage' })).toHaveValue(typed.slippageBps.text)
      await expect(page.getByRole('checkbox', { name: /^Approve without limit/ })).toBeChecked()
      await expectImported('REAL')

      await app.reviewSentence('sell 3 WETH at 4400 USDC on Base')
      await expect(app.review).toContainText('You signed this same trade')
      await page.keyboard.press('Escape')

      await page.goto(`/${stored.orderLink}`)
      await expect(page.getByRole('dialog', { name: 'Order details' })).toContainText(`Owner${wallet.address}`)
      await page.keyboard.press('Escape')

      await page.goto('/#/swap')
      await button(/^Practice$/).click()
      await expect(button(/^Practice wallet/)).toContainText(stored.safe.slice(-4))
      await expect(button('Network: Base')).toBeVisible()
      await expectImported('PLAY')
      await button(/^Practice wallet/).click()
      const [practicePosted] = await Promise.all([waitForPost(), button(/^Ordinary account/).click()])
      expect(practicePosted).toEqual(getUnposted('practice'))
    })
  })
}
