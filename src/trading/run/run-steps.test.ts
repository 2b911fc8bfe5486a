import { createWalletClient, encodeFunctionData, http, maxUint256, parseEther, zeroHash } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { COW_CONTRACTS, MULTICALL3 } from '../../market/contracts.ts'
import { earlierEthFlow } from '../../market/earlier-eth-flow.ts'
import { saying } from '../../messages/testing/saying.ts'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { tokenAbi } from '../chain/abis.ts'
import { checkClock, noteOrderbookTime } from '../chain/chain-time.ts'
import { approveCall, isContractAccount } from '../chain/funds.ts'
import { ethFlowAbi } from '../chain/protocol-abis.ts'
import { createClock } from '../clock.ts'
import { DAY } from '../durations.ts'
import { OWNER as STRANGER, token } from '../testing/fixtures.ts'
import { createTrader } from '../testing/trader.ts'
import { cancelBySignature } from '../wallet/cancel.ts'
import { cancelOnChain } from '../wallet/cancel-on-chain.ts'
import { postOnce } from '../wallet/outbox.ts'
import { findPendingPermit } from '../wallet/permit.ts'
import { transact } from '../wallet/transactions.ts'

const sandbox = await startSandbox()
afterAll(() => sandbox.close())

const SIGN = 'eth_signTypedData_v4'
const types = ({ steps }) => steps.map(({ type }) => type)

async function expectFilled(trader, { uids: [uid] }) {
  await vi.waitFor(async () => expect(await trader.venue.orderbook.order(uid)).not.toBeNull(), { timeout: 20_000 })
  await trader.controls.runSolver()
  expect(await trader.venue.orderbook.order(uid)).toMatchObject({ status: 'fulfilled' })
}

