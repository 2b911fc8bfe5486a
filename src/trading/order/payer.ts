import type { TypedDataDomain } from 'viem'
import type { Address } from '../../market/address.ts'
import type { Funds } from '../chain/funds.ts'
import type { Hook } from './app-data.ts'

export interface SafeSetUp {
  hasHandler: boolean
  hasVerifier: boolean
  /** A contract that must pass each part, such as CoW's `ReceiverLock`. */
  swapGuard?: Address
  /** The key in `TWAP_CONTRACTS` of a contract that schedules need and this network lacks. */
  missingContract?: string
}

export interface AccountKind {
  isContract: boolean
  canBatch: boolean
  /** Its wallet would batch after delegating the account (EIP-7702), which outlasts the trade. */
  canUpgrade?: boolean
  /** Present for a Safe. */
  safe?: SafeSetUp
}

/** Whether the person has asked for batches, or they or their wallet have turned them down. */
export type Batching = 'chosen' | 'refused'

/** What the planner must know about the account and the token that it sells. */
export interface Payer extends AccountKind {
  /** Why it is for the person to say whether it batches: that takes an upgrade, or was turned down before. */
  batchOffer?: 'upgrade' | 'again'
  funds: Funds
  permitDomain: TypedDataDomain | null
  /** What the account's other open orders may still take of this token. */
  committed: bigint
  /** An open order's permit, which will overwrite the allowance when that order settles. */
  pendingPermit?: Hook
  unlimitedApproval: boolean
  /** It takes one signed order and nothing else in its place: no deposit, and no permit. */
  signsOnly?: boolean
}
