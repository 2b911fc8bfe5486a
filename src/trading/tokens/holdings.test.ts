import { afterAll, expect, it, vi } from 'vitest'
import { fromAtoms } from '../../market/amounts.ts'
import { networkBySlug } from '../../market/networks.ts'
import { toDecimal } from '../../market/ratio.ts'
import { coreTokens } from '../../market/tokens.ts'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { practiceDeployment } from '../deployment.ts'
import { createVenue } from '../venue.ts'
import { readHoldings } from './holdings.ts'
import { getTotalWorth, readPortfolio } from './portfolio.ts'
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
  expect(held.map(({ token, atoms }) => [token.address, fromAtoms(atoms, token)])).toEqual([[address, '2.5']])
  expect(isComplete).toBe(false)
  expect(request).toHaveBeenCalledTimes(3)

  await expect(readHoldings(venue, { owner, tokens, signal: AbortSignal.abort() })).rejects.toThrow()
  expect(request).toHaveBeenCalledTimes(3)
})

it('values a portfolio by the feed alone, and keeps the balances when the feed is down', async () => {
  const holder = `0x${'34'.repeat(20)}`
  const tokens = coreTokens(8453)
  const addressOf = (symbol) => tokens.find((token) => token.symbol === symbol).address
  await sandbox.controls(8453).setBalance(holder, addressOf('WETH'), 10n ** 17n)
  await sandbox.controls(8453).setBalance(holder, addressOf('USDC'), 500_000_000n)
  const deployment = practiceDeployment(networkBySlug('base'), {}, sandbox.url)
  const read = (changes) => readPortfolio(createVenue({ ...deployment, ...changes }), { owner: holder, tokens })
  const getRows = ({ holdings }) =>
    holdings.map(({ token, dollars }) => [token.symbol, dollars && toDecimal(dollars, 2)])

  const portfolio = await read({ orderbookUrl: undefined })
  expect(getRows(portfolio)).toEqual([
    ['USDC', '500'],
    ['WETH', '300'],
  ])
  expect(toDecimal(getTotalWorth(portfolio.holdings), 2)).toBe('800')
  expect(getRows(await read({ priceFeedUrl: `${sandbox.url}/8453/missing` }))).toEqual([
    ['WETH', undefined],
    ['USDC', undefined],
  ])
})
