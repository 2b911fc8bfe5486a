import { decodeAbiParameters, encodeAbiParameters, keccak256, parseAbi, parseAbiParameters, slice } from 'viem'
import { sameAddress } from '../../market/address.ts'
import { TWAP_CONTRACTS } from '../../market/contracts.ts'
import { DAY } from '../durations.ts'
import type { Hex } from '../schemas.ts'
import type { ConditionalOrder } from '../wallet/outbox.ts'

const MOST_PARTS = 10_000n

export const PARAMS_STRUCT = 'struct Params { address handler; bytes32 salt; bytes staticInput; }'

export const composableCow = {
  address: TWAP_CONTRACTS.composableCow,
  abi: parseAbi([
    PARAMS_STRUCT,
    'function createWithContext(Params params, address factory, bytes data, bool dispatch)',
    'function create(Params params, bool dispatch)',
    'function remove(bytes32 id)',
    'function singleOrders(address owner, bytes32 id) view returns (bool)',
    'function cabinet(address owner, bytes32 id) view returns (bytes32)',
    'function swapGuards(address owner) view returns (address)',
    'event ConditionalOrderCreated(address indexed owner, Params params)',
  ]),
} as const

const PARAMS = parseAbiParameters(['Params', PARAMS_STRUCT])
const SAFE_SIGNATURE = parseAbiParameters('bytes32 domainSeparator, bytes32 typeHash, bytes order, bytes payload')
const PAYLOAD = parseAbiParameters(['(bytes32[] proof, Params params, bytes offchainInput)', PARAMS_STRUCT])
const TWAP_INPUT = parseAbiParameters(
  '(address sellToken, address buyToken, address receiver, uint256 partSellAmount, uint256 minPartLimit, uint256 t0, uint256 n, uint256 t, uint256 span, bytes32 appData)',
)

/** `n` parts, `t` seconds apart, from `t0`. A zero `t0` is the time of creation, a zero `span` the whole interval. */
export type TwapInput = ReturnType<typeof decodeTwap>

export function twapOrder(input: TwapInput, salt: Hex): ConditionalOrder {
  return { handler: TWAP_CONTRACTS.handler, salt, staticInput: encodeAbiParameters(TWAP_INPUT, [input]) }
}

export function decodeTwap(staticInput: Hex) {
  return decodeAbiParameters(TWAP_INPUT, staticInput)[0]
}

/** ComposableCoW takes any handler and any input, so other apps' orders may be anything. */
export function decodeTwapInput({ handler, staticInput }: ConditionalOrder): TwapInput | undefined {
  try {
    if (!sameAddress(handler, TWAP_CONTRACTS.handler)) return undefined
    const input = decodeTwap(staticInput)
    const { t0, n, t } = input
    return t0 < 2 ** 32 && n > 1n && n <= MOST_PARTS && t > 0n && t <= 365 * DAY ? input : undefined
  } catch {
    return undefined
  }
}

/** Without the leading offset, which depends on what holds it. */
export function encodeConditionalOrder(order: ConditionalOrder): Hex {
  return slice(encodeAbiParameters(PARAMS, [order]), 32).toLowerCase() as Hex
}

export function conditionalOrderId(order: ConditionalOrder): Hex {
  return keccak256(encodeAbiParameters(PARAMS, [order]))
}

/** The signature of a Safe's part carries the whole conditional order. Undefined for any other signature. */
export function conditionalOrderIn(signature: string): ConditionalOrder | undefined {
  try {
    const [, , , payload] = decodeAbiParameters(SAFE_SIGNATURE, slice(signature as Hex, 4))
    const [{ proof, params }] = decodeAbiParameters(PAYLOAD, payload)
    // One that is proved by a Merkle root is not in `singleOrders`, and would look removed.
    return proof.length === 0 ? params : undefined
  } catch {
    return undefined
  }
}
