import {
  concat,
  encodeFunctionData,
  encodePacked,
  type LocalAccount,
  numberToHex,
  pad,
  parseAbi,
  size,
  zeroAddress,
  zeroHash,
} from 'viem'
import * as z from 'zod/mini'
import type { Address } from '../../market/address.ts'
import { type ChainId, NETWORKS } from '../../market/networks.ts'
import type { Call } from '../chain/read.ts'
import { addressSchema, type Hex, hexSchema } from '../schemas.ts'
import type { Venue } from '../venue.ts'
import { createKeyWallet } from './key-wallet.ts'
import type { Wallet, WalletRequest } from './wallet.ts'

const MULTI_SEND_CALL_ONLY = '0xA83c336B20401Af773B6219BA5027174338D1836'
const OPERATION = { call: 0, delegateCall: 1 }
const BATCH_STATUS = { pending: 100, confirmed: 200, reverted: 500 }

const safeAbi = parseAbi([
  'function execTransaction(address to, uint256 value, bytes data, uint8 operation, uint256 safeTxGas, uint256 baseGas, uint256 gasPrice, address gasToken, address refundReceiver, bytes signatures) payable returns (bool)',
  'function multiSend(bytes transactions) payable',
])

const callSchema = z.object({
  to: addressSchema,
  data: z._default(hexSchema, '0x'),
  value: z.pipe(
    z.optional(z.string()),
    z.transform((value) => BigInt(value ?? 0)),
  ),
})
const sendParams = z.tuple([callSchema])
const batchParams = z.tuple([z.object({ chainId: z.string(), calls: z.array(callSchema).check(z.minLength(1)) })])
const statusParams = z.tuple([hexSchema])

interface SafeWalletOptions {
  safe: Address
  /** The Safe's only owner, who pays the gas. */
  owner: LocalAccount
  chainId: ChainId
  getVenue(chainId: ChainId): Venue
  onChainChanged?(chainId: ChainId): void
}

/** A wallet over a 1-of-1 Safe. It sends transactions and atomic batches without a prompt, and signs no messages. */
export function createSafeWallet({ safe, owner, ...network }: SafeWalletOptions): Wallet {
  const ownerWallet = createKeyWallet({ account: owner, ...network })
  const currentChainId = async () => Number(await ownerWallet.request({ method: 'eth_chainId' })) as ChainId
  // Signature type 1: the owner approves by being the sender.
  const approval = concat([pad(owner.address), zeroHash, '0x01'])

  /** With no gas figures of its own, a Safe transaction reverts when its call does. */
  function execute({ to, data, value = 0n }: Call, operation: number) {
    const args = [to, value, data, operation, 0n, 0n, 0n, zeroAddress, zeroAddress, approval] as const
    const call = { to: safe, data: encodeFunctionData({ abi: safeAbi, functionName: 'execTransaction', args }) }
    return ownerWallet.request({ method: 'eth_sendTransaction', params: [call] })
  }

  /** A batch's id is the hash of its transaction. */
  async function batchStatus(id: Hex) {
    const chainId = await currentChainId()
    const receipt = await network.getVenue(chainId).rpc.request({ method: 'eth_getTransactionReceipt', params: [id] })
    const outcome = receipt?.status === '0x1' ? BATCH_STATUS.confirmed : BATCH_STATUS.reverted
    return {
      version: '2.0.0',
      id,
      chainId: numberToHex(chainId),
      atomic: true,
      status: receipt ? outcome : BATCH_STATUS.pending,
      receipts: receipt ? [receipt] : [],
    }
  }

  async function request({ method, params }: WalletRequest): Promise<unknown> {
    switch (method) {
      case 'eth_accounts':
      case 'eth_requestAccounts':
        return [safe]
      case 'eth_chainId':
      case 'wallet_switchEthereumChain':
        return ownerWallet.request({ method, params })
      case 'eth_sendTransaction':
        return execute(sendParams.parse(params)[0], OPERATION.call)
      case 'wallet_getCapabilities':
        return Object.fromEntries(NETWORKS.map(({ id }) => [numberToHex(id), { atomic: { status: 'supported' } }]))
      case 'wallet_sendCalls': {
        const [{ chainId, calls }] = batchParams.parse(params)
        if (Number(chainId) !== (await currentChainId())) {
          throw Object.assign(new Error('The batch is for another network.'), { code: 5710 })
        }
        return { id: await execute(multiSend(calls), OPERATION.delegateCall) }
      }
      case 'wallet_getCallsStatus':
        return batchStatus(statusParams.parse(params)[0])
    }
    throw Object.assign(new Error(`This Safe does not support ${method}.`), { code: 4200 })
  }

  return { address: safe, request, switchChain: ownerWallet.switchChain }
}

function multiSend(calls: Call[]): Call {
  const packed = calls.map(({ to, data, value = 0n }) =>
    encodePacked(
      ['uint8', 'address', 'uint256', 'uint256', 'bytes'],
      [OPERATION.call, to, value, BigInt(size(data)), data],
    ),
  )
  const data = encodeFunctionData({ abi: safeAbi, functionName: 'multiSend', args: [concat(packed)] })
  return { to: MULTI_SEND_CALL_ONLY, data }
}
