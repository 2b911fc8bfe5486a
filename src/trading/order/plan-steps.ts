import { MAX_UINT256 } from '../../market/amounts.ts'
import { asErc20, isNative, type Token } from '../../market/tokens.ts'
import type { Placement } from '../quote.ts'
import type { Trade } from '../trade.ts'
import type { OrderTerms } from './order.ts'
import type { Payer } from './payer.ts'
import type { Proposal } from './proposal.ts'
import type { ApproveStep, Step, TransactionStep } from './steps.ts'

/** Everything that the wallet must do to place a single order, in turn. */
export function planSteps(proposal: Proposal, payer: Payer, funding = planFunding([proposal.terms], payer)): Step[] {
  const { terms } = proposal
  const placement = getPlacement(proposal.type, { ...terms, amount: terms.sellAmount }, payer)
  if (placement === 'ethFlow') return [{ type: 'depositOrder', terms }]
  if (placement === 'presign') return batched([...funding, { type: 'presignOrder', terms }], payer)
  if (placement === 'permit' && payer.permitDomain) {
    const token = asErc20(terms.sellToken)
    const amount = payer.unlimitedApproval ? MAX_UINT256 : terms.sellAmount
    const fallback = planApproval(token, terms.sellAmount, payer)
    const permit: Step = { type: 'permit', token, amount, domain: payer.permitDomain, fallback }
    return [...planWrapping([terms]), permit, { type: 'signOrder', terms }]
  }
  return [...funding, { type: 'signOrder', terms }]
}

/** What must happen before the settlement contract can take what these orders sell, which is one token. */
export function planFunding(orders: readonly OrderTerms[], payer: Payer): TransactionStep[] {
  const token = orders[0]?.sellToken
  return token ? [...planWrapping(orders), ...planApproval(asErc20(token), sumSold(orders), payer)] : []
}

export function sumSold(orders: readonly OrderTerms[]): bigint {
  return orders.reduce((sum, { sellAmount }) => sum + sellAmount, 0n)
}

function planWrapping(orders: readonly OrderTerms[]): TransactionStep[] {
  const native = orders.filter(({ sellToken }) => isNative(sellToken))
  const token = native[0]?.sellToken
  return token ? [{ type: 'wrap', token: asErc20(token), amount: sumSold(native), isForOrder: true }] : []
}

/** The `amount` sold is unknown for a buy order that has no quote yet; any finite allowance is then taken to fall short. */
export function getPlacement(
  type: Proposal['type'],
  { sellToken, kind, amount = MAX_UINT256 / 2n }: Pick<Trade, 'sellToken' | 'kind'> & { amount?: bigint },
  payer: Payer | undefined,
): Placement {
  if (payer?.isContract) return 'presign'
  if (type !== 'market' || payer?.signsOnly) return 'signature'
  if (isNative(sellToken) && kind === 'sell') return 'ethFlow'
  // A permit replaces the allowance when its order settles, which would starve any other order that is resting on it.
  const canPermit = payer?.permitDomain && payer.committed === 0n
  return canPermit && payer.funds.allowance < amount ? 'permit' : 'signature'
}

type Approver = Pick<Payer, 'funds' | 'committed' | 'unlimitedApproval' | 'pendingPermit'>

export function planApproval(token: Token, needed: bigint, approver: Approver): TransactionStep[] {
  const { funds, committed, unlimitedApproval, pendingPermit } = approver
  if (funds.allowance >= needed + committed && !pendingPermit) return []
  const amount = unlimitedApproval ? MAX_UINT256 : needed + committed
  const approve: ApproveStep = { type: 'approve', token, amount, needed, committed }
  if (pendingPermit) return [{ type: 'spendPermit', token, permit: pendingPermit }, approve]
  return funds.mustResetAllowance ? [{ type: 'resetApproval', token }, approve] : [approve]
}

function batched(steps: TransactionStep[], { canBatch }: Payer): Step[] {
  return canBatch && steps.length > 1 ? [{ type: 'batch', steps }] : steps
}
