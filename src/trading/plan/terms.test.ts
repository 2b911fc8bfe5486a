import fc from 'fast-check'
import { parseEther } from 'viem'
import { afterAll, describe, expect, test } from 'vitest'
import { ratio } from '../../market/ratio.ts'
import { saying } from '../../messages/testing/saying.ts'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { DAY, HOUR } from '../durations.ts'
import { buildOrder } from '../order/order.ts'
import { amountFromShare, spendable } from '../stated-amount.ts'
import { token } from '../testing/fixtures.ts'
import { createTrader } from '../testing/trader.ts'

const sandbox = await startSandbox()
afterAll(() => sandbox.close())

const SWAP = 'sell 100 USDC WETH'
const LIMIT = { type: 'limit', limitPrice: '0.0003' }
const SHARE = { amountUnit: 'percent' }
const WETH = token('WETH', 8453).address
const shared = await createTrader(sandbox)

const prepare = (trader, ...orders) => trader.prepareAll(orders.map((order) => trader.toDraft(...[order].flat())))

async function settle(trader, seconds = 0) {
  trader.venue.clock.set(await trader.controls.advanceTime(seconds))
  await trader.controls.runSolver()
  return (await trader.orders()).map(({ status }) => status)
}

test.each([
  [{ sellToken: '*' }, 'Name each token'],
  [{ except: ['ETH'] }, 'tokens to leave out'],
  [{ underUsd: '10' }, 'a limit on each holding'],
  [{ keep: '1' }, 'only with selling all the rest'],
  [{ ...SHARE, keep: '10000' }, 'leaves nothing to sell'],
  [{ priceOffsetBps: 100 }, 'a price that counts from the market'],
  [{ ...LIMIT, priceOffsetBps: 100 }, 'both a limit price and'],
  [{ startsAt: -60 }, 'start time has passed'],
  [{ startsAt: HOUR, startsInSeconds: 60 }, 'both a start time and a delay'],
  [{ startsInSeconds: 365 * DAY }, 'more than a year from now'],
  [{ startsInSeconds: HOUR, validUntil: HOUR }, 'no time after the start'],
  [{ startsInSeconds: HOUR, sellToken: 'ETH', amount: '1' }, 'happen at once'],
  [{ expiresAt: -60 }, 'expiry time has passed'],
  [{ expiresAt: DAY }, 'between 2 minutes and 3 hours after it starts'],
  [{ expiresAt: HOUR, startsInSeconds: DAY }, 'before it starts'],
  [{ expiresAt: HOUR, expirySeconds: 600 }, 'both an expiry time and a duration'],
  [{ ...LIMIT, expiresAt: 366 * DAY }, 'between 2 minutes and 365 days'],
  [{ type: 'twap', expiresAt: DAY }, 'cannot have a deadline'],
])('%j is refused with its reason', async (stated, reason) => {
  const fromNow = ['startsAt', 'expiresAt', 'validUntil'].filter((field) => field in stated)
  const times = Object.fromEntries(fromNow.map((field) => [field, shared.venue.clock.now() + stated[field]]))
  const { status, obstacle } = await prepare(shared, [SWAP, { ...stated, ...times }])
  expect([status, obstacle.problem]).toEqual(['blocked', saying(reason)])
})

