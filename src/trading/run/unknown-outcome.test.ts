import { createWalletClient, http, keccak256, parseEther, parseGwei } from 'viem'
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest'
import { saying } from '../../messages/testing/saying.ts'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { createTrader } from '../testing/trader.ts'
import { postOnce } from '../wallet/outbox.ts'
import { switchNetwork } from '../wallet/switch-network.ts'
import { traceDispatch } from './trace-dispatch.ts'

const sandbox = await startSandbox()
afterAll(() => sandbox.close())

const SEND = 'eth_sendTransaction'
const DEPOSIT = 'sell 1 ETH USDC'
const records = (trader) => [...trader.dispatches.values()]
const deposits = async (trader) => Math.round(Number(parseEther('5') - (await trader.balance('ETH'))) / 1e18)

/** Another transaction of the same account, as a wallet's Cancel and Speed up send. */
function sendAgain({ account, venue, controls }, changes) {
  const client = createWalletClient({ account, chain: venue.rpc.chain, transport: http(controls.rpcUrl) })
  const fees = { maxFeePerGas: parseGwei('2'), maxPriorityFeePerGas: parseGwei('2') }
  return client.sendTransaction({ to: account.address, gas: 200_000n, nonce: 0, ...fees, ...changes })
}

describe.concurrent('a wallet’s error', () => {
  it.each([
    { code: -32603, message: 'context canceled' },
    { code: -32000, message: 'request rejected by upstream' },
    { code: -32003, message: 'insufficient funds' },
    { code: 4900, message: 'Disconnected' },
    'denied',
  ])('%j after broadcasting makes one deposit, and is no failure', async (error) => {
    const trader = await createTrader(sandbox)
    trader.overrides[SEND] = (_, usual) => usual().then(() => Promise.reject(error))
    trader.overrides.wallet_sendTransaction = (params) => trader.signer.wallet.request({ method: SEND, params })
    const { uids } = await trader.place(DEPOSIT)
    expect([await deposits(trader), trader.prompts.length]).toEqual([1, 1])
    expect(records(trader)).toEqual([expect.objectContaining({ uid: uids[0] })])
    expect(records(trader)[0].isUnconfirmed).toBeUndefined()
  })

  it.each([
    ['a deposit', DEPOSIT, {}, false],
    ['a presignature', 'sell 100 USDC WETH', {}, true],
    ['a Safe’s schedule', 'sell 100 USDC WETH', { type: 'twap' }, true],
  ])(
    'erases the record of %s only by a refusal’s code, and a tick lets a retry go on',
    async (_, words, draft, isSafe) => {
      const trader = await createTrader(sandbox, { isSafe })
      const method = isSafe ? 'wallet_sendCalls' : SEND
      const reviewed = await trader.prepare(words, { draft })
      const confirm = trader.openReview()

      trader.overrides[method] = () => Promise.reject({ code: 4001 })
      await expect(confirm(reviewed)).rejects.toMatchObject({ code: 'Declined' })
      expect(records(trader)).toEqual([])

      trader.overrides[method] = () => Promise.reject(new Error('User rejected: wallet is locked'))
      await expect(confirm(reviewed)).rejects.toMatchObject({ code: 'OutcomeUnknown' })
      await expect(confirm(reviewed, { isTicked: false })).rejects.toThrow(saying('Check it first'))
      trader.overrides[method] = () => Promise.reject({ code: 4001 })
      await expect(confirm(reviewed)).rejects.toMatchObject({ code: 'Declined' })
      expect(records(trader)).toMatchObject([{ isUnconfirmed: true }])

      trader.overrides[method] = undefined
      expect((await confirm(reviewed)).duplicate).toBeUndefined()
      expect([trader.prompts.length, (await confirm(reviewed)).duplicate]).toEqual([4, expect.anything()])
    },
  )

  it('that comes before a slow deposit is mined does not let a ticked retry make a second', async () => {
    const trader = await createTrader(sandbox)
    let broadcast = () => {}
    trader.overrides[SEND] = (_, usual) => {
      broadcast = usual
      throw new Error('context canceled')
    }
    const confirm = trader.openReview()
    await expect(confirm(await trader.prepare(DEPOSIT))).rejects.toMatchObject({ code: 'OutcomeUnknown' })
    await broadcast()
    expect((await confirm(await trader.prepare(DEPOSIT))).duplicate).toBeDefined()
    expect(await deposits(trader)).toBe(1)
  })

  it('is not needed to end the wait for a transaction that no node has shown, once its nonce is used', async () => {
    const trader = await createTrader(sandbox)
    trader.overrides[SEND] = () => sendAgain(trader).then(keccak256)
    await expect(trader.place(DEPOSIT)).rejects.toThrow(saying('seems to have been cancelled or replaced'))
    expect(records(trader).map(({ isUnconfirmed, txHash }) => [isUnconfirmed, txHash])).toEqual([[true, undefined]])
  })
})

