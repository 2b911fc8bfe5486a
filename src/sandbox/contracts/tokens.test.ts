import { encodeFunctionData, erc20Abi, maxUint256, parseAbi, parseEther, parseSignature, stringToHex } from 'viem'
import { afterAll, expect, test } from 'vitest'
import { COW_CONTRACTS, hooksTrampoline } from '../../market/contracts.ts'
import { startSandbox } from '../testing/start-sandbox.ts'
import { approval, createTrader, tokenOn } from '../testing/trader.ts'

const sandbox = await startSandbox()
const controls = sandbox.controls(1)
afterAll(sandbox.close)

const abi = parseAbi([
  'function permit(address owner, address spender, uint256 value, uint256 deadline, uint8 v, bytes32 r, bytes32 s)',
  'function nonces(address owner) view returns (uint256)',
  'function version() view returns (string)',
  'function withdraw(uint256 amount)',
])
const PERMIT = Object.entries({
  owner: 'address',
  spender: 'address',
  value: 'uint256',
  nonce: 'uint256',
  deadline: 'uint256',
})

async function permitHook(trader, token, version) {
  const name = await trader.client.readContract({ address: token, abi: erc20Abi, functionName: 'name' })
  const [owner, spender] = [trader.address, COW_CONTRACTS.vaultRelayer]
  const signature = await trader.account.signTypedData({
    domain: { name, version, chainId: 1, verifyingContract: token },
    types: { Permit: PERMIT.map(([field, type]) => ({ name: field, type })) },
    primaryType: 'Permit',
    message: { owner, spender, value: maxUint256, nonce: 0n, deadline: maxUint256 },
  })
  const { v, r, s } = parseSignature(signature)
  const args = [owner, spender, maxUint256, maxUint256, Number(v), r, s]
  return { target: token, callData: encodeFunctionData({ abi, functionName: 'permit', args }), gasLimit: '80000' }
}

test.each([
  ['USDC', '2', '1', 100_000_000n],
  ['COW', '1', '2', parseEther('250')],
])(
  '%s is sold with a version %s permit as a pre-hook, and no transaction',
  async (symbol, version, wrong, sellAmount) => {
    const trader = await createTrader(sandbox, 1)
    const sellToken = tokenOn(1, symbol)
    const withPermit = async (used) => ({
      sellToken,
      sellAmount,
      buyAmount: 1n,
      metadata: { hooks: { pre: [await permitHook(trader, sellToken, used)] } },
    })
    expect((await trader.post(await withPermit(wrong))).body.errorType).toBe('InsufficientAllowance')
    const uid = await trader.place(await withPermit(version))
    await controls.runSolver()
    expect((await trader.order(uid)).status).toBe('fulfilled')
    expect(await trader.client.getTransactionCount({ address: trader.address })).toBe(0)
  },
)

test('USDC tells its permit version, and WBTC has no permit', async () => {
  const { client, address } = await createTrader(sandbox, 1)
  expect(await client.readContract({ address: tokenOn(1, 'USDC'), abi, functionName: 'version' })).toBe('2')
  const nonces = client.readContract({ address: tokenOn(1, 'WBTC'), abi, functionName: 'nonces', args: [address] })
  await expect(nonces).rejects.toThrow('reverted')
})

test("Ethereum's USDT returns nothing, needs a reset to zero, and settles", async () => {
  const trader = await createTrader(sandbox, 1)
  const USDT = tokenOn(1, 'USDT')
  expect((await trader.client.call(approval(USDT, 1n))).data).toBeUndefined()
  await trader.approve(USDT, 1n)
  await expect(trader.approve(USDT)).rejects.toThrow('revert')
  await trader.approve(USDT, 0n)
  await trader.approve(USDT)
  await trader.place({ sellToken: USDT })
  await controls.runSolver()
  expect(await trader.balance(USDT)).toBe(9_900_000_000n)
})

test('wrapped coin from the faucet can be unwrapped', async () => {
  const trader = await createTrader(sandbox, 1)
  const data = encodeFunctionData({ abi, functionName: 'withdraw', args: [parseEther('5')] })
  await trader.send({ to: tokenOn(1, 'WETH'), data })
  expect(await trader.balance(tokenOn(1, 'ETH'))).toBeGreaterThan(parseEther('9.99'))
})

test('hooks run as the trampoline, and one that fails does not stop the trade', async () => {
  const trader = await createTrader(sandbox, 1)
  const DAI = tokenOn(1, 'DAI')
  await trader.approve(tokenOn(1, 'USDC'))
  await controls.setBalance(hooksTrampoline(1), DAI, 7n)
  const pay = (amount) => ({
    target: DAI,
    callData: encodeFunctionData({ abi: erc20Abi, functionName: 'transfer', args: [trader.address, amount] }),
    gasLimit: '60000',
  })
  const uid = await trader.place({ buyAmount: 1n, metadata: { hooks: { pre: [pay(8n)], post: [pay(7n)] } } })
  await controls.runSolver()
  expect((await trader.order(uid)).status).toBe('fulfilled')
  expect(await trader.balance(DAI)).toBe(parseEther('10000') + 7n)
})

test('a costly permit fails as a hook with the usual gas, and works with more', async () => {
  const sellToken = await controls.createToken({
    symbol: 'GAS',
    name: 'Gas',
    decimals: 6,
    usd: '1',
    kind: 'costlyPermit',
  })
  const trader = await createTrader(sandbox, 1)
  await controls.setBalance(trader.address, sellToken, 100_000_000n)
  const hook = await permitHook(trader, sellToken, '1')
  const post = (gasLimit) => trader.post({ sellToken, metadata: { hooks: { pre: [{ ...hook, gasLimit }] } } })
  expect((await post('200000')).body.errorType).toBe('InsufficientAllowance')
  expect((await post('300000')).status).toBe(201)
})

test('a token can give its name and symbol as bytes32', async () => {
  const address = await controls.createToken({
    symbol: 'MKR',
    name: 'Maker',
    decimals: 18,
    usd: '1',
    kind: 'bytes32Symbol',
  })
  const { client } = await createTrader(sandbox, 1)
  const read = async (functionName) =>
    (await client.call({ to: address, data: encodeFunctionData({ abi: erc20Abi, functionName }) })).data
  expect([await read('symbol'), await read('name')]).toEqual(
    ['MKR', 'Maker'].map((text) => stringToHex(text, { size: 32 })),
  )
})
