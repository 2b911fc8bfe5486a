import fc from 'fast-check'
import { decodeFunctionData, keccak256, parseAbi, parseAbiItem, slice, zeroAddress } from 'viem'
import { getLogs } from 'viem/actions'
import { expect, it } from 'vitest'
import { COW_CONTRACTS, TWAP_CONTRACTS } from '../market/contracts.ts'
import { asErc20 } from '../market/tokens.ts'
import { startSandbox } from '../sandbox/testing/start-sandbox.ts'
import { DAY, HOUR } from './durations.ts'
import { createTrader } from './testing/trader.ts'
import { decodeTwap } from './twap/composable-cow.ts'
import { postOnce } from './wallet/outbox.ts'

/** Random faults for each step of each kind. Raise it for a longer hunt. */
const RUNS = Number(process.env.FAULT_RUNS ?? 2)
const SCHEDULE = { type: 'twap', parts: 2 }

const KINDS = {
  'a swap by permit': { words: 'sell 100 USDC WETH' },
  'a limit order after an approval': { words: 'sell 100 DAI WETH', draft: { type: 'limit', limitPrice: '0.001' } },
  'a deposit': { words: 'sell 1 ETH USDC' },
  'an exact buy after wrapping': { words: 'buy 100 ETH USDC' },
  'a signed schedule': { words: 'sell 100 USDC WETH', draft: SCHEDULE },
  'a Safe’s batch': { words: 'sell 100 USDC WETH', isSafe: true },
  'a Safe’s separate transactions': { words: 'sell 100 USDC WETH', isSafe: true, payer: { canBatch: false } },
  'a Safe’s schedule': { words: 'sell 100 USDC WETH', isSafe: true, draft: SCHEDULE },
}

const fail = (error) => Promise.reject(error)
const WALLET_FAULTS = {
  none: (usual) => usual(),
  declines: () => fail({ code: 4001, message: 'No.' }),
  isLocked: () => fail(new Error('wallet is locked')),
  declinesInWords: () => fail({ code: -32603, message: 'Ledger: denied by the user' }),
  actsThenCancels: (usual) => usual().then(() => fail({ code: -32603, message: 'context canceled' })),
  actsThenRejects: (usual) => usual().then(() => fail({ code: -32000, message: 'request rejected' })),
  answersWithAnotherHash: (usual) => usual().then((answer) => (answer.length === 66 ? keccak256(answer) : answer)),
}

/** One or two services fail for a while, from some request after the step's prompt on. */
const mishaps = fc.array(
  fc.record({
    request: fc.constantFrom('', 'RPC ', 'RPC eth_sendRawTransaction', 'POST /api', 'PUT /api', 'GET /api'),
    status: fc.constantFrom(403, 404, 500, 502, 503),
    isHandled: fc.boolean(),
    skip: fc.constantFrom(0, 0, 0, 1, 2, 4),
    times: fc.constantFrom(1, 2, 5),
  }),
  { maxLength: 2 },
)
const faults = fc.record({ wallet: fc.constantFrom(...Object.keys(WALLET_FAULTS)), mishaps })
/** Tried at every step: the work is done, and the answer says otherwise. */
const WORST_FAULTS = [
  [{ wallet: 'actsThenCancels', mishaps: [] }],
  [{ wallet: 'none', mishaps: [{ request: '', status: 502, isHandled: true, times: 5 }] }],
]

it.concurrent.for(Object.keys(KINDS))(
  '%s is made once, never denied, and signed as reviewed, whatever fails at any step',
  { timeout: 120_000 * RUNS },
  async (name, { onTestFinished }) => {
    const sandbox = await startSandbox()
    onTestFinished(sandbox.close)
    const prompts = await placeUnder(sandbox, KINDS[name], { step: -1, wallet: 'none', mishaps: [] })
    // Step -1 is what comes before the first prompt.
    for (let step = -1; step < prompts; step++) {
      const property = fc.asyncProperty(
        faults,
        async (fault) => void (await placeUnder(sandbox, KINDS[name], { step, ...fault })),
      )
      const seed = 4280 + 10 * Object.keys(KINDS).indexOf(name) + step
      await fc.assert(property, {
        seed,
        examples: WORST_FAULTS,
        numRuns: WORST_FAULTS.length + RUNS,
        endOnFailure: true,
      })
    }
  },
)

