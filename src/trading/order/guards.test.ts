import { expect, it } from 'vitest'
import { COW_CONTRACTS } from '../../market/contracts.ts'
import { ratio } from '../../market/ratio.ts'
import { saying } from '../../messages/testing/saying.ts'
import { proposeLimit } from '../limit/limit-rules.ts'
import { proposeSwap } from '../swap/swap-rules.ts'
import { OWNER, proposalInput, token } from '../testing/fixtures.ts'
import { proposeTwap } from '../twap/propose-twap.ts'
import { getGuards } from './guards.ts'
import { valueTwice } from './valuation.ts'

const DOLLAR_EACH = { sell: ratio(1n), buy: ratio(1n) }
const MILLION = 1_000_000n
const PROPOSERS = { market: proposeSwap, limit: proposeLimit, twap: proposeTwap }

/** Sells 1,000,000 USDC for USDT. `out` and `fee` are whole dollars. */
function guards({
  out = MILLION,
  fee = 0n,
  draft = {},
  prices = DOLLAR_EACH,
  secondPrices = {},
  receiver,
  recipientFromLink,
  replaced,
  buyToken = token('USDT'),
}) {
  const type = draft.type ?? 'market'
  const parts = type === 'twap' ? 4n : 1n
  const trade = { kind: 'sell', amount: MILLION * MILLION, sellToken: token('USDC'), buyToken, receiver }
  const [sellAmount, buyAmount, feeAmount] = [MILLION - fee, out, fee].map((dollars) => (dollars * MILLION) / parts)
  const input = proposalInput({ trade, draft, quote: { sellAmount, buyAmount, feeAmount, protocolFeeBps: 0 } })
  const proposal = PROPOSERS[type](input)
  return getGuards({
    deployment: input.deployment,
    proposal,
    ...valueTwice(proposal, prices, secondPrices),
    owner: OWNER,
    replaced,
    recipientFromLink,
  })
}

it.each([
  [970_100n, undefined],
  [970_000n, 'warn'],
  [900_100n, 'warn'],
  [900_000n, 'type'],
  [750_100n, 'type'],
  [750_000n, 'block'],
])('getting $%i for $1,000,000 takes: %s', (out, level) => {
  expect(guards({ out }).map((guard) => guard.level)).toEqual(level ? [level] : [])
})

it.each([{ type: 'market' }, { type: 'twap' }, { type: 'limit', limitPrice: '0.001' }])(
  'blocks a ruinous %j, and states the loss in dollars',
  (draft) => {
    expect(guards({ out: 1000n, draft })[0]).toMatchObject({
      level: 'block',
      message: saying('lose $999,000.00'),
    })
  },
)

it('names costs when they are the cause', () => {
  expect(guards({ fee: 120_000n, out: 880_000n })).toMatchObject([
    { level: 'type', message: saying('Costs take $120,000.00 (12%)') },
  ])
})

it.each([
  ['blocks when the orderbook has no prices', { out: 1000n, prices: {} }, 'block'],
  [
    'blocks with half of the prices from each source',
    { out: 1000n, prices: { sell: ratio(1n) }, secondPrices: { buy: ratio(1n) } },
    'block',
  ],
  [
    'blocks when the orderbook’s prices agree with its own bad quote',
    { out: 1000n, prices: { sell: ratio(1n), buy: ratio(1000n) } },
    'block',
  ],
  ['does not lift a block', { out: 1000n, secondPrices: { sell: ratio(1n), buy: ratio(1000n) } }, 'block'],
  ['does not stand in for the orderbook without a tick', { prices: {} }, 'acknowledge'],
  ['adds nothing when it agrees', {}, undefined],
])('a second source of prices %s', (_, changes, level) => {
  expect(guards({ secondPrices: DOLLAR_EACH, ...changes }).map((guard) => guard.level)).toEqual(level ? [level] : [])
})

it('needs the typed word when no source has prices, and still blocks a limit far below the quote', () => {
  expect(guards({ prices: {} })).toMatchObject([{ id: 'unknownLoss', level: 'type' }])
  expect(guards({ prices: {}, draft: { type: 'limit', limitPrice: '0.5' } })[1]).toMatchObject({ level: 'block' })
})

it('warns that a limit just below the market fills at once', () => {
  expect(guards({ draft: { type: 'limit', limitPrice: '0.99' } })).toMatchObject([
    { level: 'warn', message: saying('at once') },
  ])
  expect(guards({ draft: { type: 'limit', limitPrice: '1.4' } })).toEqual([])
  expect(guards({ draft: { type: 'limit', limitPrice: '11' } })).toMatchObject([{ level: 'acknowledge' }])
})

it('treats slippage as a possible loss', () => {
  expect([299, 300, 1000, 2500].map((slippageBps) => guards({ draft: { slippageBps } })[0]?.level)).toEqual([
    undefined,
    'warn',
    'type',
    'block',
  ])
})

it('shows a recipient in full, needs a tick for one from a link, and blocks dead ends', () => {
  const friend = `0x${'2'.repeat(40)}`
  expect(guards({ receiver: OWNER, recipientFromLink: true })).toEqual([])
  expect(guards({ receiver: friend })).toMatchObject([{ level: 'warn', message: saying(friend) }])
  expect(guards({ receiver: friend, recipientFromLink: true })).toMatchObject([{ level: 'acknowledge' }])
  for (const receiver of [`0x${'0'.repeat(40)}`, token('DAI').address, COW_CONTRACTS.settlement]) {
    expect(guards({ receiver })).toMatchObject([{ level: 'block' }])
  }
})

it.each([
  ['MOO', 'list', undefined],
  ['MOO', 'contract', 'on no token list'],
  ['USDT', 'list', 'not the usual USDT'],
])('a token called %s from a %s is flagged as: %s', (symbol, origin, words) => {
  const buyToken = { ...token('USDT'), symbol, origin, address: `0x${'3'.repeat(40)}` }
  expect(guards({ buyToken })).toMatchObject(words ? [{ level: 'acknowledge', message: saying(words) }] : [])
})

it('notices when the order to replace has filled in the meantime', () => {
  const levelsAt = (status, sellAmount, executedSellAmountBeforeFees) =>
    guards({ replaced: { kind: 'sell', status, sellAmount, executedSellAmountBeforeFees } }).map(({ level }) => level)
  const whole = MILLION * MILLION
  expect(levelsAt('open', whole + 5n, 5n)).toEqual([])
  expect(levelsAt('open', whole + 5n, 6n)).toEqual(['acknowledge'])
  expect(levelsAt('fulfilled', whole, whole)).toEqual(['block'])
})