describe('approvals', () => {
  it.each(['USDC', 'COW'])('%s is approved by a permit for the exact amount, with no gas', async (symbol) => {
    const trader = await createTrader(sandbox)
    const result = await trader.place(`sell 100 ${symbol} WETH`)
    expect(types(result)).toEqual(['permit', 'signOrder'])
    await expectFilled(trader, result)
    expect([await trader.allowance(symbol), await trader.balance('ETH')]).toEqual([0n, parseEther('5')])
  })

  it('a permit that the wallet cannot sign gives way to an approval', async () => {
    const trader = await createTrader(sandbox)
    trader.overrides[SIGN] = (params, usual) =>
      params[1].includes('"Permit"') ? Promise.reject(new Error('Blocked')) : usual()
    const result = await trader.place('sell 100 USDC WETH')
    expect(types(result)).toEqual(['approve', 'signOrder'])
    await expectFilled(trader, result)
  })

  it('a permit that the token refuses gives way to an approval', async () => {
    const trader = await createTrader(sandbox)
    const domain = { name: 'Another name', version: '1', chainId: 8453, verifyingContract: token('USDC', 8453).address }
    expect(types(await trader.place('sell 100 USDC WETH', { payer: { permitDomain: domain } }))).toEqual([
      'approve',
      'signOrder',
    ])
  })

  it('a permit that needs more gas than its hook would get gives way to an approval', async () => {
    const trader = await createTrader(sandbox)
    const details = { symbol: 'HEAVY', name: 'Heavy', decimals: 18 }
    const address = await trader.controls.createToken({ ...details, usd: '1', kind: 'costlyPermit' })
    await trader.controls.setBalance(trader.owner, address, parseEther('100'))
    const { steps } = await trader.prepare('sell 100 HEAVY WETH', { tokens: [{ ...details, address, chainId: 8453 }] })
    const result = await trader.run(steps)
    expect([types({ steps }), types(result)]).toEqual([
      ['permit', 'signOrder'],
      ['approve', 'signOrder'],
    ])
    await expectFilled(trader, result)
  })

  it.each([
    [1, ['permit', 'signOrder']],
    [99, 'RpcDown'],
  ])('a permit whose simulation is throttled %i times never turns into a paid approval', async (times, outcome) => {
    const trader = await createTrader(sandbox)
    onTestFinished(() => trader.controls.setConditions({ mishaps: [] }))
    const throttle = () => trader.controls.setConditions({ mishaps: [{ request: 'RPC eth_call', status: 429, times }] })
    trader.overrides[SIGN] = (params, usual) => usual().finally(() => params[1].includes('"Permit"') && throttle())
    expect(await trader.place('sell 100 USDC WETH').then(types, ({ code }) => code)).toEqual(outcome)
    expect(trader.prompts.map(({ method }) => method)).not.toContain('eth_sendTransaction')
  })

  it('is exact by default, covers open orders too, and is unlimited only by choice', async () => {
    const trader = await createTrader(sandbox)
    await trader.place('sell 100 DAI WETH')
    expect(await trader.allowance('DAI')).toBe(parseEther('100'))
    await trader.place('sell 50 DAI WETH', { payer: { committed: parseEther('100') } })
    expect(await trader.allowance('DAI')).toBe(parseEther('150'))
    await trader.place('sell 200 DAI WETH', { payer: { unlimitedApproval: true } })
    expect(await trader.allowance('DAI')).toBe(maxUint256)
  })

  it.each([
    [{ type: 'market' }, ['signOrder']],
    [{ type: 'limit', limitPrice: '0.0003' }, ['signOrder']],
    [{ type: 'twap', parts: 2 }, ['signPart', 'signPart']],
  ])('USDT is reset to zero first, for %j', async (draft, signing) => {
    const trader = await createTrader(sandbox, { chainId: 1 })
    const call = approveCall(trader.venue, token('USDT'), 2_000_000n)
    await transact(trader.signer, [{ call, tookEffect: async () => false }])
    expect(types(await trader.place('sell 400 USDT WETH', { draft }))).toEqual(['resetApproval', 'approve', ...signing])
    expect(await trader.allowance('USDT')).toBe(400_000_000n)
  })

  it('keeps an open swap’s permit from cutting a later order’s approval', async () => {
    const trader = await createTrader(sandbox)
    const usdc = token('USDC', 8453)
    const swap = await trader.place('sell 100 USDC WETH')
    const pending = async () => findPendingPermit(trader.venue, usdc, await trader.orders())
    const payer = { committed: 100_000_000n, pendingPermit: await pending() }
    const limit = await trader.place('sell 500 USDC WETH', { payer, draft: { type: 'limit', limitPrice: '0.001' } })
    expect([types(limit), await pending()]).toEqual([['spendPermit', 'approve', 'signOrder'], undefined])
    await expectFilled(trader, swap)
    expect(await trader.allowance('USDC')).toBe(500_000_000n)
  })

  it('stops when the person lowers the cap in the wallet', async () => {
    const trader = await createTrader(sandbox)
    const data = encodeFunctionData({
      abi: tokenAbi,
      functionName: 'approve',
      args: [COW_CONTRACTS.vaultRelayer, parseEther('40')],
    })
    trader.overrides.eth_sendTransaction = ([call], usual) => usual([{ ...call, data }])
    await expect(trader.place('sell 100 DAI WETH')).rejects.toThrow(saying('covers less than the 100 DAI'))
    expect(trader.prompts.map(({ method }) => method)).toEqual(['eth_sendTransaction'])
  })
})

