import { createClient, custom, decodeFunctionData, encodeAbiParameters, parseAbi, parseAbiParameters } from 'viem'
import { expect, it } from 'vitest'
import { networkById } from '../../market/networks.ts'
import { saying } from '../../messages/testing/saying.ts'
import { resolveEnsName } from './ens.ts'

const ON_ETHEREUM = '0x1111111111111111111111111111111111111111'
const ON_BASE = '0x2222222222222222222222222222222222222222'
/** ENSIP-11: the top bit, and the chain id. */
const BASE_COIN = 0x80000000n + 8453n
const ABI = parseAbi([
  'function resolveWithGateways(bytes name, bytes data, string[] gateways)',
  'function addr(bytes32 node)',
  'function addr(bytes32 node, uint256 coinType)',
])

/** A node that knows one name, by coin type, and gives every address the same code. */
function venue(id, { records = {}, code = '0x' } = {}) {
  async function request({ method, params: [{ data }] }) {
    if (method === 'eth_getCode') return code
    const [, call] = decodeFunctionData({ abi: ABI, data }).args
    const [, coinType] = decodeFunctionData({ abi: ABI, data: call }).args
    const record = records[coinType ?? 60]
    if (record instanceof Error) throw record
    const answer = coinType
      ? encodeAbiParameters([{ type: 'bytes' }], [record ?? '0x'])
      : encodeAbiParameters([{ type: 'address' }], [record ?? `0x${'00'.repeat(20)}`])
    return encodeAbiParameters(parseAbiParameters('bytes, address'), [answer, ON_ETHEREUM])
  }
  return {
    network: networkById(id),
    rpcUrls: [],
    rpc: createClient({ transport: custom({ request }, { retryCount: 0 }) }),
  }
}

const resolve = (ethereum, here = venue(8453)) => resolveEnsName(venue(1, ethereum), here, 'Alice.eth')

it('takes the record for the trade’s network first', async () => {
  const records = { 60: ON_ETHEREUM, [BASE_COIN]: ON_BASE }
  expect(await resolve({ records })).toEqual({ address: ON_BASE })
  expect(await resolve({ records }, venue(1))).toEqual({ address: ON_ETHEREUM })
})

it.each([
  ['an ordinary account', '0x', '0x', false],
  ['a delegated account', `0xef0100${'33'.repeat(20)}`, '0x', false],
  ['a contract on both networks', '0x60', '0x60', false],
  ['a contract on Ethereum alone', '0x60', '0x', true],
])('states a fallback to the Ethereum record, which is %s', async (_, there, here, isDoubted) => {
  const { address, note, doubt } = await resolve(
    { records: { 60: ON_ETHEREUM }, code: there },
    venue(8453, { code: here }),
  )
  expect([address, note, !!doubt]).toEqual([ON_ETHEREUM, saying('no address of its own for Base'), isDoubted])
})

it.each([new Error('Throttled'), '0x1234'])('does not fall back when the network’s record is %s', async (record) => {
  await expect(resolve({ records: { 60: ON_ETHEREUM, [BASE_COIN]: record } })).rejects.toThrow(
    saying('could not be looked up'),
  )
})
