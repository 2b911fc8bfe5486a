import { afterAll, beforeEach, expect, test } from 'vitest'
import { writeRequestLink } from '../../../intent/request-link.ts'
import { startSandbox } from '../../../sandbox/testing/start-sandbox.ts'
import { awaitFacts } from '../../../trading/plan/await-facts.ts'
import { readAccount } from '../../../trading/plan/read-account.ts'
import { token as findToken } from '../../../trading/testing/fixtures.ts'
import { createTrader } from '../../../trading/testing/trader.ts'
import { openTab } from '../../testing/open-tab.ts'

const token = (symbol) => findToken(symbol, 8453)
const SEND = 'eth_sendTransaction'
const SIGN = 'eth_signTypedData_v4'

const tab = openTab()
const { createOutboxStore } = await import('../../state/outbox.ts')
const { currentRoute } = await import('../../state/route.ts')
const { dropRow, tickHolding } = await import('./edits.ts')
const { getReviewed } = await import('./get-reviewed.ts')
const { paceFacts } = await import('./pace-facts.ts')
const { placeBasket } = await import('./place-basket.ts')
const { prepareBasket } = await import('./prepare-basket.ts')
const { QuoteMoved } = await import('./recheck.ts')

const sandbox = await startSandbox()
afterAll(() => sandbox.close())
const store = createOutboxStore('practice')

let trader = {}
beforeEach(async () => {
  trader = await createTrader(sandbox)
})

const open = (...orders) => tab.follow(writeRequestLink(orders.map((order) => ({ ...order, chain: 'base' }))))
const share = (words) => trader.toDraft(words, { amountUnit: 'percent' })
const limit = (words, limitPrice) => trader.toDraft(words, { type: 'limit', limitPrice, limitPriceOf: 'sell' })
const listSold = async () => (await trader.orders()).map(({ sellAmount }) => sellAmount).sort()

/** The wallet gives `answer` to its prompt of that number and method, and works as usual before and after. */
function failAt(method, number, answer = Object.assign(new Error('No'), { code: 4001 })) {
  let count = 0
  trader.overrides[method] = (_, usual) => (++count === number ? Promise.reject(answer) : usual())
}

async function review({ holdings = [] } = {}) {
  const { venue, owner, signer } = trader
  const route = currentRoute()
  const stated = { orders: route.orders, memo: route.basket, entries: store.get(), holdings }
  const account = { kind: { data: await readAccount(signer) }, orders: await trader.orders(), schedules: { data: [] } }
  const basket = await awaitFacts(venue, {
    owner,
    account,
    importedTokens: holdings.map((holding) => holding.token).filter(({ origin }) => origin === 'contract'),
    fetchers: { tokenList: async (_, url) => ({ url, tokens: [], failed: false }) },
    derive: (facts) => prepareBasket(stated, facts),
  })
  const orders = getReviewed({ ...basket, route, venue, owner }, store.get())
  const reviewed = { orders, steps: basket.plan?.steps, openedAt: Date.now(), store, onProgress() {} }
  return { ...basket, orders, confirm: () => placeBasket(signer, reviewed) }
}

test('a run that stopped halfway is finished after a reload, with the shares that were first reviewed', async () => {
  open(share('sell 50 USDC WETH'), share('sell 25 USDC DAI'), share('sell 25 USDC COW'))
  failAt(SIGN, 2)
  await expect((await review()).confirm()).rejects.toMatchObject({ code: 'Declined' })
  await trader.controls.runSolver()
  expect(await trader.balance('USDC')).toBe(5_000_000_000n)

  tab.reload()
  const rest = await review()
  expect(rest.rows.map(({ sent }) => !!sent)).toEqual([true, false, false])
  await rest.confirm()
  expect(await listSold()).toEqual([2_500_000_000n, 2_500_000_000n, 5_000_000_000n])
  expect(trader.prompts.filter(({ method }) => method === SEND)).toHaveLength(1)
  expect((await review()).orders).toEqual([])
})

test('two like orders are both placed, and a second tab’s review places neither again', async () => {
  open(trader.toDraft('sell 100 DAI WETH'), trader.toDraft('sell 100 DAI WETH'))
  const [here, elsewhere] = [await review(), await review()]
  await here.confirm()
  expect(await elsewhere.confirm()).toMatchObject({ duplicate: expect.anything() })
  expect(await trader.orders()).toHaveLength(2)
})

