import type { TypedDataDomain } from 'viem'
import type { OrderType } from '../../intent/draft.ts'
import { MAX_UINT256 } from '../../market/amounts.ts'
import type { Network } from '../../market/networks.ts'
import { asErc20, isNative, type Token } from '../../market/tokens.ts'
import type { Funds } from '../chain/funds.ts'
import type { Hook } from '../order/app-data.ts'
import type { OrderTerms } from '../order/order.ts'
import type { Proposal } from '../order/proposal.ts'
import type { Placement } from '../quote.ts'
import type { Trade } from '../trade.ts'
import type { SafeStep, SignPartStep } from '../twap/plan.ts'
import type { SafeSetUp } from '../twap/safe.ts'

interface ApproveStep {
  type: 'approve'
  token: Token
  amount: bigint
  /** The least allowance with which this order can fill. */
  needed: bigint
  /** The part of `amount` that is there for other open orders. */
  committed: bigint
}

export type TransactionStep =
  | { type: 'wrap' | 'unwrap'; token: Token; amount: bigint; isForOrder?: boolean }
  | { type: 'resetApproval'; token: Token }
  | { type: 'spendPermit'; token: Token; permit: Hook }
  | ApproveStep
  | { type: 'presignOrder'; terms: OrderTerms }
  | SafeStep

export interface BatchStep {
  type: 'batch'
  steps: TransactionStep[]
}

export interface DepositStep {
  type: 'depositOrder'
  terms: OrderTerms
}

/** One prompt in the wallet. */
export type Step =
  | TransactionStep
  | BatchStep
  | { type: 'permit'; token: Token; amount: bigint; domain: TypedDataDomain; fallback: TransactionStep[] }
  | { type: 'signOrder'; terms: OrderTerms }
  | { type: 'switchNetwork'; network: Network }
  | DepositStep
  | SignPartStep

/** What the planner must know about the account and the token that it sells. */
export interface Payer {
  funds: Funds
  isContract: boolean
  canBatch: boolean
  /** Present for a Safe. */
  safe?: SafeSetUp
  permitDomain: TypedDataDomain | null
  /** What the account's other open orders may still take of this token. */
  committed: bigint
  /** An open order's permit, which will overwrite the allowance when that order settles. */
  pendingPermit?: Hook
  unlimitedApproval: boolean
}

/** Everything that the wallet must do for a proposal, in order. */
export function planSteps({ type, terms }: Proposal, payer: Payer): Step[] {
  const { sellToken, sellAmount } = terms
  if (type === 'wrap' || type === 'unwrap') return [{ type, token: asErc20(sellToken), amount: sellAmount }]

  const placement = getPlacement(type, terms, sellAmount, payer)
  if (placement === 'ethFlow') return [{ type: 'depositOrder', terms }]

  const funding = planFunding(terms, payer)
  if (placement === 'presign') return batched([...funding, { type: 'presignOrder', terms }], payer)
  if (placement === 'permit' && payer.permitDomain) {
    const token = asErc20(sellToken)
    const amount = payer.unlimitedApproval ? MAX_UINT256 : sellAmount
    const fallback = planApproval(token, sellAmount, payer)
    const permit: Step = { type: 'permit', token, amount, domain: payer.permitDomain, fallback }
    return [...planWrapping(terms), permit, { type: 'signOrder', terms }]
  }
  return [...funding, { type: 'signOrder', terms }]
}

/** What must happen before the settlement contract can take the sold token from the wallet. */
export function planFunding(terms: OrderTerms, payer: Payer): TransactionStep[] {
  return [...planWrapping(terms), ...planApproval(asErc20(terms.sellToken), terms.sellAmount, payer)]
}

function planWrapping({ sellToken, sellAmount }: OrderTerms): TransactionStep[] {
  return isNative(sellToken) ? [{ type: 'wrap', token: asErc20(sellToken), amount: sellAmount, isForOrder: true }] : []
}

/** `sellAmount` is unknown for a buy order that has no quote yet; any finite allowance is then taken to fall short. */
export function getPlacement(
  type: OrderType,
  { sellToken, kind }: Pick<Trade, 'sellToken' | 'kind'>,
  sellAmount: bigint | undefined,
  payer: Payer | undefined,
): Placement {
  if (payer?.isContract) return 'presign'
  if (type !== 'market') return 'signature'
  if (isNative(sellToken) && kind === 'sell') return 'ethFlow'
  // A permit replaces the allowance when its order settles, which would starve any other order that is resting on it.
  const canPermit = payer?.permitDomain && payer.committed === 0n
  return canPermit && payer.funds.allowance < (sellAmount ?? MAX_UINT256 / 2n) ? 'permit' : 'signature'
}

export function planApproval(
  token: Token,
  needed: bigint,
  {
    funds,
    committed,
    unlimitedApproval,
    pendingPermit,
  }: Pick<Payer, 'funds' | 'committed' | 'unlimitedApproval' | 'pendingPermit'>,
): TransactionStep[] {
  if (funds.allowance >= needed + committed && !pendingPermit) return []
  const amount = unlimitedApproval ? MAX_UINT256 : needed + committed
  const approve: ApproveStep = { type: 'approve', token, amount, needed, committed }
  if (pendingPermit) return [{ type: 'spendPermit', token, permit: pendingPermit }, approve]
  return funds.mustResetAllowance ? [{ type: 'resetApproval', token }, approve] : [approve]
}

function batched(steps: TransactionStep[], { canBatch }: Payer): Step[] {
  return canBatch && steps.length > 1 ? [{ type: 'batch', steps }] : steps
}
