import { expect, it } from 'vitest'
import { NETWORKS } from '../../market/networks.ts'
import { findNetworks, getRelatedTokens } from './alternatives.ts'

it.each([
  [8453, 'WBTC', ['cbBTC']],
  [1, 'BTC.B', ['WBTC', 'cbBTC']],
  [8453, 'USDT0', ['USDT']],
  [9745, 'WBTC', []],
  [8453, 'ARB', []],
])('on %i, the tokens related to %s are %j', (chainId, symbol, related) => {
  expect(getRelatedTokens(chainId, symbol).map((token) => token.symbol)).toEqual(related)
})

it.each([
  ['AVAX', 'USDC', [43114]],
  ['ARB', undefined, [42161]],
  ['ARB', 'AVAX', [42161]],
  ['WBTC', 'GMX', [42161]],
  ['GNO', 'USDC', [100]],
  ['PEPE', 'USDC', []],
])('%s against %s is offered on %j', (symbol, other, chainIds) => {
  expect(findNetworks(NETWORKS, symbol, other).map(({ id }) => id)).toEqual(chainIds)
})
