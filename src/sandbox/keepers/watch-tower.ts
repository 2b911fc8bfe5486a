import { type Address, BaseError, ContractFunctionRevertedError, type Hex } from 'viem'
import { TWAP_CONTRACTS } from '../../market/contracts.ts'
import { composableCowAbi } from '../chain/abis.ts'
import type { Exchange } from '../exchange.ts'
import { lower } from '../input.ts'
import { parseOrderStruct } from '../orderbook/onchain-orders.ts'
import { placeOrder } from '../orderbook/place-order.ts'
import { Refusal } from '../orderbook/refusal.ts'

interface ConditionalOrder {
  owner: Address
  params: { handler: Address; salt: Hex; staticInput: Hex }
}

/** When to poll a conditional order again. An empty one means at the next block. */
type Retry = { time?: number; block?: bigint } | 'never'

const RETRY_SECONDS: Record<string, number> = {
  InvalidAppData: 60,
  InsufficientBalance: 600,
  InsufficientAllowance: 600,
  TooManyLimitOrders: 3600,
}
const FATAL_REFUSALS =
  /^(Unsupported.*|ZeroAmount|TransferSimulationFailed|TooMuchGas|ExcessiveValidTo|SameBuyAndSellToken|InvalidNativeSellToken|AppdataFromMismatch)$/
const FATAL_REVERTS = [
  'PollNever',
  'OrderNotValid',
  'SingleOrderNotAuthed',
  'SwapGuardRestricted',
  'InterfaceNotSupported',
  'InvalidFallbackHandler',
]
const TWAP_IS_WAITING = ['before twap start', 'not within span']

export type WatchTower = ReturnType<typeof createWatchTower>

/** Posts the current part of each conditional order as an ERC-1271 order of its owner. */
export function createWatchTower(exchange: Exchange) {
  const { chain } = exchange
  const followed = new Map<ConditionalOrder, Exclude<Retry, 'never'>>()

  async function postPart({ owner, params }: ConditionalOrder): Promise<Retry> {
    const [struct, signature] = await chain.client.readContract({
      address: TWAP_CONTRACTS.composableCow,
      abi: composableCowAbi,
      functionName: 'getTradeableOrderWithSignature',
      args: [owner, params, '0x', []],
    })
    const request = { ...parseOrderStruct(struct), from: lower(owner), signingScheme: 'eip1271', signature } as const
    await placeOrder(exchange, request).catch((error) => {
      if (!(error instanceof Refusal && error.errorType === 'DuplicatedOrder')) throw error
    })
    return { time: struct.validTo + 1 }
  }

  function retryAfter(error: unknown): Retry {
    if (error instanceof Refusal) {
      if (FATAL_REFUSALS.test(error.errorType)) return 'never'
      return { time: chain.now() + (error.answer.status === 404 ? 600 : (RETRY_SECONDS[error.errorType] ?? 0)) }
    }
    const revert = error instanceof BaseError && error.walk((cause) => cause instanceof ContractFunctionRevertedError)
    if (!(revert instanceof ContractFunctionRevertedError) || !revert.data) return {}
    const { errorName, args } = revert.data
    const detail = String(args?.[0])
    if (errorName === 'PollTryAtEpoch') return { time: Number(detail) }
    if (errorName === 'PollTryAtBlock') return { block: BigInt(detail) }
    return FATAL_REVERTS.includes(errorName) && !TWAP_IS_WAITING.includes(detail) ? 'never' : {}
  }

  return {
    follow(order: ConditionalOrder) {
      followed.set(order, {})
    },
    async poll() {
      for (const [order, { time = 0, block }] of followed) {
        if (time > chain.now() || (block && block > (await chain.client.getBlockNumber()))) continue
        const retry = await postPart(order).catch(retryAfter)
        if (retry === 'never') followed.delete(order)
        else followed.set(order, retry)
      }
    },
  }
}