/** Confirms under a fault, then again as a person would once it has passed. Gives the number of wallet prompts. */
async function placeUnder(sandbox, { words, isSafe, ...stated }, { step, wallet, mishaps }) {
  const trader = await createTrader(sandbox, { isSafe })
  const { controls, venue, prompts, dispatches } = trader
  const startedAt = await controls.now()
  const progress = { uids: [] }
  let isWrapped = false
  const confirm = trader.openReview({
    onProgress: (next) => Object.assign(progress, next),
    onSent: ({ type }) => {
      isWrapped ||= type === 'wrap'
    },
  })
  const review = () => trader.prepare(isWrapped ? words.replace('ETH', 'WETH') : words, stated)

  const reviewed = await review()
  for (const method of ['eth_signTypedData_v4', 'eth_sendTransaction', 'wallet_sendCalls']) {
    trader.overrides[method] = async (_, usual) => {
      // Whatever else happens, the page's clock is bent at every prompt.
      venue.clock.set(startedAt + 30 * DAY)
      if (prompts.length - 1 !== step) return usual()
      await controls.setConditions({ mishaps })
      return WALLET_FAULTS[wallet](usual)
    }
  }
  if (step < 0) await controls.setConditions({ mishaps })
  const failure = await confirm(reviewed).then(
    () => undefined,
    (error) => error,
  )
  await controls.setConditions({ mishaps: [] })
  for (const method of Object.keys(trader.overrides)) delete trader.overrides[method]
  venue.clock.set(await controls.now())

  const count = reviewed.proposal.schedule && !isSafe ? reviewed.proposal.schedule.parts : 1
  const existing = await madeBy(trader)
  const isHalted = !!failure && count > 1 && progress.uids.length > 0
  const unposted = () => [...dispatches.values()].filter((dispatch) => dispatch.unposted)
  expect(failure?.name ?? 'TradeError').toBe('TradeError')
  if (existing.length > 0 && failure && !isHalted) expect(failure.code).toBe('OutcomeUnknown')
  if (!failure) expect(new Set([...existing, ...unposted().map(({ uid }) => uid)]).size).toBe(count)
  for (const id of existing) expect([...dispatches.keys()].some((uid) => uid.endsWith(id.slice(2)))).toBe(true)
  await expectAsReviewed(trader, prompts, reviewed.proposal, startedAt)

  const asked = prompts.length
  const again = await review()
  await confirm(again)
  await expectAsReviewed(trader, prompts.slice(asked), again.proposal, startedAt)
  for (const { uid, unposted: order } of unposted()) await postOnce(venue, uid, order)
  // The rest of a halted schedule is signed from Orders.
  expect(await madeBy(trader)).toHaveLength(isHalted ? progress.uids.length : count)
  return asked
}

const CALLS = parseAbi([
  'function approve(address spender, uint256 amount)',
  'function deposit()',
  'function createOrder((address buyToken, address receiver, uint256 sellAmount, uint256 buyAmount, bytes32 appData, uint256 feeAmount, uint32 validTo, bool partiallyFillable, int64 quoteId) order)',
  'function setPreSignature(bytes uid, bool signed)',
  'function setFallbackHandler(address handler)',
  'function setDomainVerifier(bytes32 domain, address verifier)',
  'function createWithContext((address handler, bytes32 salt, bytes staticInput) params, address factory, bytes data, bool dispatch)',
])
const SCHEDULE_CREATED = parseAbiItem(
  'event ConditionalOrderCreated(address indexed owner, (address, bytes32, bytes) params)',
)

