import fc from 'fast-check'
import { checksumAddress } from '../../market/address.ts'
import { CHAIN_SLUGS } from '../../market/networks.ts'
import { ratio, toDecimal } from '../../market/ratio.ts'
import { SYMBOLS } from '../symbols.ts'

const decimal = (most = 10n ** 9n) =>
  fc
    .tuple(fc.bigInt(1n, most), fc.integer({ min: 0, max: 9 }))
    .map(([digits, places]) => toDecimal(ratio(digits, 10n ** BigInt(places)), places))
const address = fc
  .bigInt(1n, 2n ** 160n - 1n)
  .map((value) => checksumAddress(`0x${value.toString(16).padStart(40, '0')}`))
const symbol = fc.constantFrom(...SYMBOLS)
const token = fc.oneof({ arbitrary: symbol, weight: 9 }, { arbitrary: address, weight: 1 })
const side = fc.constantFrom('sell', 'buy')
const seconds = fc
  .tuple(fc.integer({ min: 1, max: 90 }), fc.constantFrom(1, 60, 3600, 86_400))
  .map(([n, unit]) => n * unit)
const time = fc.integer({ min: 0, max: 2 ** 32 - 1 })
const parts = fc.integer({ min: 2, max: 100 })
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true })
const maybe = (arbitrary) => fc.option(arbitrary, { nil: {}, freq: 3 })
const merged = (...arbitraries) => fc.tuple(...arbitraries).map((pieces) => Object.assign({}, ...pieces))

const amount = fc.oneof(
  fc.record({ amount: decimal(), amountUnit: fc.constantFrom('token', 'usd'), amountSide: side }),
  fc.record({ amount: decimal(100n), amountUnit: fc.constant('percent'), amountSide: fc.constant('sell') }),
)
const price = fc.record({ limitPrice: decimal(), limitPriceOf: side, limitPriceUnit: fc.constantFrom('token', 'usd') })
const settings = some({
  chain: fc.constantFrom(...CHAIN_SLUGS),
  slippageBps: fc.integer({ min: 0, max: 5000 }),
  expirySeconds: seconds,
  recipient: fc.oneof(address, fc.constantFrom('alice.eth', 'pay.bob-2.eth', '0xabc.eth')),
})

/** Any state of the form, however unfinished. */
export const anyDraft = merged(
  fc.record({ type: fc.constantFrom('market', 'limit', 'twap') }),
  some({ sellToken: fc.oneof(token, fc.constantFrom('*', 'USD+', 'A/B?', '牛来')), buyToken: token }),
  fc.oneof(amount, some({ amountSide: side, amountUnit: fc.constantFrom('token', 'usd', 'percent') })),
  fc.oneof(price, some({ limitPriceOf: side, limitPriceUnit: fc.constantFrom('token', 'usd') })),
  some({ parts, intervalSeconds: seconds, durationSeconds: seconds }),
  some({
    buyChain: fc.constantFrom(...CHAIN_SLUGS),
    except: fc.array(token, { minLength: 1, maxLength: 3 }),
    underUsd: decimal(),
    keep: decimal(),
    priceOffsetBps: fc.integer({ min: -9_999, max: 1_000_000 }),
    startsInSeconds: seconds,
    startsAt: time,
    expiresAt: time,
  }),
  settings,
)

export const anyOptions = some({
  fillOrKill: fc.constant(true),
  offsetFrom: decimal(),
  protectionBps: fc.integer({ min: 0, max: 10_000 }),
})

const schedule = fc.oneof(
  some({ parts }),
  some({ durationSeconds: seconds }),
  fc.tuple(parts, seconds).map(([n, gap]) => ({ parts: n, intervalSeconds: gap, durationSeconds: n * gap })),
)

/** Drafts that a sentence can state: a token is named, and so is whichever one an amount or a price refers to. */
export const statableDraft = merged(
  fc.oneof(fc.record({ sellToken: token, buyToken: token }), some({ sellToken: token, buyToken: token })),
  maybe(amount),
  fc.oneof(
    fc.constant({ type: 'market' }),
    merged(fc.constant({ type: 'limit' }), maybe(price)),
    merged(fc.constant({ type: 'twap' }), schedule, maybe(price)),
  ),
  settings,
).filter(
  (draft) =>
    draft.sellToken !== draft.buyToken &&
    [draft.amountSide, draft.limitPriceOf].every((of) => !of || draft[`${of}Token`]) &&
    (draft.limitPriceUnit !== 'token' || (draft.sellToken && draft.buyToken)),
)
