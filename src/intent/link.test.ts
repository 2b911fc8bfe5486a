import fc from 'fast-check'
import { expect, test } from 'vitest'
import { intentLink, readLink, writeLink } from './link.ts'
import { anyDraft, anyOptions } from './testing/arbitrary-drafts.ts'
import { openLink } from './testing/open-link.ts'

const USDC = '0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48'
const sold = (amount) => ({ amount, amountUnit: 'token', amountSide: 'sell' })
const bought = (amount) => ({ amount, amountUnit: 'token', amountSide: 'buy' })

test('a market swap is written as CoW Swap writes it', () => {
  const draft = { type: 'market', chain: 'base', sellToken: 'USDC', buyToken: 'ETH', ...sold('100') }
  expect(writeLink(draft)).toBe('/#/8453/swap/USDC/ETH?sellAmount=100')
})

test('any draft survives a link', () => {
  const survives = fc.property(anyDraft, anyOptions, (draft, options) => {
    expect(openLink(writeLink(draft, options))).toEqual({ draft, options, problems: [] })
  })
  fc.assert(survives, { seed: 1, numRuns: 500 })
})

test('any text is read as a link without a throw', () => {
  const part = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('/', '?', '%', '&', '1', 'limit', 'sellAmount='))
  const reads = fc.property(fc.array(part), fc.string(), (parts, search) => {
    expect(readLink({ hash: parts.join(''), search }).draft.type).toBeDefined()
  })
  fc.assert(reads, { seed: 2, numRuns: 500 })
})

test.each([
  ['/', {}],
  ['/?utm_source=x#/swap?ref=y&order=0x12', {}],
  ['/#/1/swap/weth/_?sellAmount=1.500', { chain: 'ethereum', sellToken: 'WETH', ...sold('1.5') }],
  [`/#/swap/_/${USDC.toLowerCase()}?buyAmount=5`, { buyToken: USDC, ...bought('5') }],
  ['/#/swap?sellAmount=1&buyAmount=2&orderKind=buy', bought('2')],
  ['/#/swap?sellAmount=&buyAmount=2', bought('2')],
  ['/#/swap/USD₮0?chain=gnosis_chain', { chain: 'gnosis', sellToken: 'USDT0' }],
  ['/?chain=arbitrum_one#/advanced-orders', { type: 'twap', chain: 'arbitrum' }],
  ['/#/100/limit-orders?chain=mainnet&targetChainId=100', { type: 'limit', chain: 'gnosis' }],
  [
    '/#/1/swap/ETH/USDC?targetChainId=8453',
    { chain: 'ethereum', sellToken: 'ETH', buyToken: 'USDC', buyChain: 'base' },
  ],
  ['/#/swap?targetChainId=42161', { buyChain: 'arbitrum' }],
  ['/#/swap?recipient=Alice.eth', { recipient: 'alice.eth' }],
])('%s opens', (path, draft) => {
  expect(openLink(path)).toEqual({ draft: { type: 'market', ...draft }, options: {}, problems: [] })
})

test("a limit link's two amounts become a price that is never worse than theirs", () => {
  expect(openLink('/#/limit?sellAmount=3&buyAmount=10').draft).toMatchObject({
    ...sold('3'),
    limitPrice: '3.33333333333333334',
    limitPriceOf: 'sell',
  })
  expect(openLink('/#/limit?sellAmount=10&buyAmount=3&orderKind=buy').draft).toMatchObject({
    ...bought('3'),
    limitPrice: '3.33333333333333333',
    limitPriceOf: 'buy',
  })
})

test.each([
  ['/#/324/swap/ETH/USDC?sellAmount=1', '324', {}],
  ['/#/swap/ETH/USDC?chain=solana', 'solana', {}],
  ['/#/1/yield/ETH/USDC', 'yield', { chain: 'ethereum' }],
  ['/#/swap/hooks/ETH', 'Hooks never come from a link', { sellToken: 'ETH' }],
  ['/#/1/swap/ETH/USDC?targetChainId=324', 'buys on network', { chain: 'ethereum', sellToken: 'ETH' }],
  ['/#/swap/0xA0b86991', 'token', {}],
  ['/#/swap?sellAmount=0', 'sell amount', {}],
  ['/#/swap?sellAmount=1,000', 'sell amount', {}],
  ['/#/swap?sellAmount=1&sellAmount=2', 'more than once', {}],
  ['/#/swap?sellPercent=101', '100%', {}],
  ['/#/swap?recipient=0x1234', 'recipient', {}],
  ['/#/swap?slippageBps=-1', 'slippage', {}],
  ['/#/v2/swap?buyChain=solana', 'solana', {}],
  ['/#/v2/swap?priceOffsetBps=-10000', 'distance from the market', {}],
  ['/#/v2/swap?except=ETH,0xA0b86991', 'token', { except: ['ETH'] }],
  ['/#/limit?limitPrice=5&limitPriceOf=both', 'priced side', { type: 'limit' }],
])('%s names its problem', (path, cause, draft) => {
  expect(openLink(path)).toEqual({
    draft: { type: 'market', ...draft },
    options: {},
    problems: [expect.stringContaining(cause)],
  })
})

test.each([
  [{ keep: '0.1' }, '/#/8453/v2/swap?keep=0.1'],
  [{ startsInSeconds: 60 }, '/#/8453/v2/swap?startsInSeconds=60'],
  [{ expiresAt: 9 }, '/#/8453/v2/swap?expiresAt=9'],
  [{ buyChain: 'gnosis' }, '/#/8453/v2/swap?buyChain=gnosis'],
  [{ type: 'limit', priceOffsetBps: -500 }, '/#/8453/v2/limit?priceOffsetBps=-500'],
  [{ sellToken: '*', except: ['ETH', 'COW'] }, '/#/8453/v2/swap/*?except=ETH%2CCOW'],
  [{ type: 'twap', startsAt: 9 }, '/#/8453/advanced?startsAt=9'],
])('%j is on a page that a release which would drop it does not have', (fields, link) => {
  expect(writeLink({ type: 'market', chain: 'base', ...fields })).toBe(link)
})

test('across networks, a recipient is one on the destination', () => {
  const open = (prefix) => openLink(`/#/1/swap?targetChainId=8453&recipient=${prefix}:0x${'22'.repeat(20)}`)
  expect(open('base')).toMatchObject({
    draft: { chain: 'ethereum' },
    options: { recipientChain: 'base' },
    problems: [],
  })
  expect(open('eth').problems).toEqual([expect.stringContaining('recipient was left out')])
})

test('a sentence is carried before or after the hash, and after wins', () => {
  const text = 'swap 50% of my ETH + more? #1 & co'
  expect(openLink(intentLink(text)).intent).toBe(text)
  expect(openLink('/?intent=buy+ETH').intent).toBe('buy ETH')
  expect(openLink('/?intent=before#/?intent=after').intent).toBe('after')
  expect(openLink(intentLink('a'.repeat(281)))).toMatchObject({
    intent: 'a'.repeat(280),
    problems: [expect.stringContaining('cut')],
  })
})
