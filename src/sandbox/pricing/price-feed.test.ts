import { zeroAddress } from 'viem'
import { afterAll, expect, test } from 'vitest'
import { NATIVE_ADDRESS } from '../../market/address.ts'
import { MULTICALL3 } from '../../market/contracts.ts'
import { startSandbox } from '../testing/start-sandbox.ts'
import { tokenOn } from '../testing/trader.ts'

const sandbox = await startSandbox()
afterAll(sandbox.close)

test('the feed prices what it knows by the chain’s clock, with or without liquidity', async () => {
  const controls = sandbox.controls(100)
  const cow = tokenOn(100, 'COW').toLowerCase()
  await controls.setPrice(cow, '0.25')
  await controls.setLiquidity(cow, false)
  const now = await controls.advanceTime(86_400)
  const asked = [cow, zeroAddress, NATIVE_ADDRESS, MULTICALL3, 'cow'].map((token) => `xdai:${token}`)
  const { coins } = await (await fetch(`${controls.root}/prices/current/${asked},base:${cow}`)).json()
  expect(coins).toEqual({
    [`xdai:${cow}`]: { symbol: 'COW', decimals: 18, price: 0.25, confidence: 0.99, timestamp: expect.any(Number) },
    [`xdai:${zeroAddress}`]: expect.objectContaining({ price: 1 }),
  })
  expect(coins[`xdai:${cow}`].timestamp).toBeGreaterThanOrEqual(now)
})