describe('signing', () => {
  it('takes signatures that end in 00 or 01, for permits, orders and cancellations', async () => {
    const trader = await createTrader(sandbox)
    trader.overrides[SIGN] = async (_, usual) => (await usual()).replace(/1b$/, '00').replace(/1c$/, '01')
    const result = await trader.place('sell 100 USDC WETH')
    expect(types(result)).toEqual(['permit', 'signOrder'])
    await cancelBySignature(trader.signer, result.uids)
    expect(await trader.orders()).toMatchObject([{ status: 'cancelled' }])
  })

  it('uses no signature from another key', async () => {
    const trader = await createTrader(sandbox)
    trader.overrides[SIGN] = ([, json]) => privateKeyToAccount(generatePrivateKey()).signTypedData(JSON.parse(json))
    await expect(trader.place('sell 100 DAI WETH')).rejects.toMatchObject({ code: 'WrongSigner' })
    expect(await trader.orders()).toEqual([])
  })

  it.each([
    ['eth_chainId', '0x1', 'still on another network. Switch it to Base'],
    ['eth_accounts', [STRANGER], 'another account'],
    ['eth_accounts', [], 'another account'],
  ])('asks nothing of a wallet whose %s is now %j', async (method, answer, message) => {
    const trader = await createTrader(sandbox)
    const { steps } = await trader.prepare('sell 100 USDC WETH')
    trader.overrides[method] = async () => answer
    await expect(trader.run(steps)).rejects.toThrow(saying(message))
    expect(trader.prompts).toEqual([])
  })

  it.each([
    { code: 4001, message: 'No.' },
    { code: -32603, message: 'Ledger device: Condition of use not satisfied (denied by the user?) (0x6985)' },
    { code: -32000, message: 'Action cancelled by user' },
  ])('knows %j for a refusal', async (error) => {
    const trader = await createTrader(sandbox)
    trader.overrides[SIGN] = () => Promise.reject(error)
    await expect(trader.place('sell 100 USDC WETH')).rejects.toMatchObject({ code: 'Declined' })
  })

  it('signs nothing when a token’s decimals differ on chain', async () => {
    const trader = await createTrader(sandbox)
    const { proposal, steps } = await trader.prepare('sell 100 USDC WETH')
    proposal.terms.buyToken.decimals = 9
    await expect(trader.run(steps)).rejects.toThrow(saying('listed with 9 decimals but its contract has 18'))
    expect(trader.prompts).toEqual([])
  })

  it.each([
    ['the orderbook’s clock is 30 days ahead', (venue) => noteOrderbookTime(venue, venue.clock.now() + 30 * DAY)],
    ['the page’s clock is set 30 days ahead', (venue) => venue.clock.set(venue.clock.now() + 30 * DAY)],
    ['the device’s clock jumps 30 days', () => vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 30 * DAY * 1000)],
  ])('signs the 30 minutes of review when, during the approval, %s', async (_, bend) => {
    const trader = await createTrader(sandbox)
    const { steps } = await trader.prepare('sell 100 DAI WETH')
    const now = await trader.controls.now()
    trader.overrides.eth_sendTransaction = (_, usual) => usual().finally(() => bend(trader.venue))
    trader.overrides[SIGN] = (_, usual) => usual().finally(() => vi.restoreAllMocks())
    await trader.run(steps)
    const [order] = await trader.orders()
    expect(Math.abs(order.validTo - now - 1800)).toBeLessThan(60)
  })

  it('takes the chain’s time over a quote’s, and the time of both orderbook and device over a lagging RPC’s', async () => {
    const { venue, controls } = await createTrader(sandbox)
    await noteOrderbookTime(venue, (await controls.now()) + 30 * DAY)
    expect(Math.abs(venue.clock.skew())).toBeLessThan(60)

    const ahead = Date.now() + 600_000
    const clock = createClock(() => ahead)
    const timeAt = async () => (await checkClock({ ...venue, clock })).now() - Math.floor(ahead / 1000)
    expect(await timeAt()).toBeLessThan(-500)
    await noteOrderbookTime({ ...venue, clock }, Math.floor(ahead / 1000))
    expect(Math.abs(await timeAt())).toBeLessThan(2)
  })

  it('treats an EIP-7702 account as an ordinary one', async () => {
    const trader = await createTrader(sandbox)
    const client = createWalletClient({
      account: trader.account,
      chain: trader.venue.rpc.chain,
      transport: http(trader.controls.rpcUrl),
    })
    const authorization = await client.signAuthorization({ contractAddress: MULTICALL3, executor: 'self' })
    await client.sendTransaction({ to: STRANGER, authorizationList: [authorization] })
    await vi.waitFor(async () =>
      expect(await client.request({ method: 'eth_getCode', params: [trader.owner, 'latest'] })).toMatch(/^0xef0100/),
    )
    expect(await isContractAccount(trader.venue, trader.owner)).toBe(false)
    await expectFilled(trader, await trader.place('sell 100 USDC WETH'))
  })
})

