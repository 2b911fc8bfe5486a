import { type Address, concat, encodeFunctionData, type Hex, pad, stringToHex, toHex } from 'viem'
import { COW_CONTRACTS, hooksTrampoline, MULTICALL3, TWAP_CONTRACTS } from '../../market/contracts.ts'
import { earlierEthFlow } from '../../market/earlier-eth-flow.ts'
import type { ChainId } from '../../market/networks.ts'
import { coreTokens, isNative, wrappedToken } from '../../market/tokens.ts'
import { authenticatorAbi } from './abis.ts'
import { cowCode, multicall3Code, type OwnContract, ownCode } from './bytecode.ts'
import { type Chain, OPERATOR } from './chain.ts'
import { type Installation, install, multicall } from './install.ts'
import { safeContracts } from './safe.ts'
import { nameWrappedToken, RESERVE, setBalance, tokenContract } from './tokens.ts'

export const ORDER_PROBE = '0x5017e50000000000000000000000000000000002'
/** A swap guard that passes only orders whose receiver is the zero address. */
export const RECEIVER_LOCK = '0x5017e50000000000000000000000000000000003'

const CREATE2_DEPLOYER = '0x4e59b44847b379578588920cA78FbF26c0B4956C'
const COW_SALT = stringToHex('Mattresses in Berlin!', { size: 32 })
const COW_DEPLOYMENTS = [
  'GPv2AllowListAuthentication_Implementation',
  'GPv2AllowListAuthentication_Proxy',
  'GPv2Settlement',
]
const BLOCK_HASH_HISTORY = '0x0000F90827F1C53a10cb7A02335B175320002935'
const AUTHENTICATOR = '0x2c4c28DDBdAc9C5E7055b4C863b72eA0149D8aFE'
const AUTHENTICATOR_MANAGER = '0x6Fb5916c0f57f88004d5b5EB25f6f4D77353a1eD'

/** Puts CoW Protocol, Safe and the core tokens at their real addresses, and returns the first block that has them all. */
export async function deploy(chain: Chain): Promise<bigint> {
  const { settlement } = COW_CONTRACTS
  const { composableCow, handler, timestampFactory } = TWAP_CONTRACTS
  const tokens = coreTokens(chain.id)
  const wrapped = wrappedToken(chain.id)

  const [multicall3] = await Promise.all([
    chain.rpc<Hex>('eth_call', { data: multicall3Code() }, 'latest'),
    ...[OPERATOR, AUTHENTICATOR_MANAGER].flatMap((account) => [
      chain.rpc('anvil_impersonateAccount', account),
      chain.rpc('anvil_setBalance', account, toHex(RESERVE)),
    ]),
    // EIP-2935's contract stores every block's hash, which makes each block slower for anvil to mine than the last.
    chain.rpc('anvil_setCode', BLOCK_HASH_HISTORY, '0x'),
    // Backs the wrapped coin that the faucet hands out.
    chain.rpc('anvil_setBalance', wrapped.address, toHex(RESERVE * 4n)),
  ])
  await chain.rpc('anvil_setCode', MULTICALL3, multicall3)

  await chain.send(
    multicall(COW_DEPLOYMENTS.map((name) => ({ to: CREATE2_DEPLOYER, data: concat([COW_SALT, cowCode(name)]) }))),
  )
  await chain.send({
    from: AUTHENTICATOR_MANAGER,
    to: AUTHENTICATOR,
    data: encodeFunctionData({ abi: authenticatorAbi, args: [OPERATOR] }),
  })
  await install(chain, [
    ...tokens.filter((token) => !isNative(token)).map((token) => tokenContract(token)),
    ...safeContracts(),
  ])
  await install(chain, [
    own('OrderProbe', ORDER_PROBE),
    own('HooksTrampoline', hooksTrampoline(chain.id), settlement),
    ...getEthFlows(chain.id).map((address) => own('EthFlow', address, settlement, wrapped.address)),
    own('ComposableCow', composableCow, settlement),
    own('TwapHandler', handler, composableCow),
    own('TimestampFactory', timestampFactory),
    own('ReceiverLock', RECEIVER_LOCK),
  ])
  await Promise.all([
    nameWrappedToken(chain, wrapped),
    ...tokens.map(({ address }) => setBalance(chain, { token: address, owner: settlement, amount: RESERVE })),
  ])
  await chain.advance(0)
  return chain.client.getBlockNumber()
}

/** Today's eth-flow contract, and the earlier one where the network had one. */
export function getEthFlows(chainId: ChainId): Address[] {
  return [COW_CONTRACTS.ethFlow, earlierEthFlow(chainId) ?? []].flat()
}

function own(name: OwnContract, address: Address, ...constructorAddresses: Address[]): Installation {
  return { address, creationCode: ownCode(name, concat(['0x', ...constructorAddresses.map((each) => pad(each))])) }
}
