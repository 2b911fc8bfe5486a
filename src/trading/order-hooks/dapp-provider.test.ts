import { encodeFunctionData, erc20Abi, keccak256, stringToHex } from 'viem'
import { afterAll, expect, test } from 'vitest'
import { COW_CONTRACTS, TWAP_CONTRACTS } from '../../market/contracts.ts'
import { inWords, saying } from '../../messages/testing/saying.ts'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { settlementDomain } from '../order/order.ts'
import { OWNER as STRANGER, token } from '../testing/fixtures.ts'
import { createTrader } from '../testing/trader.ts'
import { handleRequest, perform } from './dapp-provider.ts'

const sandbox = await startSandbox()
afterAll(() => sandbox.close())
const trader = await createTrader(sandbox)
const { venue, owner, signer } = trader

const USDC = token('USDC', 8453).address
const getLines = ({ lines }) => lines.map((line) => line.map(inWords))
const handle = (method, params) => handleRequest(venue, owner, { method, params })
const call = (functionName, ...args) => encodeFunctionData({ abi: erc20Abi, functionName, args })
const types = { Note: [{ name: 'amounts', type: 'uint256[]' }] }
const typed = (changes, from = owner) => [
  'eth_signTypedData_v4',
  [from, JSON.stringify({ domain: {}, types, primaryType: 'Note', message: { amounts: ['0x10'] }, ...changes })],
]
const transaction = (fields) => ['eth_sendTransaction', [fields]]

test('reads are answered by the chain, reverts included', async () => {
  const decimals = await handle('eth_call', [{ to: USDC, data: call('decimals') }, 'latest'])
  expect(Number(decimals.outcome.result)).toBe(6)
  const failed = await handle('eth_call', [{ from: STRANGER, to: USDC, data: call('transfer', owner, 1n) }, 'latest'])
  expect(failed.outcome.error).toMatchObject({ code: 3, data: expect.stringMatching(/^0x/) })
})

test.each(['eth_sign', 'eth_signTypedData_v3', 'eth_sendRawTransaction', 'wallet_sendCalls', 'constructor'])(
  '%s is not offered',
  async (method) => expect((await handle(method, [])).outcome.error.code).toBe(4200),
)

test.each([
  ['an order', typed({ domain: settlementDomain(venue) })],
  ['the settlement in lower case', typed({ domain: { verifyingContract: COW_CONTRACTS.settlement.toLowerCase() } })],
  ['another deployment', typed({ domain: { name: 'Gnosis Protocol', verifyingContract: STRANGER } })],
  ['a Safe’s message', typed({ types: { SafeMessage: types.Note }, primaryType: 'SafeMessage' })],
  ['a digest as a message', ['personal_sign', [keccak256('0x'), owner]]],
  ['a pre-signature', transaction({ to: COW_CONTRACTS.settlement })],
  ['an eth-flow order', transaction({ to: COW_CONTRACTS.ethFlow })],
  ['a schedule', transaction({ to: TWAP_CONTRACTS.composableCow })],
  ['a call passed on', transaction({ to: STRANGER, input: call('approve', COW_CONTRACTS.settlement, 0n) })],
  ['a call to the account', transaction({ to: owner })],
])('%s is refused outright', async (_name, request) => {
  expect(await handle(...request)).toMatchObject({
    outcome: { error: { code: 4100 } },
    refusal: saying('could place or cancel an order'),
  })
})

test.each([
  [typed({}, STRANGER), 'account other than yours'],
  [typed({ domain: { chainId: '0x1' } }), 'network other than Base'],
  [transaction({ to: USDC, chainId: 1 }), 'network other than Base'],
  [typed({ message: {} }), 'cannot be read'],
  [['personal_sign', ['0xff', owner]], 'cannot be read'],
  [transaction({ to: USDC, data: `0x${'00'.repeat(10_000)}` }), 'too long'],
])('bad request %# is refused with its cause', async (request, cause) => {
  expect((await handle(...request)).refusal).toEqual(saying(cause))
})

test('the person is shown what is signed, and nothing else', async () => {
  const { action } = await handle(...typed({ message: { amounts: ['0x10'], note: 'harmless' } }))
  expect(getLines(action)).toEqual([
    ['Kind', 'Note'],
    ['amounts[0]', '16'],
  ])
  expect(getLines((await handle('personal_sign', [stringToHex('Hi'), owner])).action)).toEqual([['Message', 'Hi']])
})

test('an approved transaction is sent as it was shown', async () => {
  const { action } = await handle(...transaction({ to: USDC, data: call('approve', COW_CONTRACTS.vaultRelayer, 5n) }))
  expect(getLines(action)).toContainEqual(['Effect', expect.stringContaining(`${COW_CONTRACTS.vaultRelayer} spend 5 `)])
  await perform(signer, action, false)
  expect(await trader.allowance('USDC')).toBe(5n)
})
