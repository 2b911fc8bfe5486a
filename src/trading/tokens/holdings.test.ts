import { afterAll, expect, it, vi } from 'vitest'
import { networkBySlug } from '../../market/networks.ts'
import { toDecimal } from '../../market/ratio.ts'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { practiceDeployment } from '../deployment.ts'
import { createVenue } from '../venue.ts'
import { readHoldings } from './holdings.ts'
import { listedToken } from './testing/listed-token.ts'

const sandbox = await startSandbox()
afterAll(sandbox.close)
const owner = `0x${'12'.repeat(20)}`

it('finds a holding past a call that fails, in its contract’s decimals', { timeout: 60_000 }, async () => {
  const controls = sandbox.controls(8453)
  const address = await controls.createToken({ symbol: 'NINE', name: 'Nine', decimals: 9, usd: '1' })
  await controls.setBalance(owner, address, 2_500_000_000n)
  const venue = createVenue(practiceDeployment(networkBySlug('base'), {}, sandbox.url))
  const absent = Array.from({ length: 410 }, (_, serial) => listedToken('NONE', serial))
  const tokens = [...absent, listedToken('NINE', 0, { address, decimals: 18 })]
  const request = vi.spyOn(venue.rpc, 'request').mockRejectedValueOnce(new Error('Out of gas.'))

  const { held, isComplete } = await readHoldings(venue, { owner, tokens })
  expect(held.map(([token, units]) => [token, toDecimal(units, 18)])).toEqual([[address, '2.5']])
  expect(isComplete).toBe(false)
  expect(request).toHaveBeenCalledTimes(3)

  await expect(readHoldings(venue, { owner, tokens, signal: AbortSignal.abort() })).rejects.toThrow()
  expect(request).toHaveBeenCalledTimes(3)
})
