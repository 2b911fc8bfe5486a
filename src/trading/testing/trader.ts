import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { toAtoms } from '../../market/amounts.ts'
import { networkById } from '../../market/networks.ts'
import { asErc20 } from '../../market/tokens.ts'
import { readBalances } from '../chain/balances.ts'
import { readFunds } from '../chain/funds.ts'
import { practiceDeployment } from '../deployment.ts'
import { loadBuilder } from '../order/builder.ts'
import { fetchQuote } from '../quote.ts'
import { createVenue } from '../venue.ts'
import { readAccount } from '../wallet/account.ts'
import { createKeyWallet } from '../wallet/key-wallet.ts'
import { findPermitDomain } from '../wallet/permit.ts'
import { placeOnce, repeatGuard } from '../wallet/place-once.ts'
import { getPlacement } from '../wallet/plan.ts'
import { runSteps } from '../wallet/run.ts'
import { createSafeWallet } from '../wallet/safe-wallet.ts'
import { token } from './fixtures.ts'

/** A funded account on the sandbox that takes the same path as the page. Its solver runs only when asked. */
export async function createTrader(sandbox, { chainId = 8453, isSafe = false, operator = {} } = {}) {
  const controls = sandbox.controls(chainId)
  const venue = createVenue(practiceDeployment(networkById(chainId), operator, sandbox.url))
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

  async function payerFor(sellToken, changes = {}) {
    return {
      funds: await readFunds(venue, owner, sellToken),
      permitDomain: await findPermitDomain(venue, asErc20(sellToken)),
      ...(await readAccount(signer)),
      committed: 0n,
      unlimitedApproval: false,
      ...changes,
    }
  }

  /** `words` is like `sell 100 USDC WETH`: the fixed side, its amount, then the sold and the bought token. */
  async function prepare(words, { draft: stated, options = {}, payer: changes, tokens = [] } = {}) {
    const [kind, amount, sell, buy] = words.split(' ')
    const [sellToken, buyToken] = [sell, buy].map(
      (name) => tokens.find(({ symbol }) => symbol === name) ?? token(name, chainId),
    )
    const trade = { kind, sellToken, buyToken, amount: toAtoms(amount, kind === 'sell' ? sellToken : buyToken) }
    const draft = { type: 'market', ...stated }
    const [builder, payer] = await Promise.all([loadBuilder(draft.type), payerFor(sellToken, changes)])
    const input = {
      deployment: venue,
      draft,
      options,
      trade,
      prices: {},
      isContractAccount: payer.isContract,
      now: venue.clock.now(),
    }
    const placement = getPlacement(draft.type, trade, trade.amount, payer)
    const quote = await fetchQuote(venue, { trade: builder.quotedTrade(input), type: draft.type, placement, owner })
    const proposal = builder.propose({ ...input, quote })
    return { proposal, steps: builder.plan(proposal, payer) }
  }

  const run = (steps, signal = signer.signal) => runSteps({ ...signer, signal, outbox, onProgress() {} }, steps)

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
    prompts,
    dispatches,
    payerFor,
    prepare,
    run,
    openReview,
    place: async (words, more) => run((await prepare(words, more)).steps),
    orders: () => venue.orderbook.orders(owner, { offset: 0, limit: 100 }),
    balance: async (symbol) => Object.values(await readBalances(venue, owner, [token(symbol, chainId)]))[0],
    allowance: async (symbol) => (await readFunds(venue, owner, token(symbol, chainId))).allowance,
  }
}
