import { BaseError, numberToHex } from 'viem'
import { signMessage, signTypedData } from 'viem/actions'
import * as z from 'zod/mini'
import type { Address } from '../../market/address.ts'
import { type Message, verbatim } from '../message.ts'
import { type Hex, hexSchema } from '../schemas.ts'
import { getProblem, hasCode, TradeError } from '../trade-error.ts'
import type { Venue } from '../venue.ts'
import { prompt, signChecked } from '../wallet/prompt.ts'
import { send } from '../wallet/transactions.ts'
import type { Signer, WalletRequest } from '../wallet/wallet.ts'
import { message } from './hook-message.ts'
import type { RpcOutcome } from './protocol.ts'
import { needsWallet, parseWalletAction, type WalletAction } from './wallet-action.ts'

const READ_METHODS = new Set(
  `eth_blockNumber eth_call eth_estimateGas eth_feeHistory eth_gasPrice eth_getBalance eth_getBlockByHash
  eth_getBlockByNumber eth_getCode eth_getLogs eth_getStorageAt eth_getTransactionByHash eth_getTransactionCount
  eth_getTransactionReceipt eth_maxPriorityFeePerGas`.split(/\s+/),
)

/** EIP-1193's error codes, and JSON-RPC's. */
const CODES = { declined: 4001, refused: 4100, unsupported: 4200, busy: -32005, failed: -32603 }

export const DECLINED = failure(CODES.declined, message('rpcDeclined'))
export const BUSY = failure(CODES.busy, message('rpcBusy'))

const switchSchema = z.tuple([z.object({ chainId: z.string() })])
const nodeErrorSchema = z.object({
  code: z.int(),
  message: z.string(),
  data: z.catch(z.optional(hexSchema), undefined),
})

/** An answer for the dApp, with any refusal that the person should hear of, or else an action for them to approve. */
type Handling = { outcome: RpcOutcome; refusal?: Message } | { action: WalletAction }

/** Takes no wallet: nothing that a dApp asks can reach one from here. */
export async function handleRequest(
  venue: Venue,
  account: Address | undefined,
  request: WalletRequest,
): Promise<Handling> {
  if (!needsWallet(request.method)) return { outcome: await answer(venue, account, request) }
  try {
    if (!account) throw new TradeError(message('requestNeedsWallet'))
    return { action: parseWalletAction(venue, account, request) }
  } catch (error) {
    return { outcome: failure(CODES.refused, getProblem(error)), refusal: getProblem(error) }
  }
}

async function answer(
  { network, rpc }: Venue,
  account: Address | undefined,
  request: WalletRequest,
): Promise<RpcOutcome> {
  switch (request.method) {
    case 'enable':
    case 'eth_accounts':
    case 'eth_requestAccounts':
      return { result: account ? [account] : [] }
    case 'eth_chainId':
      return { result: numberToHex(network.id) }
    case 'net_version':
      return { result: String(network.id) }
    case 'wallet_switchEthereumChain':
      return Number(switchSchema.safeParse(request.params).data?.[0].chainId) === network.id
        ? { result: null }
        : failure(CODES.refused, message('rpcOtherNetwork', { network: network.name }))
  }
  if (!READ_METHODS.has(request.method)) return failure(CODES.unsupported, message('rpcUnsupported'))
  try {
    return { result: await rpc.request(request as Parameters<typeof rpc.request>[0]) }
  } catch (error) {
    // The node's own error holds the revert data, while viem's wrappers would name the endpoint.
    const fromNode = nodeErrorSchema.safeParse(error instanceof BaseError && error.walk()).data
    return fromNode
      ? { error: { ...fromNode, message: verbatim(fromNode.message) } }
      : failure(CODES.failed, message('rpcUnreachable', { network: network.name }))
  }
}

/** For an action that the person has approved. */
export function perform(signer: Signer, action: WalletAction, isContract: boolean): Promise<Hex> {
  if (action.kind === 'transaction') return send(signer, action.call)
  if (action.kind === 'message')
    return prompt(signer, (client) => signMessage(client, { message: { raw: action.raw } }))
  // A contract's signature recovers to no address.
  if (isContract) return prompt(signer, (client) => signTypedData(client, action.typedData))
  return signChecked(signer, action.typedData)
}

export function toWalletFailure(error: unknown): RpcOutcome {
  return hasCode(error, 'Declined') ? DECLINED : failure(CODES.failed, getProblem(error))
}

function failure(code: number, problem: Message): RpcOutcome {
  return { error: { code, message: problem } }
}
