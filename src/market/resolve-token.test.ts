import { getAddress } from 'viem'
import { expect, it } from 'vitest'
import { inWords } from '../messages/testing/saying.ts'
import { checksumAddress, NATIVE_ADDRESS, parseAddress } from './address.ts'
import { NETWORKS } from './networks.ts'
import { getLinkName, getSpelling, resolveToken, substitutionNotes } from './resolve-token.ts'
import { coreTokens } from './tokens.ts'

const listed = (symbol, digit) => ({
  chainId: 1,
  symbol,
  name: symbol,
  decimals: 18,
  address: `0x${digit.repeat(40)}`,
  origin: 'list',
})

it.each([
  [137, 'ETH', 'WETH'],
  [137, 'MATIC', 'POL'],
  [8453, 'BTC', 'cbBTC'],
  [57073, 'USDT', 'USD₮0'],
  [100, 'DAI', 'xDAI'],
  [43114, 'WETH', 'WETH.e'],
])('on %i, %s is %s, and the substitution is reported', (chainId, asked, symbol) => {
  expect(resolveToken(chainId, asked)).toMatchObject({ token: { symbol }, standsInFor: asked })
})

it.each([
  [100, 'DAI', 'On Gnosis, DAI is traded as xDAI.'],
  [8453, 'USDC.E', 'On Base, USDC.e is traded as USDbC (Bridged USD Coin).'],
])('on %i, the note for %s spells each token its own way, once', (chainId, asked, note) => {
  expect(substitutionNotes(resolveToken(chainId, asked)).map(inWords)).toEqual([note])
})

it('knows the spelling of every core token, and leaves other symbols alone', () => {
  for (const { symbol } of NETWORKS.flatMap(({ id }) => coreTokens(id)))
    expect(getSpelling(symbol.toUpperCase())).toBe(symbol)
  expect(['PEPE', 'Linea'].map(getSpelling)).toEqual(['PEPE', 'Linea'])
})

it('leaves a choice to the person', () => {
  expect(resolveToken(1, 'BTC')).toMatchObject({ candidates: [{ symbol: 'WBTC' }, { symbol: 'cbBTC' }] })
  expect(resolveToken(1, 'moo', [listed('MOO', '1'), listed('Moo', '2')]).status).toBe('ambiguous')
})

it('lets no listed token take a core token’s symbol', () => {
  expect(resolveToken(1, 'ETH', [listed('ETH', '1')]).token.address).toBe(NATIVE_ADDRESS)
  expect(resolveToken(56, 'ETH').token.address).toBe('0x2170Ed0880ac9A755fd29B2688956BD959F933F8')
})

it('finds every core token again from its link name, and holds it checksummed', () => {
  for (const token of NETWORKS.flatMap(({ id }) => coreTokens(id))) {
    expect(resolveToken(token.chainId, getLinkName(token))).toEqual({ status: 'found', token })
    expect([checksumAddress(token.address), getAddress(token.address)]).toEqual([token.address, token.address])
  }
})

it('refuses an address whose letter case shows a typo', () => {
  expect(parseAddress('0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB49')).toBeUndefined()
})
