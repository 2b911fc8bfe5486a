import * as z from 'zod/mini'
import type { Side } from '../../intent/draft.ts'
import type { Address } from '../../market/address.ts'
import type { Message } from '../message.ts'
import type { Hook } from '../order/app-data.ts'
import type { OrderTerms } from '../order/order.ts'
import { addressSchema } from '../schemas.ts'
import { getProblem, TradeError } from '../trade-error.ts'
import type { Venue } from '../venue.ts'
import type { WalletRequest } from '../wallet/wallet.ts'
import { parseCallData, parseGasLimit, parseTarget } from './hook-input.ts'
import type { Slot } from './hook-list.ts'
import { message } from './hook-message.ts'

const HOOK_KEY = 'cowSwapHookDapp'
const PROVIDER_KEY = 'cowSwapIframeRpcProviderTransport'

const envelopeSchema = z.object({ key: z.string(), method: z.string() })
const hookSchema = z.object({
  hook: z.object({ target: z.string(), callData: z.string(), gasLimit: z.union([z.string(), z.number()]) }),
  recipientOverride: z.nullish(addressSchema),
})
const tokenSchema = z.object({ address: addressSchema })
const requestSchema = z.object({
  rpcRequest: z.object({ id: z.union([z.string(), z.number()]), method: z.string(), params: z.optional(z.unknown()) }),
})

/** What a dApp would like changed in the trade. None of it applies until the person agrees. */
export type Suggestion =
  { kind: 'hook'; hook: Hook; recipient?: Address } | { kind: 'token'; side: Side; address: Address }

export type RequestId = string | number

export type DappMessage =
  | Suggestion
  | { kind: 'activate' }
  | { kind: 'request'; id: RequestId; request: WalletRequest }
  | { kind: 'unreadable'; reason: Message }

/** Undefined for a message that is no part of the protocol, such as a browser extension's. */
export function parseDappMessage(data: unknown): DappMessage | undefined {
  const { key, method } = envelopeSchema.safeParse(data).data ?? {}
  try {
    switch (`${key} ${method}`) {
      case `${HOOK_KEY} ACTIVATE`:
        return { kind: 'activate' }
      case `${HOOK_KEY} ADD_HOOK`:
      case `${HOOK_KEY} EDIT_HOOK`: {
        const { hook, recipientOverride } = parsePayload(hookSchema, data)
        const [target, callData] = [parseTarget(hook.target), parseCallData(hook.callData)]
        const gasLimit = parseGasLimit(String(hook.gasLimit))
        return { kind: 'hook', hook: { target, callData, gasLimit }, recipient: recipientOverride ?? undefined }
      }
      case `${HOOK_KEY} SET_SELL_TOKEN`:
        return { kind: 'token', side: 'sell', ...parsePayload(tokenSchema, data) }
      case `${HOOK_KEY} SET_BUY_TOKEN`:
        return { kind: 'token', side: 'buy', ...parsePayload(tokenSchema, data) }
      case `${PROVIDER_KEY} PROVIDER_RPC_REQUEST`: {
        const { id, ...request } = parsePayload(requestSchema, data).rpcRequest
        return { kind: 'request', id, request }
      }
      default:
        return undefined
    }
  } catch (error) {
    return { kind: 'unreadable', reason: getProblem(error) }
  }
}

function parsePayload<T>(schema: z.ZodMiniType<T>, data: unknown): T {
  const parsed = schema.safeParse(data)
  if (parsed.success) return parsed.data
  throw new TradeError(message('payloadInvalid', { field: parsed.error.issues[0]?.path.join('.') ?? '' }))
}

interface DappContext {
  venue: Venue
  account?: Address
  isContract?: boolean
  terms?: OrderTerms
  /** The order will end by then. */
  validTo?: number
  slot: Slot
  edited?: { hook: Hook; recipient?: Address }
  isDarkMode: boolean
}

export function buildContextUpdate({
  venue,
  account,
  isContract,
  terms,
  validTo,
  slot,
  edited,
  isDarkMode,
}: DappContext) {
  const receiver = terms?.receiver ?? account
  const orderParams = terms &&
    receiver && {
      kind: terms.kind,
      validTo,
      sellTokenAddress: terms.sellToken.address,
      buyTokenAddress: terms.buyToken.address,
      receiver,
      sellAmount: String(terms.sellAmount),
      buyAmount: String(terms.buyAmount),
    }
  return {
    key: HOOK_KEY,
    method: 'CONTEXT_UPDATE',
    chainId: venue.network.id,
    account,
    orderParams: orderParams ?? null,
    hookToEdit: edited && {
      uuid: `${slot.position}-${slot.index}`,
      hook: edited.hook,
      recipientOverride: edited.recipient,
    },
    isSmartContract: isContract,
    isPreHook: slot.position === 'pre',
    isDarkMode,
    balancesDiff: slot.position === 'post' && account && terms ? getBalanceChanges(account, terms) : {},
    // This would come from simulating the earlier hooks, which Plainswap does not do.
    stateDiff: [],
  }
}

/** What the trade itself does, at its limit. A post-hook dApp sizes its call by this. */
function getBalanceChanges(account: Address, { sellToken, buyToken, sellAmount, buyAmount }: OrderTerms) {
  return {
    [account.toLowerCase()]: {
      [buyToken.address.toLowerCase()]: String(buyAmount),
      [sellToken.address.toLowerCase()]: String(-sellAmount),
    },
  }
}

export type RpcOutcome = { result: unknown } | { error: { code: number; message: Message; data?: unknown } }

export function buildRpcResponse(id: RequestId, outcome: RpcOutcome, format: (said: Message) => string) {
  const body = 'error' in outcome ? { error: { ...outcome.error, message: format(outcome.error.message) } } : outcome
  return { key: PROVIDER_KEY, method: 'PROVIDER_RPC_RESPONSE', rpcResponse: { jsonrpc: '2.0', id, ...body } }
}

export function buildProviderEvent(event: 'connect' | 'accountsChanged', params: unknown) {
  return { key: PROVIDER_KEY, method: 'PROVIDER_ON_EVENT', event, params }
}
