import { hashTypedData, parseAbi, parseEther, zeroAddress } from 'viem'
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest'
import { NATIVE_ADDRESS } from '../market/address.ts'
import { COW_CONTRACTS } from '../market/contracts.ts'
import { startSandbox } from './testing/start-sandbox.ts'
import { createTrader, type Trader, tokenOn } from './testing/trader.ts'

const USDC = tokenOn(8453, 'USDC')
const WETH = tokenOn(8453, 'WETH')
const sandbox = await startSandbox()
const controls = sandbox.controls(8453)
const settlement = {
  address: COW_CONTRACTS.settlement,
  abi: parseAbi(['function invalidateOrder(bytes uid)', 'function setPreSignature(bytes uid, bool signed)']),
  chain: null,
}
let trader: Trader

beforeEach(async () => {
  await controls.setSolver({ paused: true })
  trader = await createTrader(sandbox)
  await trader.approve(USDC)
})
afterEach(() => controls.setPrice(WETH, '3000', '50000000'))
afterAll(sandbox.close)

async function quote(fields) {
  return trader.api('POST', '/v1/quote', { from: trader.address, sellToken: USDC, buyToken: WETH, ...fields })
}

test('an order at its quote fills by itself, and the book agrees with the chain', async () => {
  const { body } = await quote({ buyToken: NATIVE_ADDRESS, kind: 'sell', sellAmountBeforeFee: 100_000_000n })
  expect(body).toMatchObject({ protocolFeeBps: '2', quote: { sellAmount: '99982000', feeAmount: '18000' } })
  const coinBefore = await trader.balance(NATIVE_ADDRESS)
  const buyAmount = BigInt(body.quote.buyAmount)
  const uid = await trader.place({ buyToken: NATIVE_ADDRESS, buyAmount, quoteId: body.id })

  await controls.setSolver({ paused: false })
  await expect.poll(() => trader.stage(uid), { timeout: 20_000 }).toBe('traded')

  const bought = (await trader.balance(NATIVE_ADDRESS)) - coinBefore
  expect(bought).toBeGreaterThan(buyAmount)
  expect(await trader.balance(USDC)).toBe(9_900_000_000n)
  expect(await trader.order(uid)).toMatchObject({
    status: 'fulfilled',
    executedBuyAmount: `${bought}`,
    executedFee: '37996',
  })
  const [trade] = (await trader.api('GET', `/v2/trades?orderUid=${uid}`)).body
  const receipt = await trader.client.getTransactionReceipt({ hash: trade.txHash })
  expect(receipt.to).toBe(COW_CONTRACTS.settlement.toLowerCase())
  const surplus = await trader.api('GET', `/v1/users/${trader.address}/total_surplus`)
  expect(surplus.body.totalSurplus).toBe(`${bought - buyAmount}`)
})

test('a buy order gets its exact amount, at another address, for less than its quote', async () => {
  const receiver = '0x00000000000000000000000000000000000000aa'
  const { quote: quoted } = (await quote({ kind: 'buy', buyAmountAfterFee: parseEther('1') })).body
  const sellAmount = BigInt(quoted.sellAmount) + BigInt(quoted.feeAmount)
  const uid = await trader.place({ kind: 'buy', receiver, sellAmount, buyAmount: parseEther('1') })
  await controls.runSolver()
  const spent = 10_000_000_000n - (await trader.balance(USDC))
  expect(await trader.balance(WETH, receiver)).toBe(parseEther('1'))
  expect(spent).toBeLessThan(sellAmount)
  expect(await trader.order(uid)).toMatchObject({ status: 'fulfilled', executedSellAmount: `${spent}` })
})

test('eth_sign settles, with v as 0 or 1 too', async () => {
  const order = await trader.sign()
  const signed = await trader.account.signMessage({ message: { raw: hashTypedData(trader.typedOrder(order)) } })
  const signature = signed.replace(/1b$/, '00').replace(/1c$/, '01')
  const { body: uid } = await trader.api('POST', '/v1/orders', { ...order, signingScheme: 'ethsign', signature })
  await controls.runSolver()
  expect((await trader.order(uid)).status).toBe('fulfilled')
})

test('a partner fee is taken from the proceeds, up to 1%', async () => {
  const withFee = (volumeBps) =>
    trader.place({ buyAmount: 1n, metadata: { partnerFee: { volumeBps, recipient: zeroAddress } } })
  const uids = [await withFee(0), await withFee(50), await withFee(500)]
  await controls.runSolver()
  const [free, ...charged] = await Promise.all(
    uids.map(async (uid) => BigInt((await trader.order(uid)).executedBuyAmount)),
  )
  expect(charged.map((amount) => ((free - amount) * 10_000n) / free)).toEqual([50n, 100n])
})

test('a thin token has a large impact, and one without liquidity neither quotes nor fills', async () => {
  await controls.setPrice(WETH, '3000', '3000')
  const thin = await quote({ kind: 'sell', sellAmountAfterFee: 3_000_000_000n })
  expect(thin.body.quote.buyAmount).toBe(`${parseEther('0.4999')}`)
  expect((await quote({ kind: 'buy', buyAmountAfterFee: parseEther('1') })).body.errorType).toBe('NoLiquidity')

  await controls.setLiquidity(WETH, false)
  const uid = await trader.place({ buyAmount: 1n })
  await controls.runSolver()
  const answers = [
    await quote({ kind: 'sell', sellAmountAfterFee: 1n }),
    await trader.api('GET', `/v1/token/${WETH}/native_price`),
  ]
  await controls.setLiquidity(WETH, true)
  expect(answers.map(({ status }) => status)).toEqual([404, 404])
  expect((await trader.order(uid)).status).toBe('open')
})

