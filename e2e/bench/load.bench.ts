import { once } from 'node:events'
import { writeFile } from 'node:fs/promises'
import { type AddressInfo, createServer } from 'node:net'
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
async function firstVisit(browser: Browser, url: string, mode: string) {
  const page = await browser.newPage()
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Network.enable')
  await devtools.send('Network.emulateNetworkConditions', SLOW_NETWORK)
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 })
  await page.addInitScript(markMilestones)
  const settings = JSON.stringify({ version: 1, data: { mode: mode.toLowerCase() } })
  await page.addInitScript((text) => localStorage.setItem('plainswap.settings', text), settings)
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

/** Live reaches the sandbox through the operator's settings, which must name the port before the server starts. */
async function startServerForBothModes() {
  const probe = createServer()
  await once(probe.listen(0, '127.0.0.1'), 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  const root = `http://127.0.0.1:${port}/sandbox/8453`
  const operator = {
    tokenLists: [],
    priceFeedUrl: root,
    networks: { base: { orderbookUrl: root, rpcUrls: [`${root}/rpc`] } },
  }
  await writeFile('.cache/bench-operator.json', JSON.stringify(operator))
  return startServer(['--port', String(port)], { PLAINSWAP_CONFIG: '.cache/bench-operator.json' })
}

function printWaterfall(requests: PerformanceResourceTiming[]) {
  for (const { name, startTime, responseEnd } of requests) {
    const times = [startTime, responseEnd].map((time) => time.toFixed(0).padStart(6)).join('')
    console.log(`  ${times} ms  ${new URL(name).pathname}`)
  }
}

test('load: a first visit by link, at 1.6 Mbit/s, 150 ms and 4x CPU slowdown', async ({ browser }) => {
  const server = await startServerForBothModes()
  try {
    // Not counted: it starts the sandbox's chain.
    await firstVisit(browser, server.url, 'Practice')
    const visits = { Live: [], Practice: [] }
    for (let round = 0; round < VISITS; round++) {
      for (const [mode, made] of Object.entries(visits)) made.push(await firstVisit(browser, server.url, mode))
    }
    for (const [mode, made] of Object.entries(visits)) {
      const [boxes, quotes] = ['box', 'quote'].map((name) => made.map((visit) => visit[name] / 1000))
      report(`${mode}, usable box`, percentile(boxes, 50), 's', { under: 1.5 })
      report(`${mode}, first quote`, percentile(quotes, 50), 's', { under: 3.5 })
      if (process.env.WATERFALL) printWaterfall(made.at(-1).requests)
    }
  } finally {
    await server.stop()
  }
})
