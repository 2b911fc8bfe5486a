// What a page on another origin can see of the sandbox's conditions.
import { expect } from '@playwright/test'
import { test } from './fixtures.ts'

test('a page meets each kind of 429 as it would at CoW, and still reaches the price feed', async ({
  page,
  live,
  sandbox,
}) => {
  await live.goto('/health')
  const { address } = sandbox.token('WETH')
  const url = `https://api.cow.fi/base/api/v1/token/${address}/native_price`
  // Far above the limit, so that the block holds however slowly the rest runs.
  await sandbox.setConditions({ rateLimit: 'readable' })
  await Promise.all(Array.from({ length: 150 }, () => fetch(`${sandbox.url}/api/v1/token/${address}/native_price`)))

  const seen = []
  for (const rateLimit of ['readable', 'unreadable', 'opaque'] as const) {
    await sandbox.setConditions({ rateLimit })
    const look = (url: string) =>
      fetch(url).then(
        ({ status, headers }) => [status, headers.has('retry-after')],
        () => 'failed',
      )
    seen.push(await page.evaluate(look, url))
  }
  expect(seen).toEqual([[429, true], [429, false], 'failed'])
  expect(await sandbox.orders(address)).toEqual([])

  const feed = `https://coins.llama.fi/prices/current/base:${address}`
  const { coins } = await page.evaluate((url) => fetch(url).then((response) => response.json()), feed)
  expect(coins[`base:${address}`].price).toBe(3000)
  expect(live.requests.map(({ status }) => status)).toEqual([429, 429, 429, 200])
  expect(live.requests.at(-1)).toMatchObject({ service: 'prices', chainId: 8453, name: 'GET /prices/current' })

  await sandbox.undoChanges()
  expect(await sandbox.conditions()).toMatchObject({ rateLimit: 'off', refused: 0 })
})
