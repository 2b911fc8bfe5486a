import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect } from '@playwright/test'
import { getMimeType } from 'hono/utils/mime'
import { test as base } from './support/test.ts'

const SUB_PATH = '/apps/swap/'
const SWAP = 'swap 100 USDC for ETH on Base'

/** Files under a sub-path and nothing else. Each release is the build with every chunk under a new name. */
async function startStaticHost() {
  const host = {
    url: '',
    release: 1,
    /** The release that a page load gets, as from a replica or cache that lags. */
    stalePage: undefined as number | undefined,
    lost: undefined as RegExp | undefined,
    pageLoads: 0,
    close: () => server.close().closeAllConnections(),
  }
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, host.url)
    const isPageLoad = request.headers['sec-fetch-dest'] === 'document'
    if (isPageLoad) host.pageLoads++
    const release = (isPageLoad && host.stalePage) || host.release
    const asked = pathname.slice(SUB_PATH.length) || 'index.html'
    const [, stem, askedRelease, extension] = /^(.+)\.r(\d)(\.\w+)$/.exec(asked) ?? []
    const name = stem ? stem + extension : asked
    const isKept = !stem || [release, host.stalePage].includes(Number(askedRelease))
    const isServed = request.method === 'GET' && pathname.startsWith(SUB_PATH) && isKept && !host.lost?.test(asked)
    const text = isServed && (await readFile(`dist/web/${name}`, 'utf8').catch(() => undefined))
    if (!text) return response.writeHead(404).end('Not found')
    response.writeHead(200, { 'content-type': getMimeType(name), 'cache-control': 'no-store' })
    response.end(text.replace(/(-[\w-]{8})\.(js|css)(?=["'`])/g, `$1.r${askedRelease ?? release}.$2`))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  host.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`
  return host
}

const test = base.extend<{ host: Awaited<ReturnType<typeof startStaticHost>> }>({
  // `live` forwards the orderbook and RPCs, whichever origin asks.
  async host({ live: _live }, use) {
    const host = await startStaticHost()
    await use(host)
    host.close()
  },
})

test('a static host under a sub-path fills an order, and a redeploy waits for the wallet', async ({
  page,
  app,
  host,
  wallet,
  sandbox,
}) => {
  await sandbox.fund(wallet.address)
  await page.goto(host.url)
  await app.connect(wallet)
  await app.place(SWAP)
  await expect(app.status('Filled')).toBeVisible()

  const signing = wallet.hold('eth_signTypedData_v4')
  await app.reviewSentence('swap 50 USDC for ETH on Base')
  await app.confirmButton.click()
  await signing.reached
  host.release = 2
  const noticed = page.waitForResponse(host.url)
  // Under the dialog, this stands for any part that loads by itself while the wallet is open.
  await app.orders.getByRole('button', { name: 'Repeat' }).dispatchEvent('click')
  await (await noticed).finished()
  await expect(app.review).toBeVisible()
  expect(host.pageLoads).toBe(1)

  const reloaded = page.waitForEvent('load')
  signing.release()
  await reloaded
  await expect(app.status('Filled')).toHaveCount(2)
  expect([host.pageLoads, page.url().startsWith(`${host.url}#/8453/`)]).toEqual([2, true])
})

test('a tab whose chunks are gone reloads with its trade, and never in a loop', async ({ page, app, host }) => {
  const picker = page.getByRole('dialog', { name: /^Choose a token/ })
  const openPicker = () => page.getByRole('button', { name: 'Token to sell' }).click()
  async function expectReloadWithTrade() {
    await Promise.all([page.waitForEvent('load'), openPicker()])
    await expect(app.box).toHaveValue(SWAP)
    await expect(app.sellAmount).toHaveValue('100')
    await expect(app.buyAmount).not.toHaveValue('')
  }
  async function expectOfferToReload() {
    const [checked] = await Promise.all([page.waitForResponse(host.url), openPicker()])
    await checked.finished()
    await page.getByRole('button', { name: 'Reload the page' }).click({ trial: true })
  }
  await page.goto(host.url)
  await app.box.fill(SWAP)
  await expect(app.buyAmount).not.toHaveValue('')

  await test.step('a rollout hands the old page back', async () => {
    Object.assign(host, { release: 2, stalePage: 1, lost: /token-dialog.*\.r1\./ })
    await expectReloadWithTrade()
    await expectOfferToReload()
    expect(host.pageLoads).toBe(2)
  })

  await test.step('a chunk is missing from the current build', async () => {
    Object.assign(host, { stalePage: undefined, lost: /token-dialog/ })
    await page.reload()
    await expectOfferToReload()
    expect(host.pageLoads).toBe(3)
  })

  await test.step('a whole new build', async () => {
    host.lost = undefined
    await page.reload()
    await expect(app.buyAmount).not.toHaveValue('')
    await page.waitForLoadState('networkidle')
    host.release = 3
    await expectReloadWithTrade()
    await openPicker()
    await expect(picker).toBeVisible()
    expect(host.pageLoads).toBe(5)
  })
})