/** By the sandbox's own account: the uid of each order that can trade, and the id of each of a Safe's schedules. */
async function madeBy({ controls, venue, owner, orders }) {
  const created = await getLogs(venue.rpc, { event: SCHEDULE_CREATED, args: { owner }, fromBlock: 0n })
  if (created.length > 0) return created.map(({ data }) => keccak256(data))
  // This lists deposits at once.
  await controls.advanceTime(0)
  return (await orders()).filter(({ status }) => status === 'open').map(({ uid }) => uid)
}

/** Decodes each prompt without the product's help, and holds every field against the proposal that review showed. */
async function expectAsReviewed({ controls, venue, owner }, prompts, { terms, schedule }, startedAt) {
  const now = await controls.now()
  const lower = (value) =>
    JSON.parse(JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? String(part) : part)).toLowerCase())
  const same = (signed, reviewed) => expect(lower(signed)).toMatchObject(lower(reviewed))
  const sellToken = asErc20(terms.sellToken).address
  const { buyToken, sellAmount, buyAmount, kind, partiallyFillable } = terms
  const amounts = schedule
    ? { sellAmount: schedule.partSellAmount, buyAmount: schedule.partBuyAmount }
    : { sellAmount, buyAmount }
  const order = { ...amounts, buyToken: buyToken.address, receiver: owner, feeAmount: 0n, partiallyFillable }
  function expectToLast(deadline, seconds) {
    expect(deadline - seconds).toBeGreaterThan(startedAt - 5)
    expect(deadline - seconds).toBeLessThan(now + 5)
  }

  async function checkCall({ to, data, value = 0n }) {
    const { functionName, args = [] } = decodeFunctionData({ abi: CALLS, data })
    const sent = { to, value: BigInt(value), args }
    if (functionName === 'approve')
      same(sent, { to: sellToken, value: 0n, args: [COW_CONTRACTS.vaultRelayer, sellAmount] })
    else if (functionName === 'deposit') same(sent, { to: sellToken, value: sellAmount })
    else if (functionName === 'createOrder') {
      same(sent, { to: COW_CONTRACTS.ethFlow, value: sellAmount, args: [order] })
      expectToLast(args[0].validTo, terms.validForSeconds)
    } else if (functionName === 'setPreSignature') {
      same(sent, { to: COW_CONTRACTS.settlement, value: 0n })
      same(await venue.orderbook.order(args[0]), { ...order, sellToken, kind, owner })
      expectToLast(Number(slice(args[0], 52)), terms.validForSeconds)
    } else if (functionName === 'createWithContext') {
      same(sent, {
        to: TWAP_CONTRACTS.composableCow,
        value: 0n,
        args: [{ handler: TWAP_CONTRACTS.handler }, TWAP_CONTRACTS.timestampFactory, '0x', true],
      })
      const input = decodeTwap(args[0].staticInput)
      expect([owner, zeroAddress]).toContain(input.receiver)
      const timing = { t0: 0n, n: BigInt(schedule.parts), t: BigInt(schedule.intervalSeconds), span: 0n }
      same(input, {
        sellToken,
        buyToken: order.buyToken,
        partSellAmount: order.sellAmount,
        minPartLimit: order.buyAmount,
        ...timing,
      })
    } else same(sent, { to: owner, value: 0n })
  }

  let parts = 0
  for (const { method, params } of prompts) {
    if (method !== 'eth_signTypedData_v4') {
      for (const call of params[0].calls ?? params) await checkCall(call)
      continue
    }
    const { domain, primaryType, message } = JSON.parse(params[1])
    same(domain, { chainId: 8453, verifyingContract: primaryType === 'Permit' ? sellToken : COW_CONTRACTS.settlement })
    if (primaryType === 'Permit') {
      same(message, { owner, spender: COW_CONTRACTS.vaultRelayer, value: sellAmount })
      expectToLast(Number(message.deadline), 4 * HOUR)
    } else {
      same(message, { ...order, sellToken, kind, sellTokenBalance: 'erc20', buyTokenBalance: 'erc20' })
      expectToLast(message.validTo, schedule ? ++parts * schedule.intervalSeconds : terms.validForSeconds)
    }
  }
}
