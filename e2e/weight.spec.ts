import { gzipSync } from 'node:zlib'
import { expect, type Page } from '@playwright/test'
import { createGate } from './support/gate.ts'
import { test } from './support/test.ts'

/** The budget is 330 kB, and is missed (docs/performance.md). This keeps the miss from growing unseen. */
const MOST_BYTES = 370_000

/** Gzipped bytes of every script that the browser has received so far, whatever asked for it. */
function weighScripts(page: Page) {
  const sizes: Promise<number>[] = []
  page.on('response', (response) => {
    if (/javascript/.test(response.headers()['content-type'] ?? ''))
      sizes.push(response.body().then((body) => gzipSync(body).length))
  })
  return async () => (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0)
}

async function scriptsNamedByPage(url: string): Promise<string[]> {
  const html = await (await fetch(url)).text()
  return [...html.matchAll(/(?:src|href)="([^"]+\.js)"/g)].map(([, path]) => new URL(path, url).href)
}

test('the box works from 108 kB of script, and a signed swap takes under 370 kB', async ({
  page,
  app,
  live,
  wallet,
  sandbox,
}) => {
  await sandbox.fund(wallet.address)
  const weight = weighScripts(page)
  const later = createGate()
  // All that the HTML asks for counts, preloads too. The box must work without anything else.
  const early = await scriptsNamedByPage(live.url)
  await page.route(/\.js$/, async (route) => {
    if (!early.includes(route.request().url())) await later.pass()
    await route.fallback()
  })
  await page.addInitScript(() => addEventListener('focusin', () => performance.mark('box'), { once: true }))
  await live.goto('/')
  await app.box.fill('swap 100 USDC for ETH on Base')
  await expect(page).toHaveURL(/intent=swap%20100%20USDC/)
  await page.waitForFunction((urls) => urls.every((url) => performance.getEntriesByName(url).length), early)
  const untilBox = await weight()

  later.release()
  await app.connect(wallet)
  await app.place('swap 100 USDC for ETH on Base')
  await expect(app.status('Filled')).toBeVisible()
  const untilSigned = await weight()
  // The box takes the focus as it appears. Nothing that was held back may have been asked for before that.
  const askedBeforeBox = await page.evaluate(() => {
    const [box] = performance.getEntriesByName('box')
    const requests = performance.getEntriesByType('resource').filter(({ startTime }) => startTime < box.startTime)
    return requests.map(({ name }) => name).filter((name) => name.endsWith('.js'))
  })
  expect(askedBeforeBox.sort()).toEqual(early.sort())

  console.log(`Gzipped script: ${untilBox} bytes until the box works, ${untilSigned} through a signed swap.`)
  expect(untilBox).toBeLessThanOrEqual(108_000)
  expect(untilSigned).toBeLessThanOrEqual(MOST_BYTES)
  const hosts = new Set(live.requests.map(({ url }) => new URL(url).host))
  expect(['api.cow.fi', 'coins.llama.fi', 'files.cow.fi', 'mainnet.base.org']).toEqual(
    expect.arrayContaining([...hosts]),
  )
})

test('a swap in Practice stays within the same 370 kB', async ({ page, app }) => {
  const weight = weighScripts(page)
  const scripts: Promise<string>[] = []
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()))
  await page.goto('/')
  await app.place('swap 100 USDC for ETH on Base')
  const untilSigned = await weight()
  console.log(`Gzipped script in Practice: ${untilSigned} bytes through a signed swap.`)
  // Neither the bridge's client nor another language.
  expect((await Promise.all(scripts)).join().match(/FLEX_INPUT|intercambi/)?.[0]).toBeUndefined()
  expect(untilSigned).toBeLessThanOrEqual(MOST_BYTES)
})
