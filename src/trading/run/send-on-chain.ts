import { lazyImport } from '../lazy-import.ts'
import { type Order, type OrderTerms, orderCreation } from '../order/order.ts'
import type { BatchStep, DepositStep, TransactionStep } from '../order/steps.ts'
import type { Hex } from '../schemas.ts'
import { hasCode, TradeError } from '../trade-error.ts'
import { deposit } from '../wallet/eth-flow.ts'
import { type Dispatch, postOnce } from '../wallet/outbox.ts'
import { presignature } from '../wallet/presignature.ts'
import { approval, approvalReset, permitSpending, wrapping } from '../wallet/token-transactions.ts'
import { message } from '../wallet/transaction-message.ts'
import { type Trace, type Transaction, transact } from '../wallet/transactions.ts'
import { checkStartIsKept } from './check-start.ts'
import type { Run } from './run.ts'

/** The failures after which a transaction can no longer take effect. */
const FINAL_CODES = ['Declined', 'NotSent', 'BatchRefused', 'Reverted', 'Replaced']

/** Gives an order that differs from those `alongside` it. */
type OrderFor = (terms: OrderTerms, alongside?: readonly Hex[]) => Order

/**
 * Carries out a step that costs gas, and gives the orders that it placed. A transaction cannot be held back once the
 * wallet has it, so its orders are recorded first, and the records are kept while there is any doubt.
 */
export async function sendOnChain(
  run: Run,
  step: TransactionStep | BatchStep | DepositStep,
  toOrder: OrderFor,
): Promise<Dispatch[]> {
  const { outbox } = run
  const steps = step.type === 'batch' ? step.steps : [step]
  const transactions: Transaction[] = []
  const dispatches: Dispatch[] = []
  for (const one of steps) {
    const transaction = await prepare(run, one, { toOrder, alongside: dispatches.map(({ uid }) => uid) })
    transactions.push(transaction)
    if (transaction.places && 'terms' in one) dispatches.push({ ...transaction.places, tag: one.terms.tag })
  }

  let last: Trace = {}
  function onTrace(trace: Trace) {
    last = trace
    for (const dispatch of dispatches) outbox.put({ ...dispatch, ...trace, isUnconfirmed: true })
    if (trace.txHash) run.onSent?.(step)
  }
  // A batch that only funds leaves no record, so nothing else would keep its wrap from being sent twice.
  const onBatchSent = () => dispatches.length === 0 && run.onSent?.(step)
  await transact(run, transactions, onTrace, onBatchSent).catch((error) => {
    if (FINAL_CODES.some((code) => hasCode(error, code))) for (const { uid } of dispatches) outbox.remove(uid)
    throw error
  })
  run.onSent?.(step)
  for (const dispatch of dispatches) outbox.put({ ...dispatch, txHash: last.txHash })
  return dispatches
}

async function prepare(
  run: Run,
  step: TransactionStep | DepositStep,
  { toOrder, alongside }: { toOrder: OrderFor; alongside: readonly Hex[] },
): Promise<Transaction> {
  switch (step.type) {
    case 'wrap':
    case 'unwrap':
      return wrapping(run, step.type, step.token, step.amount)
    case 'resetApproval':
      return approvalReset(run, step.token)
    case 'spendPermit':
      return permitSpending(run, step.permit)
    case 'approve':
      return approval(run, step.token, step.amount, step.needed + step.committed)
    case 'depositOrder':
      return deposit(run, (repeat) => toOrder({ ...step.terms, details: { ...step.terms.details, repeat } }), alongside)
    case 'presignOrder':
      return postedPresignature(run, toOrder(step.terms, alongside))
    default:
      return (await lazyImport(import('../twap/safe.ts'))).safeTransaction(run, step)
  }
}

async function postedPresignature({ venue, signal }: Run, order: Order): Promise<Transaction> {
  const { uid } = order
  await postOnce(venue, uid, orderCreation(order, 'presign', '0x'), { isFirstTry: true }).catch((cause) => {
    if (!hasCode(cause, 'OutcomeUnknown')) throw cause
    // Unsigned, it cannot trade even if it did arrive.
    throw new TradeError(message('unsignedOrderUnconfirmed'), { cause })
  })
  if (order.validFrom) await checkStartIsKept(venue, order, signal)
  return { ...presignature(venue, uid), places: { uid, validTo: order.fields.validTo } }
}
