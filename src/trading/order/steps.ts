import type { TypedDataDomain } from 'viem'
import type { Network } from '../../market/networks.ts'
import type { Token } from '../../market/tokens.ts'
import type { Hook } from './app-data.ts'
import type { OrderTerms } from './order.ts'
import type { Schedule } from './proposal.ts'

export interface ApproveStep {
  type: 'approve'
  token: Token
  amount: bigint
  /** The least allowance with which this order can fill. */
  needed: bigint
  /** The part of `amount` that is there for other open orders. */
  committed: bigint
}

/** Which of a plan's orders a step places. Absent for the only one. */
interface Numbered {
  position?: { number: number; count: number }
}

export type TransactionStep =
  | { type: 'wrap' | 'unwrap'; token: Token; amount: bigint; isForOrder?: boolean }
  | { type: 'resetApproval'; token: Token }
  | { type: 'spendPermit'; token: Token; permit: Hook }
  | ApproveStep
  | ({ type: 'presignOrder'; terms: OrderTerms } & Numbered)
  | SafeStep

export interface BatchStep {
  type: 'batch'
  steps: (TransactionStep | DepositStep)[]
}

export interface DepositStep extends Numbered {
  type: 'depositOrder'
  terms: OrderTerms
}

export interface SignPartStep {
  type: 'signPart'
  terms: OrderTerms
  schedule: Schedule
  index: number
}

export type SafeStep =
  { type: 'setFallbackHandler' | 'setDomainVerifier' } | { type: 'createTwap'; terms: OrderTerms; schedule: Schedule }

/** One prompt in the wallet. */
export type Step =
  | TransactionStep
  | BatchStep
  | { type: 'permit'; token: Token; amount: bigint; domain: TypedDataDomain; fallback: TransactionStep[] }
  | ({ type: 'signOrder'; terms: OrderTerms } & Numbered)
  | { type: 'switchNetwork'; network: Network }
  | DepositStep
  | SignPartStep
