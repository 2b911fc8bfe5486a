import {
  concat,
  encodeAbiParameters,
  encodeFunctionData,
  encodePacked,
  getTypesForEIP712Domain,
  hashDomain,
  hashTypedData,
  keccak256,
  pad,
  parseAbi,
  parseAbiParameters,
  parseEther,
  size,
  toHex,
  zeroAddress,
  zeroHash,
} from 'viem'
import { afterAll, expect, test } from 'vitest'
import { NATIVE_ADDRESS } from '../../market/address.ts'
import { TWAP_CONTRACTS } from '../../market/contracts.ts'
import { RECEIVER_LOCK } from '../chain/deploy.ts'
import { startSandbox } from '../testing/start-sandbox.ts'
import { approval, createTrader, tokenOn } from '../testing/trader.ts'

const MULTI_SEND_CALL_ONLY = '0xA83c336B20401Af773B6219BA5027174338D1836'
const [USDC, WETH] = [tokenOn(8453, 'USDC'), tokenOn(8453, 'WETH')]
const HOUR = 3600
const { composableCow, handler, timestampFactory, safeFallbackHandler } = TWAP_CONTRACTS
const abi = parseAbi([
  'struct Params { address handler; bytes32 salt; bytes staticInput; }',
  'function execTransaction(address, uint256, bytes, uint8, uint256, uint256, uint256, address, address, bytes)',
  'function multiSend(bytes transactions)',
  'function setFallbackHandler(address handler)',
  'function setDomainVerifier(bytes32 domain, address verifier)',
  'function createWithContext(Params params, address factory, bytes data, bool dispatch)',
  'function setSwapGuard(address guard)',
  'function swapGuards(address owner) view returns (address)',
  'function remove(bytes32 id)',
  'event ConditionalOrderCreated(address indexed owner, Params params)',
])
const sandbox = await startSandbox()
const controls = sandbox.controls(8453)
afterAll(sandbox.close)

const call = (to, functionName, ...args) => ({ to, data: encodeFunctionData({ abi, functionName, args }) })

async function createSafe() {
  const owner = await createTrader(sandbox)
  const safe = await controls.createSafe(owner.address)
  function batch(...calls) {
    const types = ['uint8', 'address', 'uint256', 'uint256', 'bytes']
    const packed = concat(calls.map(({ to, data }) => encodePacked(types, [0, to, 0n, BigInt(size(data)), data])))
    const { to, data } = call(MULTI_SEND_CALL_ONLY, 'multiSend', packed)
    const sentByOwner = concat([pad(owner.address), zeroHash, '0x01'])
    return owner.send(call(safe, 'execTransaction', to, 0n, data, 1, 0n, 0n, 0n, zeroAddress, zeroAddress, sentByOwner))
  }
  await batch(approval(USDC))
  const statuses = async () =>
    (await owner.api('GET', `/v1/account/${safe}/orders`)).body.map(({ status }) => status).reverse()
  return { owner, safe, batch, statuses }
}

/** Three hourly parts of 100 USDC. */
async function createTwap({ start = 0, appData = zeroHash, receiver = zeroAddress } = {}) {
  const created = await createSafe()
  const { owner, safe, batch } = created
  const layout = parseAbiParameters('address, address, address, uint, uint, uint, uint, uint, uint, bytes32')
  const schedule = [USDC, WETH, receiver, 100_000_000n, parseEther('0.03'), start, 3, HOUR, 0, appData]
  const params = { handler, salt: zeroHash, staticInput: encodeAbiParameters(layout, schedule) }
  const domain = hashDomain({ domain: owner.domain, types: { EIP712Domain: getTypesForEIP712Domain(owner) } })
  await batch(
    call(safe, 'setFallbackHandler', safeFallbackHandler),
    call(safe, 'setDomainVerifier', domain, composableCow),
    call(composableCow, 'createWithContext', params, timestampFactory, '0x', true),
  )
  const id = keccak256(encodeAbiParameters(parseAbiParameters('(address, bytes32, bytes)'), [Object.values(params)]))
  return { ...created, params, id }
}