test('a large limit order rests, then fills in parts once the price moves', async () => {
  await trader.approve(WETH)
  const terms = { sellToken: WETH, buyToken: USDC, sellAmount: parseEther('2'), buyAmount: 8_400_000_000n }
  const uid = await trader.place({ ...terms, partiallyFillable: true })
  const soldAfterRound = () => controls.runSolver().then(async () => (await trader.order(uid)).executedSellAmount)
  expect([await soldAfterRound(), await trader.stage(uid)]).toEqual(['0', 'active'])

  await controls.setPrice(NATIVE_ADDRESS, '4300')
  expect(await soldAfterRound()).toBe(`${parseEther('0.5')}`)
  await controls.setSolver({ maxFillBps: 1000 })
  expect(await soldAfterRound()).toBe(`${parseEther('0.7')}`)
  await controls.setSolver({ maxFillBps: 10_000 })
  await trader.approve(WETH, parseEther('1'))
  expect(await soldAfterRound()).toBe(`${parseEther('1.7')}`)
  await trader.approve(WETH)
  expect(await soldAfterRound()).toBe(`${parseEther('2')}`)
  expect((await trader.order(uid)).status).toBe('fulfilled')
})

test('an underfunded order is accepted and left out until it is funded', async () => {
  await controls.setBalance(trader.address, USDC, 0n)
  const uid = await trader.place()
  await controls.runSolver()
  expect(await trader.stage(uid)).toBe('open')
  await controls.setBalance(trader.address, USDC, 100_000_000n)
  await controls.runSolver()
  expect([await trader.stage(uid), await trader.balance(USDC)]).toEqual(['traded', 0n])
})

test('a cancel through the API can lose the race, and one on chain cannot', async () => {
  const uid = await trader.place()
  expect((await trader.cancel([uid])).body).toBe('Cancelled')
  await controls.runSolver()
  expect((await trader.order(uid)).status).toBe('cancelled')
  await controls.runSolver(uid)
  expect(await trader.order(uid)).toMatchObject({ status: 'fulfilled', invalidated: true })

  const other = await trader.place({ buyAmount: 1n })
  await trader.client.writeContract({ ...settlement, functionName: 'invalidateOrder', args: [other] })
  await controls.runSolver(other)
  expect(await trader.order(other)).toMatchObject({ status: 'cancelled', executedSellAmount: '0' })
})

test('a presigned order follows the PreSignature events', async () => {
  const uid = await trader.place({ signingScheme: 'presign', signature: '0x' })
  async function statusAfterSigning(signed) {
    await trader.client.writeContract({ ...settlement, functionName: 'setPreSignature', args: [uid, signed] })
    return (await trader.order(uid)).status
  }
  expect(await statusAfterSigning(true)).toBe('open')
  expect(await statusAfterSigning(false)).toBe('presignaturePending')
  expect((await trader.cancel([uid])).body.errorType).toBe('OnChainOrder')
  await statusAfterSigning(true)
  await controls.runSolver()
  expect((await trader.order(uid)).status).toBe('fulfilled')
})

test('an order trades only between validFrom and validTo, on one clock with the chain', async () => {
  const validFrom = (await controls.now()) + 600
  const [timely, unfillable] = [
    await trader.place({ metadata: { validFrom } }),
    await trader.place({ buyAmount: parseEther('9') }),
  ]
  await controls.runSolver()
  expect(await trader.order(timely)).toMatchObject({ status: 'open', validFrom })

  await controls.setSolver({ paused: false })
  await controls.advanceTime(600)
  expect((await trader.order(timely)).status).toBe('fulfilled')
  const [trade] = (await trader.api('GET', `/v1/trades?owner=${trader.address}`)).body
  const block = await trader.client.getBlock({ blockNumber: BigInt(trade.blockNumber) })
  expect(Number(block.timestamp)).toBeGreaterThanOrEqual(validFrom)

  const later = await controls.advanceTime(1201)
  await controls.runSolver()
  const { timestamp } = await trader.client.getBlock()
  expect([later <= timestamp, timestamp <= (await controls.now())]).toEqual([true, true])
  expect((await trader.order(unfillable)).status).toBe('expired')
  expect((await trader.cancel([unfillable])).body.errorType).toBe('OrderExpired')
})

test('an orderbook that ignores validFrom takes one that is past the deadline, and trades at once', async () => {
  const early = { metadata: { validFrom: (await controls.now()) + 9000 } }
  expect((await trader.post(early)).body.errorType).toBe('InvalidValidFrom')
  await controls.setConditions({ validFrom: 'ignored' })
  const uid = await trader.place(early).finally(() => controls.setConditions({ validFrom: 'honoured' }))
  await controls.runSolver()
  const { status, validFrom } = await trader.order(uid)
  expect([status, validFrom]).toEqual(['fulfilled', undefined])
})