test('the same link, opened afresh after half a run, takes a tick for the order that was placed', async () => {
  const orders = [trader.toDraft('sell 100 DAI WETH'), trader.toDraft('sell 200 DAI COW')]
  open(...orders)
  failAt(SIGN, 2)
  await expect((await review()).confirm()).rejects.toThrow()
  open(...orders)
  const levels = (await review()).orders.map(({ guards }) => guards.map(({ id, level }) => `${id} ${level}`))
  expect(levels).toEqual([['repeat acknowledge'], []])
})

test('dropping a row does not move the record of those that were sent', async () => {
  open(...[100, 200, 300].map((amount) => trader.toDraft(`sell ${amount} DAI WETH`)))
  dropRow('0')
  failAt(SIGN, 2)
  await expect((await review()).confirm()).rejects.toThrow()
  tab.reload()
  expect((await review()).orders.map(({ prepared }) => prepared.draft.amount)).toEqual(['300'])
})

test('a ladder of the native coin wraps once, however often it is taken up', async () => {
  open(limit('sell 1 ETH USDC', '3500'), limit('sell 1 ETH USDC', '4000'))
  const before = await trader.balance('WETH')
  failAt(SIGN, 1)
  await expect((await review()).confirm()).rejects.toThrow()
  tab.reload()
  await (await review()).confirm()
  expect([(await trader.balance('WETH')) - before, await listSold()]).toEqual([
    2n * 10n ** 18n,
    [10n ** 18n, 10n ** 18n],
  ])
})

test('neither an unwrap that was sent nor a deposit in doubt is planned again', async () => {
  open(trader.toDraft('sell 1 WETH ETH'), trader.toDraft('sell 1 ETH USDC'), trader.toDraft('sell 100 DAI WETH'))
  failAt(SEND, 2, new Error('context canceled'))
  await expect((await review()).confirm()).rejects.toMatchObject({ code: 'OutcomeUnknown' })
  tab.reload()
  const { rows } = await review()
  expect(rows.map(({ sent }) => sent)).toEqual(['wrapped', expect.objectContaining({ isUnconfirmed: true }), undefined])
})

test('a stale quote is asked for just before its own signature, and one that has moved stops the run there', async () => {
  open(trader.toDraft('sell 100 DAI WETH'), trader.toDraft('sell 100 DAI AERO'))
  const { orders, confirm } = await review()
  for (const { prepared } of orders) prepared.quote.staleAt = 0
  await trader.controls.setPrice(token('AERO').address, '5')
  await expect(confirm()).rejects.toBeInstanceOf(QuoteMoved)
  expect((await trader.orders()).map(({ buyToken }) => buyToken)).toEqual([token('WETH').address])
})

test('dust is what the orderbook’s quote says is small and worth its costs, whatever the price feed says', async () => {
  const amounts = { DAI: 5n * 10n ** 18n, USDT: 50n * 10n ** 6n, COW: 10n ** 12n, WETH: 10n ** 15n, USDC: 10n ** 6n }
  const holdings = []
  for (const [symbol, atoms] of Object.entries(amounts)) {
    await trader.controls.setBalance(trader.owner, token(symbol).address, atoms)
    holdings.push({ token: token(symbol), atoms, dollars: { numerator: 1n, denominator: 1n } })
  }
  holdings.push({ token: { ...token('AERO'), origin: 'contract' }, atoms: 1n })
  open({ ...share('sell 100 * USDC'), underUsd: '10', except: ['WETH'] })
  const getReasons = ({ rows }) =>
    Object.fromEntries(rows.map(({ holding, leftOut }) => [holding.token.symbol, leftOut]))
  expect(getReasons(await review({ holdings }))).toEqual({
    DAI: undefined,
    USDT: expect.stringMatching(/worth \$50\.00, which is not under \$10/),
    COW: expect.stringMatching(/cost/),
    WETH: 'You asked to keep it.',
    AERO: expect.stringMatching(/no token list/),
  })

  tickHolding(token('USDT'), true)
  tickHolding(token('DAI'), false)
  expect(location.href).toContain('except=WETH%2CDAI')
  await (await review({ holdings })).confirm()
  expect(await listSold()).toEqual([amounts.USDT])
})

test('the orderbook is asked one thing at a time, and never again what it has answered', () => {
  const answers = { a: { data: 1 }, b: { error: new Error() } }
  function listWanted(isPaused) {
    const wanted = []
    function get(_kind, name, isWanted = true) {
      if (isWanted) wanted.push(name)
      return answers[name] ?? {}
    }
    const facts = paceFacts({ get }, { isPaused })
    for (const name of ['a', 'b', 'c', 'd']) facts.get('quote', name)
    facts.get('funds', 'balance')
    return wanted
  }
  expect([listWanted(false), listWanted(true)]).toEqual([['c', 'balance'], ['balance']])
})