describe('on a slow network', () => {
  afterEach(async () => {
    vi.restoreAllMocks()
    await sandbox.controls(8453).setConditions({ mining: 'auto', mishaps: [] })
  })

  async function pendingDeposit() {
    const trader = await createTrader(sandbox)
    await trader.controls.setConditions({ mining: 'held' })
    const placing = trader.place(DEPOSIT).catch((error) => error)
    await vi.waitFor(() => expect(records(trader)).toMatchObject([{ nonce: 0 }]), { timeout: 20_000 })
    return { trader, placing, pending: records(trader)[0] }
  }

  it('a cancelled transaction is said to be so, by the run and by a later look, and can be tried again', async () => {
    const { trader, placing, pending } = await pendingDeposit()
    expect(await traceDispatch(trader.venue, trader.owner, pending)).toEqual({ outcome: 'unknown' })
    await sendAgain(trader)
    await trader.controls.setConditions({ mining: 'auto' })
    expect(await placing).toMatchObject({ code: 'Replaced', problem: saying('cancelled or replaced') })
    expect(await traceDispatch(trader.venue, trader.owner, pending)).toMatchObject({ outcome: 'failed' })
    expect(records(trader)).toEqual([])
    await trader.place(DEPOSIT)
    expect(await deposits(trader)).toBe(1)
  })

  it('a sped-up transaction places the order, and its first hash is forgotten', async () => {
    const { trader, placing, pending } = await pendingDeposit()
    const [{ to, data, value }] = trader.prompts[0].params
    await sendAgain(trader, { to, data, value: BigInt(value) })
    await trader.controls.setConditions({ mining: 'auto' })
    expect((await placing).uids).toEqual([pending.uid])
    expect(records(trader).map(({ txHash }) => txHash)).toEqual([undefined])
    expect(await traceDispatch(trader.venue, trader.owner, pending)).toEqual({ outcome: 'placed' })
  })

  it('the wait for a transaction that stays pending ends as unknown, and keeps its record', async () => {
    const { timeout } = AbortSignal
    const tenMinutes = new AbortController()
    vi.spyOn(AbortSignal, 'timeout').mockImplementation((ms) => (ms === 600_000 ? tenMinutes.signal : timeout(ms)))
    const { trader, placing } = await pendingDeposit()
    tenMinutes.abort()
    expect(await placing).toMatchObject({ code: 'OutcomeUnknown' })
    expect(records(trader)).toMatchObject([{ isUnconfirmed: true, txHash: expect.any(String) }])
  })

  it.each([
    [502, 403],
    [403, 404],
    [400, 500],
  ])(
    'a post that is taken but answered %i, with a look-up answered %i, is kept and makes one order',
    async (post, lookUp) => {
      const trader = await createTrader(sandbox)
      const mishaps = [
        { request: 'POST /api/v1/orders', status: post, isHandled: true },
        { request: 'GET /api/v1/orders/', status: lookUp },
      ]
      const confirm = trader.openReview()
      const reviewed = await trader.prepare('sell 100 USDC WETH')
      await trader.controls.setConditions({ mishaps })
      const { uids } = await confirm(reviewed)
      expect(records(trader)).toMatchObject([{ uid: uids[0], unposted: expect.anything() }])
      expect((await confirm(reviewed)).duplicate.uid).toBe(uids[0])
      await postOnce(trader.venue, uids[0], records(trader)[0].unposted)
      expect(await trader.orders()).toMatchObject([{ uid: uids[0] }])
    },
  )

  it('a refusal of a repeated post counts only if the orderbook also says that it lacks the order', async () => {
    const trader = await createTrader(sandbox)
    const post = vi.spyOn(trader.venue.orderbook, 'post')
    const { uids } = await trader.place('sell 10000 DAI WETH')
    await trader.controls.runSolver()
    await trader.controls.setConditions({ mishaps: [{ request: 'GET /api/v1/orders/', status: 404 }] })
    const again = (uid) => postOnce(trader.venue, uid, post.mock.calls[0][0])
    await expect(again(uids[0])).rejects.toMatchObject({ code: 'OutcomeUnknown' })
    await expect(again(`0x${'11'.repeat(56)}`)).rejects.toMatchObject({ code: 'InsufficientBalance' })
  })
})

describe.concurrent('a network switch', () => {
  const signerWith = (switchChain) => {
    const wallet = { chainId: '0x1', request: async () => wallet.chainId, switchChain: () => switchChain(wallet) }
    return { wallet, venue: { network: { id: 8453, name: 'Base' } }, signal: new AbortController().signal }
  }

  it.each([
    ['answers yes and stays', async () => null],
    ['is declined', () => Promise.reject({ code: 4001 })],
    ['is already open', () => Promise.reject({ code: -32002 })],
    ['is not supported', () => Promise.reject(new Error('Unsupported chain'))],
  ])('that %s names the network and what to do', async (_, switchChain) => {
    await expect(switchNetwork(signerWith(switchChain))).rejects.toThrow(saying(/Switch it to Base yourself/))
  })

  it('that is made but never answered goes on', async () => {
    const signer = signerWith((wallet) => new Promise(() => Object.assign(wallet, { chainId: '0x2105' })))
    await expect(switchNetwork(signer)).resolves.toBeUndefined()
  })
})
