import { keccak256, parseEther } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { getCallsStatus, getCode, getTransactionCount, sendCalls, sendRawTransaction } from 'viem/actions'
import { afterAll, expect, test } from 'vitest'
import { MULTICALL3 } from '../../market/contracts.ts'
import { networkById } from '../../market/networks.ts'
import { saying } from '../../messages/testing/saying.ts'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { readFunds } from '../chain/funds.ts'
import { practiceDeployment } from '../deployment.ts'
import { readAccount } from '../plan/read-account.ts'
import { token } from '../testing/fixtures.ts'
import { createVenue } from '../venue.ts'
import { createKeyWallet } from './key-wallet.ts'
import { walletClient } from './prompt.ts'
import { createSafeWallet } from './safe-wallet.ts'
import { approval, wrapping } from './token-transactions.ts'
import { transact } from './transactions.ts'

const sandbox = await startSandbox()
afterAll(sandbox.close)
const base = sandbox.controls(8453)
const venue = createVenue(practiceDeployment(networkById(8453), {}, sandbox.url))
const network = { chainId: 8453, getVenue: () => venue }
const WETH = token('WETH', 8453)
const ONE = parseEther('1')

async function newAccount() {
  const account = privateKeyToAccount(generatePrivateKey())
  await base.fund(account.address)
  return account
}

/** `answers` replaces the wallet's own, by method. */
function signerOf(wallet, answers = {}) {
  const request = (asked) => answers[asked.method]?.(() => wallet.request(asked)) ?? wallet.request(asked)
  return { venue, wallet: { ...wallet, request }, signal: new AbortController().signal }
}

async function newSafe(answers) {
  const owner = await newAccount()
  const safe = await base.createSafe(owner.address)
  return { ...signerOf(createSafeWallet({ safe, owner, ...network }), answers), owner, safe }
}

const wrapAndApprove = async (signer, amount = ONE) => [
  await wrapping(signer, 'wrap', WETH, amount),
  approval(signer, WETH, ONE, ONE),
]

test('a batch is one transaction, and happens whole or not at all', async () => {
  const signer = await newSafe()
  const before = await readFunds(venue, signer.safe, WETH)
  const [tooMuch, approve] = await wrapAndApprove(signer, 1000n * ONE)
  await expect(transact(signer, [approve, tooMuch])).rejects.toThrow()
  expect(await readFunds(venue, signer.safe, WETH)).toEqual(before)

  await transact(signer, await wrapAndApprove(signer))
  expect(await readFunds(venue, signer.safe, WETH)).toMatchObject({ balance: before.balance + ONE, allowance: ONE })
  expect(await getTransactionCount(venue.rpc, signer.owner)).toBe(1)
})

test('a Safe reports on its batches, and refuses messages and other networks', async () => {
  const signer = await newSafe()
  const client = walletClient(signer)
  const calls = (await wrapAndApprove(signer)).map(({ call }) => call)
  const { id } = await sendCalls(client, { calls })
  await expect.poll(async () => (await getCallsStatus(client, { id })).status).toBe('success')
  await expect(signer.wallet.request({ method: 'eth_signTypedData_v4' })).rejects.toMatchObject({ code: 4200 })
  await signer.wallet.switchChain(1)
  await expect(sendCalls(client, { calls })).rejects.toThrow('another network')
})

test.each([
  [400, 'dropped the transaction'],
  [500, 'failed on chain'],
  [200, 'approval covers less'],
])('a batch that ends with status %i and no effect says why', async (status, reason) => {
  const signer = await newSafe({
    wallet_sendCalls: async () => ({ id: keccak256('0x') }),
    wallet_getCallsStatus: async () => ({ status }),
  })
  await expect(transact(signer, await wrapAndApprove(signer))).rejects.toThrow(saying(reason))
})

test('contracts presign, deployed or not, and accounts with a key sign, delegated or not', async () => {
  const reporting = (status) => ({ wallet_getCapabilities: async () => ({ '0x2105': { atomic: { status } } }) })
  const safe = { hasHandler: false, hasVerifier: false }
  expect(await readAccount(await newSafe())).toEqual({ isContract: true, canBatch: true, safe })
  expect(await readAccount(await newSafe(reporting('unsupported')))).toEqual({
    isContract: true,
    canBatch: false,
    safe,
  })

  const account = await newAccount()
  const kindWhen = (answers) => readAccount(signerOf(createKeyWallet({ account, ...network }), answers))
  expect(await kindWhen({})).toMatchObject({ isContract: false })
  expect(await kindWhen(reporting('ready'))).toMatchObject({ isContract: false })
  expect(await kindWhen(reporting('supported'))).toEqual({ isContract: true, canBatch: true })

  const authorization = await account.signAuthorization({ address: MULTICALL3, chainId: 8453, nonce: 1 })
  const serializedTransaction = await account.signTransaction({
    chainId: 8453,
    to: WETH.address,
    gas: 200_000n,
    maxFeePerGas: 10n ** 10n,
    authorizationList: [authorization],
  })
  await sendRawTransaction(venue.rpc, { serializedTransaction })
  await expect.poll(() => getCode(venue.rpc, account)).toMatch(/^0xef0100/)
  expect(await kindWhen(reporting('supported'))).toMatchObject({ isContract: false })
})
