import { expect, test } from 'vitest'
import { toAtoms } from '../../market/amounts.ts'
import { networkBySlug } from '../../market/networks.ts'
import { parseRatio } from '../../market/ratio.ts'
import { token } from '../testing/fixtures.ts'
import { getSoldThere, isEnough } from './find-funds.ts'

test.each([
  ['arbitrum', 'USDC', 'ETH', 'USDC'],
  ['polygon', 'ETH', 'USDC', 'WETH'],
  ['polygon', 'ETH', 'WETH', undefined],
  ['arbitrum', 'USDC', 'AERO', undefined],
  ['optimism', token('WETH', 8453).address, 'USDC', undefined],
  ['sepolia', 'USDC', 'ETH', undefined],
])('on %s, %s for %s would sell %s', (slug, sellToken, buyToken, symbol) => {
  expect(getSoldThere(networkBySlug(slug), { type: 'market', sellToken, buyToken })?.symbol).toBe(symbol)
})

test.each([
  ['USDC', 56, '100', '100', true],
  ['USDC', 56, '99.9', '100', false],
  ['USDC', 1, '100', '100', true],
  ['ETH', 1, '1', '1', false],
  ['ETH', 1, '0.000001', '0', false],
])('%s on chain %i: holding %s for a sale of %s is %s', (symbol, chainId, held, needed, expected) => {
  const sold = token(symbol, chainId)
  expect(isEnough({ token: sold, atoms: toAtoms(held, sold) }, parseRatio(needed))).toBe(expected)
})
