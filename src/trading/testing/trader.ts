import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { networkById } from '../../market/networks.ts'
import { readBalances } from '../chain/balances.ts'
import { readFunds } from '../chain/funds.ts'
import { practiceDeployment } from '../deployment.ts'
import { awaitFacts } from '../plan/await-facts.ts'
import { getPayer } from '../plan/get-payer.ts'
import { planOrders } from '../plan/plan-orders.ts'
import { prepare as prepareRequest } from '../plan/prepare.ts'
import { readAccount } from '../plan/read-account.ts'
import { placeOnce, repeatGuard } from '../run/place-once.ts'
import { runSteps } from '../run/run-steps.ts'
import { TradeError } from '../trade-error.ts'
import { createVenue } from '../venue.ts'
import { createKeyWallet } from '../wallet/key-wallet.ts'
import { createSafeWallet } from '../wallet/safe-wallet.ts'
import { token } from './fixtures.ts'

/** A funded account on the sandbox that takes the same path as the page. Its solver runs only when asked. */
export async function createTrader(sandbox, { chainId = 8453, isSafe = false, operator = {} } = {}) {
  const controls = sandbox.controls(chainId)
  const getVenue = (id) => createVenue(practiceDeployment(networkById(id), operator, sandbox.url))
  const venue = getVenue(chainId)
  const account = privateKeyToAccount(generatePrivateKey())
  await Promise.all([controls.fund(account.address), controls.setSolver({ paused: true })])
  const shared = { chainId, getVenue: () => venue }
  const own = isSafe
    ? createSafeWallet({ ...shared, owner: account, safe: await controls.createSafe(account.address) })
    : createKeyWallet({ ...shared, account })

  /** By method: `(params, usual) => answer`. */
  const overrides = {}
  const prompts = []
  const wallet = {
    ...own,
    request({ method, params }) {
      if (/sign|send/i.test(method)) prompts.push({ method, params })
      const usual = (changed = params) => own.request({ method, params: changed })
      return overrides[method] ? overrides[method](params, usual) : usual()
    },
  }
  const dispatches = new Map()
  const outbox = {
    put: (dispatch) => dispatches.set(dispatch.uid, { ...dispatch, signedAt: Date.now() }),
    remove: (uid) => dispatches.delete(uid),
  }
  const signer = { venue, wallet, signal: new AbortController().signal }
  const owner = wallet.address

  /** What a test says of the account. Otherwise it is taken to have no other orders. No prices are asked for. */
  const known = {}
  async function withFacts(derive, { tokens = [], ...more } = {}) {
    const account = { kind: { data: await readAccount(signer) }, orders: [], schedules: { data: [] }, ...known }
    const fetchers = {
      tokenList: async (_, url) => ({ url, tokens: [], failed: false }),
      prices: async () => ({}),
      secondPrices: async () => ({}),
    }
    return awaitFacts(venue, { owner, account, importedTokens: tokens, fetchers, getVenue, derive, ...more })
  }

  const payerFor = async (sellToken) => (await withFacts((facts) => getPayer(facts, sellToken))).data

  /** `words` is like `sell 100 USDC WETH`: the fixed side, its amount, then the sold and the bought token. */
  function toDraft(words, stated) {
    const [amountSide, amount, sellToken, buyToken] = words.split(' ')
    return { type: 'market', amountSide, amount, sellToken, buyToken, ...stated }
  }

  const prepareAll = (orders, more) => withFacts((facts) => prepareRequest({ kind: 'trade', orders }, facts), more)

  /** Guards and a short balance stop nothing here, so that a test can see what the wallet and the orderbook do. */
  async function prepare(words, { draft, options, payer: changes, tokens } = {}) {
    const [order] = (await prepareAll([toDraft(words, { ...draft, ...options })], { tokens })).orders
    const failure = order.obstacle?.cause ?? order.payer.error
    if (failure || !order.proposal) throw failure ?? new TradeError(order.obstacle.problem)
    const payer = { data: { ...order.payer.data, ...changes } }
    const facts = { deployment: venue, now: venue.clock.now(), owner, account: {} }
    const { plan, obstacle } = planOrders([{ ...order, payer }], facts)
    if (!plan.steps) throw obstacle.cause
    return { proposal: order.proposal, steps: plan.steps }
  }

  const run = (steps, signal = signer.signal, more = {}) =>
    runSteps({ ...signer, signal, outbox, onProgress() {}, ...more }, steps)

  /** Opens a review of one trade. Each call of what it gives is a click on Confirm, with any guard ticked. */
  function openReview({ onProgress = () => {}, onSent } = {}) {
    const openedAt = Date.now()
    return ({ proposal, steps }, { isTicked = true } = {}) => {
      const attempts = [...dispatches.values()].reverse()
      const guard = repeatGuard(attempts, proposal, venue.clock.now())
      const guards = guard && isTicked ? [guard] : []
      return placeOnce({ ...signer, outbox, onProgress, onSent }, steps, { attempts, openedAt, guards })
    }
  }

  return {
    controls,
    venue,
    account,
    owner,
    signer,
    overrides,
    known,
    prompts,
    dispatches,
    payerFor,
    toDraft,
    prepareAll,
    prepare,
    run,
    openReview,
    place: async (words, more) => run((await prepare(words, more)).steps),
    orders: () => venue.orderbook.orders(owner, { offset: 0, limit: 100 }),
    balance: async (symbol, { on = chainId, of = owner } = {}) =>
      Object.values(await readBalances(on === chainId ? venue : getVenue(on), of, [token(symbol, on)]))[0],
    allowance: async (symbol) => (await readFunds(venue, owner, token(symbol, chainId))).allowance,
  }
}
