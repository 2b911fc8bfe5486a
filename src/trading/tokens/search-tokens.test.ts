import { expect, it } from 'vitest'
import { saying } from '../../messages/testing/saying.ts'
import { indexTokens, searchTokens } from './search-tokens.ts'
import { listedToken } from './testing/listed-token.ts'

const cafe = listedToken('CAFE', 1, { name: 'Café Crème' })
const moon = listedToken('MOON', 2)
const moose = listedToken('MOOSE', 3)
const twins = [listedToken('TWIN', 4), listedToken('twin', 5)]
const namesakes = [listedToken('GLD', 6, { name: 'Gold' }), listedToken('XAU', 7, { name: 'Gold' })]
const impostors = [listedToken('USDC', 8), listedToken('BTC', 9), listedToken('BITCOIN', 11)]
const index = indexTokens(8453, [cafe, moon, moose, listedToken('MOO', 10), ...twins, ...namesakes, ...impostors])
const symbols = (text, held) => searchTokens(index, text, held).matches.map(({ symbol }) => symbol)

it.each([
  ' cafe\n',
  '$CAFE',
  '“cafe”',
  'ＣＡＦＥ',
  'ca\u200Bfe',
  'creme café',
  cafe.address,
  ` ${cafe.address.toUpperCase()}\u00A0`,
  cafe.address.slice(2),
  `https://basescan.org/token/${cafe.address}#code`,
])('finds the token from %j', (text) => {
  expect(searchTokens(index, text)).toMatchObject({ matches: [cafe], obvious: cafe })
})

it('puts an exact symbol first, then holdings', () => {
  const held = new Set([moose.address])
  expect(symbols('moo')).toEqual(['MOO', 'MOON', 'MOOSE'])
  expect(symbols('moo', held)).toEqual(['MOO', 'MOOSE', 'MOON'])
  expect(symbols('', held).slice(0, 2)).toEqual(['MOOSE', 'ETH'])
  expect(symbols('0x8335')).toEqual(['USDC'])
})

it('keeps a core token above one that takes its symbol, even a held one', () => {
  const held = new Set(impostors.map(({ address }) => address))
  expect(searchTokens(index, 'usdc', held).matches[0].origin).toBe('core')
  expect(symbols('btc', held).slice(0, 2)).toEqual(['cbBTC', 'BTC'])
  expect(symbols('bitcoin', held).slice(0, 2)).toEqual(['cbBTC', 'BITCOIN'])
  expect(searchTokens(index, 'Ethereum').obvious.symbol).toBe('ETH')
})

it.each(['', 'twin', 'twi', 'usdc', 'btc', 'bitcoin', 'gold'])('sees no obvious choice in %j', (text) => {
  const { matches, obvious } = searchTokens(index, text)
  expect(matches.length).toBeGreaterThan(1)
  expect(obvious).toBeUndefined()
})

it('takes an address as the choice between duplicates, and says what is wrong with a bad one', () => {
  expect(searchTokens(index, twins[1].address).obvious).toBe(twins[1])
  expect(searchTokens(index, cafe.address.slice(0, -1)).problem).toEqual(saying(/has 39/))
  expect(searchTokens(index, `0x${'ab'.repeat(32)}`).problem).toEqual(saying(/has 64/))
  expect(searchTokens(index, '0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02914').problem).toEqual(saying(/typo/))
})
