import { lazyImport } from '../lazy-import.ts'
import { message } from '../message.ts'
import { type Order, type OrderTerms, orderCreation } from '../order/order.ts'
import type { BatchStep, DepositStep, TransactionStep } from '../order/steps.ts'
import { hasCode, TradeError } from '../trade-error.ts'
import { deposit } from '../wallet/eth-flow.ts'
import { type Dispatch, postOnce } from '../wallet/outbox.ts'
import { presignature } from '../wallet/presignature.ts'
import { approval, approvalReset, permitSpending, wrapping } from '../wallet/token-transactions.ts'
import { type Trace, type Transaction, transact } from '../wallet/transactions.ts'
import type { Run } from './run.ts'

/** The failures after which a transaction can no longer take effect. */
const FINAL_CODES = ['Declined', 'NotSent', 'Reverted', 'Replaced']

type OrderFor = (terms: OrderTerms) => Order

/**
 * Carries out a step that costs gas, and gives the order that it placed, if any. A transaction cannot be held back once
 * the wallet has it, so its order is recorded first, and the record is kept while there is any doubt.
 */
export async function sendOnChain(
  run: Run,
  step: TransactionStep | BatchStep | DepositStep,
  toOrder: OrderFor,
): Promise<Dispatch | undefined> {
  const { outbox } = run
  const steps = step.type === 'batch' ? step.steps : [step]
  const transactions = await Promise.all(steps.map((one) => prepare(run, one, toOrder)))
  const dispatch = transactions.find(({ places }) => places)?.places

  let last: Trace = {}
  function onTrace(trace: Trace) {
    last = trace
    if (dispatch) outbox.put({ ...dispatch, ...trace, isUnconfirmed: true })
    if (trace.txHash) run.onSent?.(step)
  }
  await transact(run, transactions, onTrace).catch((error) => {
    if (dispatch && FINAL_CODES.some((code) => hasCode(error, code))) outbox.remove(dispatch.uid)
    throw error
  })
  run.onSent?.(step)
  if (dispatch) outbox.put({ ...dispatch, txHash: last.txHash })
  return dispatch
}

async function prepare(run: Run, step: TransactionStep | DepositStep, toOrder: OrderFor): Promise<Transaction> {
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
      return deposit(run, (repeat) => toOrder({ ...step.terms, details: { ...step.terms.details, repeat } }))
    case 'presignOrder':
      return postedPresignature(run, toOrder(step.terms))
    default:
      return (await lazyImport(import('../twap/safe.ts'))).safeTransaction(run, step)
  }
}

async function postedPresignature({ venue }: Run, order: Order): Promise<Transaction> {
  const { uid } = order
  await postOnce(venue, uid, orderCreation(order, 'presign', '0x'), { isFirstTry: true }).catch((cause) => {
    if (!hasCode(cause, 'OutcomeUnknown')) throw cause
    // Unsigned, it cannot trade even if it did arrive.
    throw new TradeError(message('unsignedOrderUnconfirmed'), { cause })
  })
  return { ...presignature(venue, uid), places: { uid, validTo: order.fields.validTo } }
}
