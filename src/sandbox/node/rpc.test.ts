import { createPublicClient, erc20Abi, http, parseEther, parseGwei } from 'viem'
import { afterAll, afterEach, expect, test } from 'vitest'
import { COW_CONTRACTS } from '../../market/contracts.ts'
import { mildConditions } from '../conditions/conditions.ts'
import { startSandbox } from '../testing/start-sandbox.ts'
import { approval, createTrader, tokenOn } from '../testing/trader.ts'

const USDC = tokenOn(8453, 'USDC')
const sandbox = await startSandbox()
const controls = sandbox.controls(8453)
const client = createPublicClient({ transport: http(controls.rpcUrl, { retryCount: 0 }), cacheTime: 0 })
afterAll(sandbox.close)
afterEach(() => controls.setConditions(mildConditions()))

const allowance = ({ address }) =>
  client.readContract({
    address: USDC,
    abi: erc20Abi,
    functionName: 'allowance',
    args: [address, COW_CONTRACTS.vaultRelayer],
  })

test('a lag never reaches back before the contracts', async () => {
  await controls.setConditions({ rpcLagBlocks: 50 })
  expect(await allowance({ address: USDC })).toBe(0n)
})

test('a lagging node shows a transaction and its effects only blocks later', async () => {
  const trader = await createTrader(sandbox)
  await controls.mine(30)
  await controls.setConditions({ rpcLagBlocks: 20 })
  const { transactionHash: hash, blockNumber } = await trader.approve(USDC, 7n)
  const seen = async () => ({
    isReached: (await client.getBlockNumber()) >= blockNumber,
    isLatestReached: (await client.getBlock()).number >= blockNumber,
    allowance: await allowance(trader),
    nonce: await client.getTransactionCount(trader),
    logs: (await client.getLogs({ address: USDC, fromBlock: blockNumber })).length,
    found: (
      await Promise.allSettled([
        client.getTransaction({ hash }),
        client.getTransactionReceipt({ hash }),
        client.getBlock({ blockNumber }),
        client.getBalance({ address: USDC, blockNumber }),
      ])
    ).filter(({ status }) => status === 'fulfilled').length,
  })
  expect(await seen()).toEqual({ isReached: false, isLatestReached: false, allowance: 0n, nonce: 0, logs: 0, found: 0 })
  await controls.mine(20)
  expect(await seen()).toEqual({ isReached: true, isLatestReached: true, allowance: 7n, nonce: 1, logs: 1, found: 4 })
})

test('held transactions stay pending while blocks pass, can be replaced, and are mined on release', async () => {
  const trader = await createTrader(sandbox)
  await controls.setConditions({ mining: 'held' })
  const send = (call) => trader.client.sendTransaction({ ...call, chain: null })
  const first = await send({ ...approval(USDC, 1n), maxFeePerGas: parseGwei('5') })
  const second = await send(approval(USDC, 2n))
  await controls.runSolver()
  await controls.mine(2)
  expect(await client.getTransaction({ hash: first })).toMatchObject({
    blockNumber: null,
    from: trader.address.toLowerCase(),
    input: approval(USDC, 1n).data,
    nonce: 0,
    value: 0n,
  })
  const count = (blockTag) => client.getTransactionCount({ address: trader.address, blockTag })
  expect([await count('latest'), await count('pending'), await allowance(trader)]).toEqual([0, 2, 0n])

  const cancel = (gwei) => send({ to: trader.address, nonce: 0, maxFeePerGas: parseGwei(gwei) })
  await expect(cancel('5')).rejects.toThrow('underpriced')
  await expect(send({ to: USDC, value: parseEther('9'), gas: 21_000n })).rejects.toThrow('insufficient funds')
  const replacement = await cancel('6')
  await expect(client.getTransaction({ hash: first })).rejects.toThrow('could not be found')

  await controls.setConditions({ mining: 'auto' })
  for (const hash of [replacement, second])
    expect((await client.getTransactionReceipt({ hash })).status).toBe('success')
  expect(await allowance(trader)).toBe(2n)
})

test('logs are given for a limited range or not at all, on a chain made long with its clock unmoved', async () => {
  const head = BigInt(await controls.mine(2100))
  expect(Number((await client.getBlock()).timestamp)).toBeLessThanOrEqual((await controls.now()) + 1)
  await controls.setConditions({ maxLogBlocks: 2000 })
  expect(await client.getLogs({ fromBlock: head - 1999n, toBlock: head })).toEqual([])
  await expect(client.getLogs({ fromBlock: head - 2000n, toBlock: head })).rejects.toThrow('range of 2000 blocks')
  await expect(client.getLogs({ fromBlock: 'earliest' })).rejects.toThrow('range of 2000 blocks')
  await controls.setConditions({ maxLogBlocks: 0 })
  await expect(client.getLogs()).rejects.toThrow('disabled')
})
