import { encodeFunctionData, erc20Abi } from 'viem'
import { afterAll, afterEach, expect, test } from 'vitest'
import { NATIVE_ADDRESS } from '../../market/address.ts'
import { startSandbox } from '../testing/start-sandbox.ts'
import { createTrader, tokenOn } from '../testing/trader.ts'
import { mildBridge } from './conditions.ts'

const USDC = tokenOn(8453, 'USDC')
const sandbox = await startSandbox()
const { bridge } = sandbox
const [trader, there] = await Promise.all([createTrader(sandbox), createTrader(sandbox, 42161)])

afterEach(() => bridge.setConditions(mildBridge()))
afterAll(sandbox.close)

async function ask(path, body?) {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }
  const response = await fetch(`${bridge.root}/v0/${path}`, body && post)
  return { status: response.status, body: await response.json() }
}

async function quote(changes?) {
  return ask('quote', {
    dry: false,
    swapType: 'FLEX_INPUT',
    slippageTolerance: 50,
    originAsset: `nep141:base-${USDC.toLowerCase()}.omft.near`,
    destinationAsset: 'nep141:arb.omft.near',
    amount: '30000000',
    depositType: 'ORIGIN_CHAIN',
    refundTo: trader.address,
    refundType: 'ORIGIN_CHAIN',
    recipient: trader.address,
    recipientType: 'DESTINATION_CHAIN',
    deadline: new Date(((await sandbox.controls(8453).now()) + 600) * 1000).toISOString(),
    ...changes,
  })
}

/** Gives the function that runs the bridge and reads the deposit's status. */
async function deposit(amount) {
  const { depositAddress } = (await quote()).body.quote
  const data = encodeFunctionData({ abi: erc20Abi, functionName: 'transfer', args: [depositAddress, amount] })
  await trader.send({ to: USDC, data })
  return async () => {
    await bridge.run()
    return (await ask(`status?depositAddress=${depositAddress.toLowerCase()}`)).body
  }
}

test.each([
  [{ amount: '149999' }, {}, 'Amount is too low for bridge, try at least 150000'],
  [{}, { floorUsd: 1000 }, 'Temporary swap limits: minimum swap amount is $1,000'],
  [{}, { pausedNetworks: [42161] }, 'Quoting for this pair is not available'],
  [{ recipient: 'bob' }, {}, 'recipient is not valid'],
  [{ deadline: '2020-01-01T00:00:00.000Z' }, {}, 'deadline is not valid'],
  [{ originAsset: 'nep141:unknown' }, {}, 'tokenIn is not valid'],
])('%o under %o is refused in the provider’s words', async (changes, conditions, message) => {
  await bridge.setConditions(conditions)
  expect(await quote(changes)).toEqual({ status: 400, body: { message } })
})

test('a dry quote has no address, and an unknown address no status', async () => {
  const { status, body } = await quote({ dry: true })
  expect([status, body.quote.amountOut, body.quote.depositAddress]).toEqual([201, '9980000000000000', undefined])
  expect((await ask(`status?depositAddress=${trader.address}`)).status).toBe(404)
})

test('a deposit waits while a network is paused, and is then paid in full, once', async () => {
  await bridge.setConditions({ delivery: 'held' })
  const look = await deposit(60_000_000n)
  await bridge.setConditions({ delivery: 'auto', pausedNetworks: [42161] })
  expect((await look()).status).toBe('PROCESSING')
  await bridge.setConditions({ pausedNetworks: [] })
  // By itself, with no run.
  await expect.poll(() => there.balance(NATIVE_ADDRESS, trader.address), { timeout: 20_000 }).toBeGreaterThan(0n)
  const { status, swapDetails } = await look()
  expect([status, swapDetails.amountOut]).toEqual(['SUCCESS', '19960000000000000'])
  expect(await there.balance(NATIVE_ADDRESS, trader.address)).toBe(19_960_000_000_000_000n)
})

test('too small a deposit is refunded after the deadline, less the fee', async () => {
  const before = await trader.balance(USDC)
  const look = await deposit(1_000_000n)
  expect((await look()).status).toBe('INCOMPLETE_DEPOSIT')
  await sandbox.controls(8453).advanceTime(601)
  expect(await look()).toMatchObject({ status: 'REFUNDED', swapDetails: { refundReason: 'PARTIAL_DEPOSIT' } })
  expect(await trader.balance(USDC)).toBe(before - 2400n)
})

test('a sale of a token for itself pays the receiver all but its costs, unless the orderbook refuses such sales', async () => {
  const controls = sandbox.controls(8453)
  const sale = { buyToken: USDC, buyAmount: 99_000_000n, receiver: there.address }
  await trader.approve(USDC)
  await trader.place(sale)
  await controls.runSolver()
  expect(await trader.balance(USDC, there.address)).toBe(99_962_004n)
  await controls.setConditions({ sameTokenSales: 'refused' })
  expect((await trader.post(sale)).body.errorType).toBe('SameBuyAndSellToken')
})