describe('a later start', () => {
  test('holds back a swap, a sale of the native coin, a limit order and a schedule until their time', async () => {
    const trader = await createTrader(sandbox)
    const startsAt = trader.venue.clock.now() + 5 * HOUR
    const { plan, orders } = await prepare(
      trader,
      [SWAP, { startsInSeconds: 5 * HOUR }],
      ['sell 1 ETH USDC', { startsAt }],
      ['sell 100 DAI WETH', { ...LIMIT, startsAt, expirySeconds: HOUR }],
      ['sell 100 DAI USDC', { type: 'twap', parts: 2, startsInSeconds: 5 * HOUR }],
    )
    // Neither a permit, which would have expired, nor eth-flow.
    expect(plan.steps.map(({ type }) => type).slice(0, 5)).toEqual([
      'approve',
      'signOrder',
      'wrap',
      'approve',
      'signOrder',
    ])
    const [{ terms, estimate }] = plan.orders
    expect(Number(terms.buyAmount) / Number(estimate.buyAmount)).toBeCloseTo(0.9)
    expect(orders[0].notes).toEqual([saying('worst price: 10% worse')])

    const { uids } = await trader.run(plan.steps)
    const placed = await Promise.all(uids.map(trader.venue.orderbook.order))
    expect(placed.map(({ validFrom, validTo }) => validTo - validFrom)).toEqual([1800, 1800, HOUR, 3599, 3599])
    expect(placed[1].validFrom).toBe(startsAt)
    expect(await settle(trader, 5 * HOUR - 120)).toEqual(Array(5).fill('open'))
    expect((await settle(trader, 240)).sort()).toEqual([...Array(4).fill('fulfilled'), 'open'])
  })

  test('holds back a Safe’s order and its schedule', async () => {
    const trader = await createTrader(sandbox, { isSafe: true })
    const later = { startsInSeconds: HOUR }
    const { plan } = await prepare(trader, [SWAP, later], [SWAP, { ...later, type: 'twap', parts: 2 }])
    await trader.run(plan.steps)
    expect(await settle(trader, HOUR - 120)).toEqual(['open'])
    await settle(trader, 240)
    expect(await trader.balance('USDC')).toBe(9_850_000_000n)
  })

  test.each([{ startsInSeconds: HOUR }, { type: 'twap', parts: 2 }])(
    'with %j, an orderbook that would trade at once is found out before any prompt',
    async (draft) => {
      const trader = await createTrader(sandbox)
      await trader.controls.setConditions({ validFrom: 'ignored' })
      const error = await trader.place(SWAP, { draft }).catch((error) => error)
      await trader.controls.setConditions({ validFrom: 'honoured' })
      expect([error.code, trader.prompts, await trader.orders()]).toEqual(['StartIgnored', [], []])
    },
  )

  test('is not signed while the orderbook’s answer says neither', async () => {
    const trader = await createTrader(sandbox)
    const { steps } = await trader.prepare(SWAP, { draft: { startsInSeconds: HOUR } })
    await trader.controls.setLiquidity(WETH, false, 'InsufficientLiquidity')
    const error = await trader.run(steps).catch((error) => error)
    await trader.controls.setLiquidity(WETH, true)
    expect([error.code, trader.prompts]).toEqual(['StartUnchecked', []])
  })

  test('that the orderbook drops from a Safe’s order is never confirmed on chain', async () => {
    const trader = await createTrader(sandbox, { isSafe: true })
    const { orderbook } = trader.venue
    const { order } = orderbook
    orderbook.order = async (uid) => ({ ...(await order(uid)), validFrom: undefined })
    await expect(trader.place(SWAP, { draft: { startsInSeconds: HOUR } })).rejects.toMatchObject({
      code: 'StartDropped',
    })
    expect(trader.prompts).toEqual([])
  })
})

test('a deadline by the calendar is signed to the second, and not once it is too close', async () => {
  const trader = await createTrader(sandbox)
  const expiresAt = (await trader.controls.now()) + 3 * DAY
  const { proposal, steps } = await trader.prepare(SWAP, { draft: { ...LIMIT, expiresAt } })
  await trader.run(steps)
  expect(await trader.orders()).toMatchObject([{ validTo: expiresAt }])
  expect(await settle(trader)).toEqual(['fulfilled'])
  expect(() => buildOrder(trader.venue, proposal.terms, trader.owner, expiresAt - 60)).toThrow('expiryTooClose')
})

