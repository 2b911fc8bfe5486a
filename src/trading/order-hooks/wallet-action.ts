import type { TypedDataDefinition } from 'viem'
import { decodeFunctionData, erc20Abi, hashTypedData, hexToBytes, stringToHex } from 'viem'
import * as z from 'zod/mini'
import { type Address, sameAddress } from '../../market/address.ts'
import { fromAtoms, MAX_UINT256 } from '../../market/amounts.ts'
import { COW_CONTRACTS, TWAP_CONTRACTS } from '../../market/contracts.ts'
import { nativeToken } from '../../market/tokens.ts'
import type { Call } from '../chain/read.ts'
import type { Deployment } from '../deployment.ts'
import { type Message, verbatim } from '../message.ts'
import { settlementDomain } from '../order/order.ts'
import { addressSchema, type Hex, hexSchema, parseJson } from '../schemas.ts'
import { TradeError } from '../trade-error.ts'
import type { WalletRequest } from '../wallet/wallet.ts'
import { message } from './hook-message.ts'
import { revealHidden } from './reveal-hidden.ts'

const MAX_LENGTH = 20_000
const DIGEST_BYTES = 32
/** With one of these, an owner's key can sign anything for a Safe, orders included. */
const SAFE_TYPES = ['SafeMessage', 'SafeTx']

type Line = [label: Message, value: Message]

/** Something that only the wallet can do. `lines` are written from the very values that it will be given. */
export type WalletAction = { lines: Line[] } & (
  | { kind: 'typedData'; typedData: TypedDataDefinition }
  | { kind: 'message'; raw: Hex }
  | { kind: 'transaction'; call: Call }
)

const quantity = z.union([z.int().check(z.gte(0)), z.string().check(z.regex(/^(\d{1,78}|0x[0-9a-f]{1,64})$/i))])
const typedDataSchema = z.object({
  domain: z.strictObject({
    name: z.optional(z.string()),
    version: z.optional(z.string()),
    chainId: z.optional(z.pipe(quantity, z.transform(Number))),
    verifyingContract: z.optional(addressSchema),
    salt: z.optional(hexSchema),
  }),
  types: z.record(z.string(), z.array(z.object({ name: z.string(), type: z.string() }))),
  primaryType: z.string(),
  message: z.record(z.string(), z.unknown()),
})
const transactionSchema = z.object({
  from: z.optional(addressSchema),
  to: addressSchema,
  data: z.optional(hexSchema),
  input: z.optional(hexSchema),
  value: z.optional(quantity),
  chainId: z.optional(quantity),
})

type Types = z.infer<typeof typedDataSchema>['types']

const PARSERS = {
  eth_signTypedData_v4: parseTypedData,
  personal_sign: parseMessage,
  eth_sendTransaction: parseTransaction,
}

export function needsWallet(method: string): method is keyof typeof PARSERS {
  return Object.hasOwn(PARSERS, method)
}

/** Throws for a request that must not be offered to the person at all. */
export function parseWalletAction(deployment: Deployment, account: Address, request: WalletRequest): WalletAction {
  const { method, params } = request
  if (!needsWallet(method) || !Array.isArray(params)) throw unreadable()
  try {
    if (JSON.stringify(params).length > MAX_LENGTH) throw new TradeError(message('requestTooLong'))
    return PARSERS[method](params, account, deployment)
  } catch (error) {
    throw error instanceof TradeError ? error : unreadable()
  }
}

function parseTypedData([signer, given]: unknown[], account: Address, deployment: Deployment): WalletAction {
  const parsed = typedDataSchema.parse(typeof given === 'string' ? parseJson(given) : given)
  const { domain, primaryType } = parsed
  // The domain's type is derived afresh, so that the domain checked here is the one that is hashed.
  const { EIP712Domain: _, ...types } = parsed.types
  const isSettlement =
    domain.name === settlementDomain(deployment).name ||
    getOrderContracts(deployment).some((contract) => sameAddress(contract, domain.verifyingContract))
  if (isSettlement || SAFE_TYPES.includes(primaryType)) throw couldPlaceOrder()
  checkSender(deployment, account, { sender: signer, chainId: domain.chainId })
  if (!Object.hasOwn(types, primaryType)) throw unreadable()

  const typedData: TypedDataDefinition<Record<string, unknown>> = {
    domain,
    types,
    primaryType,
    message: parsed.message,
  }
  hashTypedData(typedData)
  const lines: Line[] = [
    [message('signedKind'), quote(primaryType)],
    ...Object.entries(domain).map(([name, value]): Line => [message('signedDomain', { name }), quote(String(value))]),
    ...getSignedLines(types, { type: primaryType, value: parsed.message, path: '' }),
  ]
  return { kind: 'typedData', typedData: typedData as TypedDataDefinition, lines }
}

