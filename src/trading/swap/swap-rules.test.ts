import { describe, expect, it } from 'vitest'
import { inWords, saying } from '../../messages/testing/saying.ts'
import { describeProposal } from '../order/describe.ts'
import { OWNER, proposalInput, token } from '../testing/fixtures.ts'
import { proposeSwap } from './swap-rules.ts'

const SELL_WETH = {
  trade: { kind: 'sell', amount: 10n ** 18n, sellToken: token('WETH'), buyToken: token('USDC') },
  quote: { sellAmount: 999000000000000000n, buyAmount: 2997000000n, feeAmount: 1000000000000000n, protocolFeeBps: 0 },
}

const WORKED_EXAMPLES = [
  {
    ...SELL_WETH,
    slippageBps: 50,
    signed: { sellAmount: 1000000000000000000n, buyAmount: 2982015000n },
    expected: 2997000000n,
    fees: [],
    sentence: 'Sell 1 WETH for at least 2,982.015 USDC on Ethereum',
  },
  {
    trade: { kind: 'sell', amount: 1000000000n, sellToken: token('USDC'), buyToken: token('WETH') },
    quote: { sellAmount: 998750000n, buyAmount: 332850083333333333n, feeAmount: 1250000n, protocolFeeBps: 2 },
    volumeBps: 25,
    slippageBps: 50,
    signed: { sellAmount: 1000000000n, buyAmount: 330356666457291668n },
    expected: 332016750208333334n,
    fees: [66583333333333n, 833333124999999n],
    sentence: 'Sell 1,000 USDC for at least 0.330356666457291668 WETH on Ethereum',
  },
  {
    trade: { kind: 'buy', amount: 10n ** 18n, sellToken: token('USDC'), buyToken: token('WETH') },
    quote: { sellAmount: 3000000000n, buyAmount: 10n ** 18n, feeAmount: 2500000n, protocolFeeBps: 0 },
    slippageBps: 50,
    signed: { sellAmount: 3017512500n, buyAmount: 1000000000000000000n },
    expected: 3002500000n,
    fees: [],
    sentence: 'Buy 1 WETH for at most 3,017.5125 USDC on Ethereum',
  },
  {
    trade: { kind: 'buy', amount: 10n ** 21n, sellToken: token('USDC'), buyToken: token('DAI') },
    quote: { sellAmount: 1000030037n, buyAmount: 10n ** 21n, feeAmount: 1234567n, protocolFeeBps: 0.3 },
    volumeBps: 10,
    slippageBps: 30,
    signed: { sellAmount: 1005271397n, buyAmount: 1000000000000000000000n },
    expected: 1002264604n,
    fees: [30037n, 1000000n],
    sentence: 'Buy 1,000 DAI for at most 1,005.271397 USDC on Ethereum',
  },
]

describe('a swap’s amounts', () => {
  it.each(WORKED_EXAMPLES)(
    '$sentence',
    ({ trade, quote, volumeBps, slippageBps, signed, expected, fees, sentence }) => {
      const operator = { partnerFee: volumeBps && { recipient: OWNER, volumeBps } }
      const proposal = proposeSwap(proposalInput({ trade, quote, operator, draft: { slippageBps } }))
      expect(proposal.terms).toMatchObject(signed)
      expect(proposal.estimate[trade.kind === 'sell' ? 'buyAmount' : 'sellAmount']).toBe(expected)
      expect(proposal.estimate.costs.map(({ amount }) => amount)).toEqual([quote.feeAmount, ...fees])
      expect(inWords(describeProposal(proposal))).toBe(sentence)
    },
  )
})

describe('automatic slippage', () => {
  it('is 0.5% and half the network cost', () => {
    expect(proposeSwap(proposalInput(SELL_WETH)).terms.details.slippage).toEqual({ bps: 55, automatic: true })
  })

  it('stops at 2.5% however large the cost, and says so', () => {
    const quote = { ...SELL_WETH.quote, sellAmount: 25n * 10n ** 16n, feeAmount: 75n * 10n ** 16n }
    const { terms, notes } = proposeSwap(proposalInput({ ...SELL_WETH, quote }))
    expect(terms.details.slippage.bps).toBe(250)
    expect(notes).toEqual([saying('stops at 2.5%')])
  })
})

it.each([
  [{ expirySeconds: 119 }, 'between 2 minutes and 3 hours'],
  [{ expirySeconds: 10_801 }, 'between 2 minutes and 3 hours'],
  [{ slippageBps: 10_000 }, 'Slippage cannot be over 50%'],
])('refuses %j', (draft, message) => {
  expect(() => proposeSwap(proposalInput({ ...SELL_WETH, draft }))).toThrow(saying(message))
})

it('gives the native coin’s transaction at least ten minutes', () => {
  const trade = { ...SELL_WETH.trade, sellToken: token('ETH') }
  expect(() => proposeSwap(proposalInput({ ...SELL_WETH, trade, draft: { expirySeconds: 599 } }))).toThrow(
    saying('between 10 minutes'),
  )
})
