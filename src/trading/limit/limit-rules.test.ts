import fc from 'fast-check'
import { expect, it } from 'vitest'
import { impliedPrice } from '../../intent/implied-price.ts'
import { fromAtoms, toAtoms } from '../../market/amounts.ts'
import { significantDigits } from '../../market/ratio.ts'
import { proposalInput, token } from '../testing/fixtures.ts'
import { proposeLimit } from './limit-rules.ts'

it('two amounts whose price never ends are signed exactly, whichever side is fixed or priced', () => {
  const figure = fc.bigInt(1n, 10n ** 11n).map((atoms) => fromAtoms(atoms, { decimals: 6 }))
  const side = fc.constantFrom('sell', 'buy')
  const pair = fc.shuffledSubarray([token('USDC'), token('WETH'), token('WBTC')], { minLength: 2, maxLength: 2 })
  const property = fc.property(
    figure,
    figure,
    side,
    side,
    pair,
    (sell, buy, kind, limitPriceOf, [sellToken, buyToken]) => {
      const stated = { sellAmount: toAtoms(sell, sellToken), buyAmount: toAtoms(buy, buyToken) }
      const limitPrice = limitPriceOf === 'sell' ? impliedPrice(sell, buy, 'sell') : impliedPrice(buy, sell, 'buy')
      // A rounded price that ends in zeros looks like a typed one, and is honoured as such.
      fc.pre(significantDigits(limitPrice) >= 16)
      const trade = { sellToken, buyToken, kind, amount: stated[`${kind}Amount`] }
      const { terms } = proposeLimit(proposalInput({ trade, draft: { type: 'limit', limitPrice, limitPriceOf } }))
      expect(terms).toMatchObject(stated)
    },
  )
  fc.assert(property, {
    seed: 4280,
    numRuns: 300,
    examples: [['0.3', '2000', 'sell', 'sell', [token('WETH'), token('USDC')]]],
  })
})
