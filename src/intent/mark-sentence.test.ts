import { expect, test } from 'vitest'
import { markSentence } from './mark-sentence.ts'
import { readSentence } from './read-sentence.ts'

test.each([
  'swap 100 USDC for ETH on Base',
  'sell half my WETH at 3300 USDC',
  'buy $10 of ETH with USDC every day for 7 days on Base',
  'please convert 2.5k DAI into WBTC on Arbitrum, with 0.5% slippage',
])('the first marks on “%s” are those of the full reader', (text) => {
  expect(markSentence(text)).toEqual(readSentence(text).entities)
})