test('an offset becomes one price, which stays when the market moves, and fills there', async () => {
  const trader = await createTrader(sandbox)
  const above = { type: 'limit', priceOffsetBps: 1000, limitPriceOf: 'sell' }
  const below = { type: 'limit', priceOffsetBps: -500, limitPriceOf: 'buy', amountUnit: 'usd' }
  const { plan, orders } = await prepare(trader, ['sell 1 WETH USDC', above], ['buy 285 USDC WETH', below])
  expect(plan.orders.map(({ terms }) => [terms.sellAmount, terms.buyAmount])).toEqual([
    [parseEther('1'), 3_300_000_000n],
    [285_000_000n, parseEther('0.1')],
  ])
  expect(orders[0].notes[0]).toEqual(saying('fixed at 3,300 USDC per WETH: 10% above 3,000'))
  await trader.run(plan.steps)
  expect(await settle(trader)).toEqual(['open', 'open'])

  await trader.controls.setPrice(WETH, '3400')
  trader.venue.nativePrices.forget()
  const again = await prepare(trader, ['sell 1 WETH USDC', { ...above, offsetFrom: orders[0].fixedPrice.offsetFrom }])
  const statuses = await settle(trader)
  await trader.controls.setPrice(WETH, '3000')
  expect([again.plan.orders[0].terms.buyAmount, statuses.sort()]).toEqual([3_300_000_000n, ['fulfilled', 'open']])
})

describe('shares of a balance', () => {
  test('all but an amount leaves that amount, or the gas reserve if that is more', async () => {
    const trader = await createTrader(sandbox)
    await trader.place(SWAP, { draft: { ...SHARE, keep: '250.5' } })
    await settle(trader)
    expect(await trader.balance('USDC')).toBe(250_500_000n)
    const balance = await trader.balance('ETH')
    const sold = async (keep) =>
      (await prepare(trader, ['sell 100 ETH USDC', { ...SHARE, keep }])).orders[0].amount.atoms
    expect([await sold('1'), await sold('0.0000001')]).toEqual([
      balance - parseEther('1'),
      spendable(balance, token('ETH', 8453)),
    ])
  })

  test('in several orders they come to the whole, and no more', async () => {
    const trader = await createTrader(sandbox)
    await trader.controls.setBalance(trader.owner, token('USDC', 8453).address, 1_000_000_001n)
    const halves = ['sell 50 USDC WETH', 'sell 50 USDC DAI', 'sell 50 ETH DAI', 'sell 50 ETH COW'].map((one) => [
      one,
      SHARE,
    ])
    const { status, plan } = await prepare(trader, ...halves)
    expect(status).toBe('ready')
    await trader.run(plan.steps.filter(({ type }) => type !== 'depositOrder'))
    await settle(trader)
    expect(await trader.balance('USDC')).toBe(0n)
    const tooMuch = await prepare(trader, ['sell 60 DAI WETH', SHARE], ['sell 60 DAI USDC', SHARE])
    expect(tooMuch.obstacle.problem).toEqual(saying('more than 100% of your DAI'))
  })

  test('any two that make 100% sell exactly what can be spent', () => {
    const addsUp = fc.property(fc.bigInt(10n ** 17n, 10n ** 24n), fc.integer({ min: 1, max: 99 }), (balance, first) => {
      const sell = (percent, before) =>
        amountFromShare(`${percent}`, token('ETH'), balance, { before: ratio(BigInt(before)), total: ratio(100n) })
          .atoms
      expect(sell(first, 0) + sell(100 - first, first)).toBe(spendable(balance, token('ETH')))
    })
    fc.assert(addsUp, { seed: 1 })
  })
})

test('a ladder is counted against the places that the orderbook has left', async () => {
  const trader = await createTrader(sandbox)
  // Each ladder has its own amount: a like order, signed in the same second, would be the same order.
  const ladder = (length) =>
    Array.from({ length }, () => [`sell ${10 + length} USDC WETH`, { type: 'limit', limitPrice: '0.001' }])
  // The swap is open too, and takes no place.
  await trader.run((await prepare(trader, ...ladder(8), 'sell 100 DAI WETH')).plan.steps)
  trader.known.orders = await trader.orders()
  const tooLong = await prepare(trader, ...ladder(3))
  expect(tooLong.obstacle.problem).toEqual(saying('needs 3 places, and you have 2 free'))

  const { status, plan } = await prepare(trader, ...ladder(2))
  expect(status).toBe('ready')
  await trader.run(plan.steps)
  await expect(trader.run(tooLong.plan.steps.slice(0, 2))).rejects.toMatchObject({ code: 'TooManyLimitOrders' })
})