/** Follows the types, because a field that they do not name is not signed and could only mislead. */
function getSignedLines(types: Types, { type, value, path }: { type: string; value: unknown; path: string }): Line[] {
  const itemType = /^(.+)\[\d*\]$/.exec(type)?.[1]
  if (itemType) {
    const items = z.array(z.unknown()).parse(value)
    return items.flatMap((item, index) =>
      getSignedLines(types, { type: itemType, value: item, path: `${path}[${index}]` }),
    )
  }
  const fields = Object.hasOwn(types, type) ? types[type] : undefined
  if (fields) {
    const struct = z.record(z.string(), z.unknown()).parse(value)
    return fields.flatMap(({ name, type }) =>
      getSignedLines(types, { type, value: struct[name], path: path ? `${path}.${name}` : name }),
    )
  }
  const leaf = z.union([z.string(), z.int(), z.boolean()]).parse(value)
  return [[quote(path), quote(String(/^u?int/.test(type) ? BigInt(leaf) : leaf))]]
}

function parseMessage([given, signer]: unknown[], account: Address, deployment: Deployment): WalletAction {
  const raw = hexSchema.safeParse(given).data ?? stringToHex(z.string().parse(given))
  const bytes = hexToBytes(raw)
  // The settlement contract also takes an order's digest signed as a plain message.
  if (bytes.length === DIGEST_BYTES) throw couldPlaceOrder()
  checkSender(deployment, account, { sender: signer })
  const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  return { kind: 'message', raw, lines: [[message('signedMessage'), quote(text)]] }
}

function parseTransaction([given]: unknown[], account: Address, deployment: Deployment): WalletAction {
  const { from = account, to, input, data = input ?? '0x', value = 0, chainId } = transactionSchema.parse(given)
  // A call to the account itself, or one that names these contracts, can reach them second-hand.
  const touched = `${to} ${data}`.toLowerCase()
  const isNamed = (contract: Address) => touched.includes(contract.slice(2).toLowerCase())
  if (sameAddress(to, account) || getOrderContracts(deployment).some(isNamed)) throw couldPlaceOrder()
  checkSender(deployment, account, { sender: from, chainId })
  const call = { to, data, value: BigInt(value) }
  const coin = nativeToken(deployment.network.id)
  const lines: Line[] = [
    [message('callTo'), quote(to)],
    [message('callSends'), quote(`${fromAtoms(call.value, coin)} ${coin.symbol}`)],
    ...getEffectLines(data),
    [message('callData'), quote(data)],
  ]
  return { kind: 'transaction', call, lines }
}

function getEffectLines(data: Hex): Line[] {
  try {
    const { functionName, args } = decodeFunctionData({ abi: erc20Abi, data })
    if (functionName !== 'approve' && functionName !== 'transfer') return []
    const [account, atoms] = args
    const effect =
      atoms === MAX_UINT256
        ? message(`${functionName}AnyEffect`, { account })
        : message(`${functionName}Effect`, { account, atoms: String(atoms) })
    return [[message('callEffect'), effect]]
  } catch {
    return []
  }
}

/** All that a dApp wrote reaches the screen through this. */
function quote(text: string): Message {
  return verbatim(revealHidden(text))
}

function getOrderContracts({ contracts }: Deployment): Address[] {
  const own = [contracts, COW_CONTRACTS].flatMap(({ settlement, ethFlow }) => [settlement, ethFlow])
  return [...own, TWAP_CONTRACTS.composableCow]
}

function checkSender(
  { network }: Deployment,
  account: Address,
  { sender, chainId = network.id }: { sender: unknown; chainId?: number | string },
) {
  if (!sameAddress(String(sender), account)) throw new TradeError(message('requestOtherAccount'))
  if (Number(chainId) !== network.id) throw new TradeError(message('requestOtherNetwork', { network: network.name }))
}

function couldPlaceOrder(): TradeError {
  return new TradeError(message('requestCouldOrder'))
}

function unreadable(): TradeError {
  return new TradeError(message('requestUnreadable'))
}
