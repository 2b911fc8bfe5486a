import { MAX_UINT256 } from '../../market/amounts.ts'
import { asErc20, isNative, type Token } from '../../market/tokens.ts'
import type { Placement } from '../quote.ts'
import type { Trade } from '../trade.ts'
import type { OrderTerms } from './order.ts'
import type { Payer } from './payer.ts'
import type { Proposal } from './proposal.ts'
import { type Start, startsLater } from './start.ts'
import type { ApproveStep, Step, TransactionStep } from './steps.ts'

const SOONER_SECONDS = 10

/** Everything that the wallet must do to place a single order, in turn. */
export function planSteps(proposal: Proposal, payer: Payer, funding = planFunding([proposal.terms], payer)): Step[] {
  const { terms } = proposal
  const placement = getPlacement(proposal.type, { ...terms, amount: terms.sellAmount }, payer)
  if (placement === 'ethFlow') return [{ type: 'depositOrder', terms }]
  if (placement === 'presign') {
    return [...funding, { type: 'presignOrder', terms: payer.isContract ? terms : endSooner(terms) }]
  }
  if (placement === 'permit' && payer.permitDomain) {
    const token = asErc20(terms.sellToken)
    const amount = payer.unlimitedApproval ? MAX_UINT256 : terms.sellAmount
    const fallback = planApproval(token, terms.sellAmount, payer)
    const permit: Step = { type: 'permit', token, amount, domain: payer.permitDomain, fallback }
    return [...planWrapping([terms]), permit, { type: 'signOrder', terms }]
  }
  return [...funding, { type: 'signOrder', terms }]
}

/**
 * If the wallet turns a batch down, its order stays in the book unsigned. The same order with a signature would then be
 * a duplicate, and never trade, so the two must differ.
 */
function endSooner(terms: OrderTerms): OrderTerms {
  const { validForSeconds, expiresAt, validUntil } = terms
  return {
    ...terms,
    validForSeconds: validForSeconds - SOONER_SECONDS,
    expiresAt: expiresAt && expiresAt - SOONER_SECONDS,
    validUntil: validUntil && validUntil - SOONER_SECONDS,
  }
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
  order: Pick<Trade, 'sellToken' | 'kind'> & Start & { amount?: bigint },
  payer: Payer | undefined,
): Placement {
  const { sellToken, kind, amount = MAX_UINT256 / 2n } = order
  if (payer?.isContract) return 'presign'
  // An order that waits must outlast a permit, leave its coins in the wallet, and be free to cancel.
  if (type !== 'market' || startsLater(order) || payer?.signsOnly) return 'signature'
  if (isNative(sellToken) && kind === 'sell') return 'ethFlow'
  if (!payer) return 'signature'
  // A swap that needs a transaction anyway goes in the same batch.
  if (payer.canBatch && isNative(sellToken)) return 'presign'
  // A permit replaces the allowance when its order settles, which would starve any other order that is resting on it.
  if (payer.permitDomain && payer.committed === 0n && payer.funds.allowance < amount) return 'permit'
  return payer.canBatch && planApproval(sellToken, amount, payer).length > 0 ? 'presign' : 'signature'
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