test('a Safe signs by ERC-1271 and is paid in the native coin', async () => {
  const { owner, safe } = await createSafe()
  expect(await controls.createSafe(owner.address)).toBe(safe)
  const order = await owner.sign({ from: safe, signingScheme: 'eip1271', buyToken: NATIVE_ADDRESS })
  expect((await owner.api('POST', '/v1/orders', order)).body.errorType).toBe('InvalidEip1271Signature')
  const signature = await owner.account.signTypedData({
    domain: { chainId: 8453, verifyingContract: safe },
    types: { SafeMessage: [{ name: 'message', type: 'bytes' }] },
    primaryType: 'SafeMessage',
    message: { message: hashTypedData(owner.typedOrder(order)) },
  })
  await owner.api('POST', '/v1/orders', { ...order, signature })
  await controls.runSolver()
  expect(await owner.balance(NATIVE_ADDRESS, safe)).toBeGreaterThan(parseEther('5.033'))
})

test('a TWAP fills part by part, loses a missed part, and ends', async () => {
  const { owner, safe, params, statuses } = await createTwap()
  const logs = await owner.client.getContractEvents({
    address: composableCow,
    abi,
    eventName: 'ConditionalOrderCreated',
    args: { owner: safe },
    fromBlock: 0n,
  })
  expect(logs).toMatchObject([{ args: { params } }])
  await controls.advanceTime(0)
  await controls.advanceTime(HOUR / 2)
  expect(await statuses()).toEqual(['fulfilled'])

  await controls.setSolver({ paused: true })
  await controls.advanceTime(HOUR)
  await controls.advanceTime(HOUR)
  await controls.setSolver({ paused: false })
  await controls.advanceTime(0)
  await controls.advanceTime(HOUR)
  expect(await statuses()).toEqual(['fulfilled', 'expired', 'fulfilled'])
  expect(await owner.balance(USDC, safe)).toBe(9_800_000_000n)
})

test('a TWAP waits for its start, and stops once removed', async () => {
  const { batch, id, statuses } = await createTwap({ start: (await controls.now()) + HOUR })
  await controls.advanceTime(0)
  expect(await statuses()).toEqual([])
  await controls.advanceTime(HOUR)
  await batch(call(composableCow, 'remove', id))
  await controls.advanceTime(HOUR)
  expect(await statuses()).toEqual(['fulfilled'])
})

test('a part is retried a minute after unknown appData, and ten minutes after a missing allowance', async () => {
  const fullAppData = '{"appCode":"late"}'
  const { owner, batch, statuses } = await createTwap({ appData: keccak256(toHex(fullAppData)) })
  await batch(approval(USDC, 0n))
  await controls.advanceTime(0)
  await owner.api('PUT', '/v1/app_data', { fullAppData })
  await controls.advanceTime(60)
  await batch(approval(USDC))
  await controls.advanceTime(500)
  expect(await statuses()).toEqual([])
  await controls.advanceTime(100)
  expect(await statuses()).toEqual(['fulfilled'])
})

test.each([
  [zeroAddress, ['fulfilled']],
  [MULTI_SEND_CALL_ONLY, []],
])('behind a receiver lock, a TWAP that pays %s leaves %j', async (receiver, left) => {
  const { owner, safe, batch, statuses } = await createTwap({ receiver, start: (await controls.now()) + HOUR })
  await batch(call(composableCow, 'setSwapGuard', RECEIVER_LOCK))
  const guard = await owner.client.readContract({
    address: composableCow,
    abi,
    functionName: 'swapGuards',
    args: [safe],
  })
  expect(guard.toLowerCase()).toBe(RECEIVER_LOCK)
  await controls.advanceTime(HOUR)
  expect(await statuses()).toEqual(left)
})

test('a receiver lock stops a part that was already posted', async () => {
  await controls.setSolver({ paused: true })
  const { batch, statuses } = await createTwap({ receiver: MULTI_SEND_CALL_ONLY })
  await controls.advanceTime(0)
  await batch(call(composableCow, 'setSwapGuard', RECEIVER_LOCK))
  await controls.setSolver({ paused: false })
  await controls.runSolver()
  expect(await statuses()).toEqual(['open'])
})
