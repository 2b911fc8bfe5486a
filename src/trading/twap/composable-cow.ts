import { decodeAbiParameters, encodeAbiParameters, keccak256, parseAbi, parseAbiParameters, slice } from 'viem'
import type { Address } from '../../market/address.ts'
import { TWAP_CONTRACTS } from '../../market/contracts.ts'
import type { Hex } from '../schemas.ts'

const PARAMS_STRUCT = 'struct Params { address handler; bytes32 salt; bytes staticInput; }'

export const composableCow = {
  address: TWAP_CONTRACTS.composableCow,
  abi: parseAbi([
    PARAMS_STRUCT,
    'function createWithContext(Params params, address factory, bytes data, bool dispatch)',
    'function create(Params params, bool dispatch)',
    'function remove(bytes32 id)',
    'function singleOrders(address owner, bytes32 id) view returns (bool)',
    'function cabinet(address owner, bytes32 id) view returns (bytes32)',
    'event ConditionalOrderCreated(address indexed owner, Params params)',
  ]),
} as const

const PARAMS = parseAbiParameters(['Params', PARAMS_STRUCT])
const SAFE_SIGNATURE = parseAbiParameters('bytes32 domainSeparator, bytes32 typeHash, bytes order, bytes payload')
const PAYLOAD = parseAbiParameters(['(bytes32[] proof, Params params, bytes offchainInput)', PARAMS_STRUCT])
const TWAP_INPUT = parseAbiParameters(
  '(address sellToken, address buyToken, address receiver, uint256 partSellAmount, uint256 minPartLimit, uint256 t0, uint256 n, uint256 t, uint256 span, bytes32 appData)',
)

export interface ConditionalOrder {
  handler: Address
  salt: Hex
  staticInput: Hex
}

/** `n` parts, `t` seconds apart, from `t0`. A zero `t0` is the time of creation, a zero `span` the whole interval. */
export type TwapInput = ReturnType<typeof decodeTwap>

export function twapOrder(input: TwapInput, salt: Hex): ConditionalOrder {
  return { handler: TWAP_CONTRACTS.handler, salt, staticInput: encodeAbiParameters(TWAP_INPUT, [input]) }
}

export function decodeTwap(staticInput: Hex) {
  return decodeAbiParameters(TWAP_INPUT, staticInput)[0]
}

export function conditionalOrderId(order: ConditionalOrder): Hex {
  return keccak256(encodeAbiParameters(PARAMS, [order]))
}

/** The signature of a Safe's part carries the whole conditional order. Undefined for any other signature. */
export function conditionalOrderIn(signature: string): ConditionalOrder | undefined {
  try {
    const [, , , payload] = decodeAbiParameters(SAFE_SIGNATURE, slice(signature as Hex, 4))
    return decodeAbiParameters(PAYLOAD, payload)[0].params
  } catch {
    return undefined
  }
}
