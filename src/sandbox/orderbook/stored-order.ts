import type { Address, Hex } from 'viem'
import type { AppData, Interactions } from './app-data.ts'
import type { Estimate } from './estimate.ts'
import type { OrderRequest, Terms } from './requests.ts'

interface TradeEvent {
  blockNumber: number
  logIndex: number
  txHash: Hex
  sellAmount: bigint
  buyAmount: bigint
}

/** What the solver kept from one fill. */
export interface Charges {
  /** Network, protocol and partner fees together, in the sell token. */
  total: bigint
  /** The protocol's and the partners' share, in the token that the order does not fix. */
  volumeFees: { bps: bigint; amount: bigint }[]
}

export interface StoredOrder {
  uid: Hex
  owner: Address
  terms: Terms
  signingScheme: OrderRequest['signingScheme']
  signature: Hex
  /** Absent for an on-chain order whose document was never uploaded. */
  appData?: AppData
  interactions: Interactions
  created: Date
  quote?: Estimate
  ethFlow?: { user: Address; validTo: number; placementError: string | null }
  withdrawn?: boolean
  /** Where it stands in the auction. `open` means left out. */
  stage: 'scheduled' | 'open' | 'active' | 'solved' | 'executing'
  bid?: { at: number; sellAmount: bigint; buyAmount: bigint }
  /** By transaction hash. */
  charges: Map<Hex, Charges>
  onChain: OnChainState
}

/** What events have said about a uid. They can come before the order does. */
export interface OnChainState {
  trades: TradeEvent[]
  presigned?: boolean
  invalidated?: boolean
  refundTxHash?: Hex
}

export function getExecuted({ onChain }: StoredOrder) {
  return {
    sold: onChain.trades.reduce((sum, trade) => sum + trade.sellAmount, 0n),
    bought: onChain.trades.reduce((sum, trade) => sum + trade.buyAmount, 0n),
  }
}

export function getFixedAmount({ kind, sellAmount, buyAmount }: Terms): bigint {
  return kind === 'sell' ? sellAmount : buyAmount
}

/** How much of the fixed side is still to trade. */
export function getRemaining(order: StoredOrder): bigint {
  const { sold, bought } = getExecuted(order)
  return getFixedAmount(order.terms) - (order.terms.kind === 'sell' ? sold : bought)
}

export function isInvalidated(order: StoredOrder): boolean {
  return !!(order.withdrawn || order.onChain.invalidated)
}

export function getStatus(order: StoredOrder, now: number) {
  if (order.onChain.trades.length > 0 && getRemaining(order) <= 0n) return 'fulfilled'
  if (isInvalidated(order)) return 'cancelled'
  if ((order.ethFlow ?? order.terms).validTo < now) return 'expired'
  return order.signingScheme === 'presign' && !order.onChain.presigned ? 'presignaturePending' : 'open'
}
