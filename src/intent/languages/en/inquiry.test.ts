import { expect, test } from 'vitest'
import { readRequest } from '../../read-request.ts'
import { READ_OPTIONS } from '../../testing/read-sentence.ts'

function read(text) {
  const { request, entities, warnings } = readRequest(text, READ_OPTIONS)
  expect([request.kind, warnings]).toEqual(['trade', []])
  return { quoteOnly: request.quoteOnly, dryRun: entities.find(({ type }) => type === 'dryRun')?.raw }
}

test.each([
  'how much DAI would 3 WETH get me on Linea?',
  'quote 1 ETH to USDC',
  'rfq: sell 150 weth for usdc',
  'What would it cost in ETH to buy 5,000 CRV?',
  'What is 2 ETH worth in USDC?',
  'If I sold all my AERO for USDC, how much would I receive?',
  'Check the swap rate for 3 wstETH into weETH',
  'Which DEX gives the best rate for 1 ETH to USDC?',
  'Find all routes from USDC to WETH',
  'best rate for 1,000 EURC to USDC?',
])('a question: %s', (text) => {
  expect(read(text)).toEqual({ quoteOnly: true })
})

test.each([
  ['dry run: trade 90 OP for USDT', 'dry run'],
  ['simulate selling 2 ETH for USDC', 'simulate'],
  ['Preview a swap of 0.2 ETH into USDC on Ink', 'Preview'],
  ["swap 100 USDC for ETH but don't execute it yet", "don't execute"],
])('a dry run: %s', (text, dryRun) => {
  expect(read(text)).toEqual({ quoteOnly: true, dryRun })
})

test.each([
  'can you swap 100 USDC for ETH?',
  'Route 4,000 USDC to USDT through the cheapest path on Polygon',
  'Find the best route and swap 10,000 USDC into USDe.',
  'swap 1 ETH for USDC and tell me how much I got',
  'Sell 5,500 LQTY, then buy LUSD with what it brings.',
  "I'd like 500 ARB. Get them with USDT when the price drops to $0.28.",
  'Limit order, 150 AAVE to USDT, price 410 USDT per AAVE',
])('an order: %s', (text) => {
  expect(read(text)).toEqual({})
})
