import { expect } from '@playwright/test'
import { zeroHash } from 'viem'
import { coreTokens, isNative } from '../../src/market/tokens.ts'
import { test } from '../support/test.ts'
import { percentile, report } from './figures.ts'

const ORDERS = 2000
const OPEN = 50
const MINUTE_MS = 60_000

/** The sandbox, like CoW, lets few orders rest at once, so this history is made up. Its open orders lie all through it. */
function madeUpHistory(owner: string) {
  const tokens = coreTokens(8453).filter((token) => !isNative(token))
  const now = Math.floor(Date.now() / 1000)
  return Array.from({ length: ORDERS }, (_, index) => {
    const isOpen = index % (ORDERS / OPEN) === 0
    const turn = isOpen ? index / (ORDERS / OPEN) : index
    const [sell, buy] = [tokens[turn % tokens.length], tokens[(turn + 1) % tokens.length]]
    const [sellAmount, buyAmount] = [`1${'0'.repeat(sell.decimals - 2)}`, `9000${'0'.repeat(buy.decimals)}`]
    return {
      uid: `0x${index.toString(16).padStart(8, '0').repeat(14)}`,
      owner,
      receiver: owner,
      sellToken: sell.address,
      buyToken: buy.address,
      sellAmount,
      buyAmount,
      kind: 'sell',
      partiallyFillable: true,
      creationDate: new Date((now - 600 * (index + 1)) * 1000).toISOString(),
      validTo: now + 86_400,
      appData: zeroHash,
      fullAppData: '{"metadata":{"orderClass":{"orderClass":"limit"}}}',
      signingScheme: 'eip712',
      status: isOpen ? 'open' : 'fulfilled',
      executedSellAmountBeforeFees: isOpen ? '0' : sellAmount,
      executedBuyAmount: isOpen ? '0' : buyAmount,
    }
  })
}

/** Runs in the page: the time between frames while the list scrolls from top to bottom. */
async function scrollFrames(): Promise<number[]> {
  const frames: number[] = []
  let last = await new Promise(requestAnimationFrame)
  for (let step = 1; step <= 120; step++) {
    scrollTo({ top: (document.body.scrollHeight * step) / 120, behavior: 'instant' })
    const now = await new Promise(requestAnimationFrame)
    frames.push(now - last)
    last = now
  }
  return frames
}

/** Runs in the page: the time from each change of a filter to the frame after it. */
async function filterTimes(select: HTMLSelectElement): Promise<number[]> {
  const times: number[] = []
  for (let turn = 1; turn <= 3 * select.length; turn++) {
    const start = performance.now()
    select.selectedIndex = turn % select.length
    select.dispatchEvent(new Event('change', { bubbles: true }))
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
    times.push(performance.now() - start)
  }
  return times
}

test('desk: 50 open orders among 2,000', async ({ page, app, live, wallet, sandbox }) => {
  const history = madeUpHistory(wallet.address)
  const all = async () => [...(await sandbox.orders(wallet.address)), ...history]
  live.intercept(/\/account\//, async ({ url }) => {
    // The history is Base's. The other networks are asked too, and have none.
    if (!url.includes('/base/')) return { status: 200, body: [] }
    const [offset, limit] = ['offset', 'limit'].map((key) => Number(new URL(url).searchParams.get(key)))
    return { status: 200, body: (await all()).slice(offset, offset + limit) }
  })
  live.intercept(/by_uids$/, async ({ body }) => ({
    status: 200,
    body: (await all()).filter(({ uid }) => (body as string[]).includes(uid)).map((order) => ({ order })),
  }))
  const askedAt: number[] = []
  live.intercept('orderbook', (_request, forward) => {
    askedAt.push(Date.now())
    return forward()
  })

  await sandbox.fund(wallet.address)
  await sandbox.setSolver({ paused: true })
  await live.goto('/#/8453/swap')
  await app.connect(wallet)
  await expect(page).toHaveTitle(/^50 orders waiting/, { timeout: MINUTE_MS })
  await app.place('swap 100 USDC for ETH on Base')
  const placedAt = Date.now()
  await page.waitForTimeout(MINUTE_MS)
  const inMinuteFrom = (start: number) => askedAt.filter((at) => at >= start && at < start + MINUTE_MS).length
  const busiest = Math.max(...askedAt.map(inMinuteFrom))

  const frames = await page.evaluate(scrollFrames)
  await app.orders.getByRole('button', { name: 'Filter' }).click()
  await expect(app.orders).toContainText(`${ORDERS + 1} orders`)
  const filtering = await app.orders.getByLabel('Status').evaluate(filterTimes)

  report('Orderbook requests, minute after placing', inMinuteFrom(placedAt), '')
  report('Orderbook requests, busiest minute', busiest, '', { under: 60 })
  report('Frame while scrolling, median', percentile(frames, 50), 'ms')
  report('Frame while scrolling, p95', percentile(frames, 95), 'ms')
  report('Filter change to next frame, median', percentile(filtering, 50), 'ms', { under: 100 })
})