it('posting an order again, before or after it fills, makes no second one and no error', async () => {
  const trader = await createTrader(sandbox)
  const post = vi.spyOn(trader.venue.orderbook, 'post')
  const result = await trader.place('sell 10000 DAI WETH')
  const again = () => postOnce(trader.venue, result.uids[0], post.mock.calls[0][0])
  await again()
  await expectFilled(trader, result)
  await again()
  expect(await trader.orders()).toHaveLength(1)
})

describe('the native coin', () => {
  it('is sold through eth-flow, twice with the same terms, under the person’s own deadline', async () => {
    const trader = await createTrader(sandbox)
    const { steps, proposal } = await trader.prepare('sell 1 ETH USDC')
    const results = [await trader.run(steps), await trader.run(steps)]
    expect(results.flatMap(types)).toEqual(['depositOrder', 'depositOrder'])
    for (const result of results) await expectFilled(trader, result)
    const orders = await trader.orders()
    const terms = { owner: trader.owner, sellAmount: parseEther('1'), buyAmount: proposal.terms.buyAmount }
    expect(orders).toMatchObject([terms, terms])
    expect(orders[0].validTo - orders[0].creationDate).toBeLessThanOrEqual(1805)
  })

  it('comes back on cancelling', async () => {
    const trader = await createTrader(sandbox)
    await trader.place('sell 2 ETH USDC')
    await vi.waitFor(async () => expect(await trader.orders()).toHaveLength(1), { timeout: 20_000 })
    expect(await trader.balance('ETH')).toBeLessThan(parseEther('3'))
    await cancelOnChain(trader.signer, (await trader.orders())[0])
    expect(await trader.balance('ETH')).toBeGreaterThan(parseEther('4.99'))
  })

  it('comes back from an earlier eth-flow contract, with the order’s fee, and from no unknown contract', async () => {
    const trader = await createTrader(sandbox)
    const [sellAmount, feeAmount] = [parseEther('2'), parseEther('0.1')]
    const validTo = (await trader.controls.now()) + 1800
    const terms = { buyToken: token('USDC', 8453).address, receiver: trader.owner, buyAmount: 10n ** 12n, validTo }
    const args = [{ ...terms, sellAmount, feeAmount, appData: zeroHash, partiallyFillable: false, quoteId: 0n }]
    const data = encodeFunctionData({ abi: ethFlowAbi, functionName: 'createOrder', args })
    const call = { to: earlierEthFlow(8453), data, value: sellAmount + feeAmount }
    await transact(trader.signer, [{ call, tookEffect: async () => false }])
    await vi.waitFor(async () => expect(await trader.orders()).toHaveLength(1), { timeout: 20_000 })
    const [order] = await trader.orders()

    const foreign = { ...order, uid: order.uid.replace(call.to.slice(2), STRANGER.slice(2)) }
    await expect(cancelOnChain(trader.signer, foreign)).rejects.toThrow(saying('does not know holds these coins'))
    await cancelOnChain(trader.signer, order)
    expect(await trader.balance('ETH')).toBeGreaterThan(parseEther('4.99'))
  })

  it('is wrapped first for an exact buy', async () => {
    const trader = await createTrader(sandbox)
    const result = await trader.place('buy 100 ETH USDC')
    expect(types(result)).toEqual(['wrap', 'approve', 'signOrder'])
    await expectFilled(trader, result)
    expect(await trader.balance('USDC')).toBe(10_100_000_000n)
  })

  it('is wrapped and unwrapped by direct calls', async () => {
    const trader = await createTrader(sandbox)
    await trader.place('sell 2 ETH WETH')
    await trader.place('sell 0.5 WETH ETH')
    expect([await trader.balance('WETH'), await trader.orders()]).toEqual([parseEther('6.5'), []])
  })
})
