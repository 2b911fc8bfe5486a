import { type Browser, test } from '@playwright/test'
import { startServer } from '../support/server.ts'
import { percentile, report } from './figures.ts'

const VISITS = 5
const LINK = '/#/8453/swap/USDC/ETH?sellAmount=100'
const SLOW_NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 }

/** Runs in the page: marks the frame that first shows the box, and the one that first shows a quote. */
function markMilestones() {
  const waiting = new Map<string, () => unknown>([
    ['box', () => document.querySelector('textarea')],
    ['quote', () => document.querySelector<HTMLInputElement>('#buy-amount')?.value],
  ])
  new MutationObserver(() => {
    for (const [name, isShown] of waiting) {
      if (isShown() && waiting.delete(name)) requestAnimationFrame(() => performance.mark(name))
    }
  }).observe(document, { childList: true, subtree: true, attributes: true })
}

/** With an empty cache. Nothing is routed through the test, which would bypass the throttle. */
async function firstVisit(browser: Browser, url: string) {
  const page = await browser.newPage()
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Network.enable')
  await devtools.send('Network.emulateNetworkConditions', SLOW_NETWORK)
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 })
  await page.addInitScript(markMilestones)
  await page.goto(url + LINK)
  await page.waitForFunction(() => performance.getEntriesByName('quote').length, null, {
    polling: 500,
    timeout: 60_000,
  })
  const entries = await page.evaluate(() => performance.getEntries().map((entry) => entry.toJSON()))
  await page.close()
  const at = (mark: string) => entries.find(({ name }) => name === mark).startTime
  return { box: at('box'), quote: at('quote'), requests: entries.filter(({ responseEnd }) => responseEnd) }
}

test('load: a first visit by link, at 1.6 Mbit/s, 150 ms and 4x CPU slowdown', async ({ browser }) => {
  const server = await startServer()
  try {
    // Not counted: it starts the sandbox's chain.
    await firstVisit(browser, server.url)
    const visits = []
    while (visits.length < VISITS) visits.push(await firstVisit(browser, server.url))
    const medianSeconds = (name: string) =>
      percentile(
        visits.map((visit) => visit[name]),
        50,
      ) / 1000
    report('Usable box', medianSeconds('box'), 's', { under: 1.5 })
    report('First quote', medianSeconds('quote'), 's', { under: 3.5 })
    if (!process.env.WATERFALL) return
    for (const { name, startTime, responseEnd } of visits.at(-1).requests) {
      console.log(
        `  ${startTime.toFixed(0).padStart(6)}${responseEnd.toFixed(0).padStart(6)} ms  ${new URL(name).pathname}`,
      )
    }
  } finally {
    await server.stop()
  }
})
