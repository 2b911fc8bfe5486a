import { type Address, sameAddress } from '../../market/address.ts'
import { plainLabel, type Token } from '../../market/tokens.ts'
import type { Deployment } from '../deployment.ts'
import { MINUTE } from '../durations.ts'
import { awaitsRefund, isEthFlow, isOpen } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Hex } from '../schemas.ts'
import { type Asset, findAssetToken } from './assets.ts'
import { type BridgeClaim, readBridging } from './read-bridging.ts'
import type { ProviderStatus } from './replies.ts'
import { isSignedBy, parseSignedFields, type SignedQuote, toSignedQuote } from './signed-quote.ts'

/** What the provider's documents allow. */
const LATE_SECONDS = 15 * MINUTE
const SUPPORT = {
  incidentsUrl: 'https://partners.near-intents.org/shield/status',
  chatUrl: 'https://t.me/near_intents',
}

/** `unfilled` leaves the order's own status to speak. `refundDue` is a deposit that was too small. */
export type BridgeState =
  'unfilled' | 'bridging' | 'late' | 'refundDue' | 'delivered' | 'refunded' | 'failed' | 'unknown'

const STATES = new Map<string, BridgeState>([
  ['PENDING_DEPOSIT', 'bridging'],
  ['KNOWN_DEPOSIT_TX', 'bridging'],
  ['PROCESSING', 'bridging'],
  ['INCOMPLETE_DEPOSIT', 'refundDue'],
  ['SUCCESS', 'delivered'],
  ['REFUNDED', 'refunded'],
  ['FAILED', 'failed'],
])

/** Where the money is. `refundAddress` is on the source network, and `unknown` is somewhere past the deposit address. */
const WHEREABOUTS = {
  unfilled: 'wallet',
  bridging: 'provider',
  late: 'provider',
  refundDue: 'provider',
  failed: 'provider',
  delivered: 'recipient',
  refunded: 'refundAddress',
  unknown: 'unknown',
} as const

/** An order whose receiver the provider has signed for. */
export interface BridgeProgress {
  kind: 'tracked'
  state: BridgeState
  /** Nothing will change any more, so there is no need to ask again. */
  isFinal: boolean
  moneyAt: (typeof WHEREABOUTS)[BridgeState] | 'ethFlow'
  recipient: Address
  refundTo: Address
  /** With its `chainId`, the destination. Absent while the provider's list is missing, or lacks it. */
  buyToken?: Token
  minBuyAmount: bigint
  /** Of `buyToken`, once delivered. */
  deliveredAmount?: bigint
  /** Of the order's own `buyToken`, on the source network, once refunded. */
  refundedAmount?: bigint
  /** The provider's own code, such as `NO_LIQUIDITY`. */
  refundReason?: string
  /** The delivery is on the destination network, and the other two on the source. */
  transactions: { fill?: Hex; delivery?: Hex; refund?: Hex }
  support: typeof SUPPORT & { depositAddress: Address; signedQuote: SignedQuote; explorerUrl: string }
}

export type BridgedOrder =
  | BridgeProgress
  /** It claims NEAR Intents, and no signature bears that out so far. Show a plain foreign receiver. */
  | { kind: 'unproven' }
  /** Another provider, which we cannot follow. Its tokens can stop in the owner's proxy, which `recoveryUrl` empties. */
  | ({ kind: 'untracked'; recoveryUrl: string } & Pick<BridgeClaim, 'provider' | 'destinationChainId'>)

/** Each is absent if it could not be had. */
export interface BridgeEvidence {
  status?: ProviderStatus
  assets?: readonly Asset[]
  fill?: { txHash?: Hex | null; time?: number }
  now: number
}

/** How far an order has got across networks. Undefined for an order on one network. */
export function getBridgeProgress(
  { network, bridgeKey }: Pick<Deployment, 'network' | 'bridgeKey'>,
  order: PlacedOrder,
  evidence: BridgeEvidence,
): BridgedOrder | undefined {
  const claim = readBridging(order)
  if (!claim) return undefined
  const { provider, receiver, destinationChainId } = claim
  if (provider !== 'near-intents') {
    const recoveryUrl = `https://swap.cow.fi/#/${network.id}/account-proxy`
    return { kind: 'untracked', provider, destinationChainId, recoveryUrl }
  }
  const { status, assets = [], fill } = evidence
  // CoW Swap's appData has no deposit address under the signature, so its orders rest on the status.
  const signedQuote = [claim.signed, status?.quoteResponse && toSignedQuote(status.quoteResponse)].find(
    (signed) =>
      signed && sameAddress(parseSignedFields(signed)?.depositAddress, receiver) && isSignedBy(bridgeKey, signed),
  )
  const fields = signedQuote && parseSignedFields(signedQuote)
  if (!signedQuote || !fields) return { kind: 'unproven' }

  const state = getState(order, evidence)
  const details = status?.swapDetails
  const [delivery, refund] = [state === 'delivered' ? details : undefined, state === 'refunded' ? details : undefined]
  const explorerUrl = `https://explorer.near-intents.org/transactions/${receiver}`
  const isHeldByEthFlow = state === 'unfilled' && isEthFlow(order) && (isOpen(order) || awaitsRefund(order))
  // A cancelled order can still fill until it expires.
  const isOver = state === 'unfilled' && evidence.now > order.validTo + LATE_SECONDS
  return {
    kind: 'tracked',
    state,
    isFinal: isOver || state === 'delivered' || state === 'refunded' || state === 'failed',
    moneyAt: isHeldByEthFlow ? 'ethFlow' : WHEREABOUTS[state],
    recipient: fields.recipient,
    refundTo: fields.refundTo,
    buyToken: findAssetToken(assets, fields.destinationAsset),
    minBuyAmount: fields.minAmountOut,
    deliveredAmount: delivery?.amountOut,
    refundedAmount: refund?.refundedAmount,
    refundReason: refund?.refundReason && plainLabel(refund.refundReason, 60),
    transactions: {
      fill: fill?.txHash ?? (state === 'unfilled' ? undefined : details?.originChainTxHashes[0]?.hash),
      delivery: delivery?.destinationChainTxHashes.at(-1)?.hash,
      refund: refund?.originChainTxHashes.slice(1).at(-1)?.hash,
    },
    support: { ...SUPPORT, depositAddress: receiver, signedQuote, explorerUrl },
  }
}

function getState(order: PlacedOrder, { status, fill, now }: BridgeEvidence): BridgeState {
  // By its trades and not its status: an order can fill just as it is cancelled.
  if (order.executedBuyAmount === 0n && !fill) return 'unfilled'
  const state = STATES.get(status?.status ?? '') ?? 'unknown'
  // It filled by its deadline at the latest.
  return state === 'bridging' && now - (fill?.time ?? order.validTo) > LATE_SECONDS ? 'late' : state
}
