import { downloaded } from '../downloaded.ts'
import { type Order, type OrderTerms, orderCreation } from '../order/order.ts'
import type { Hex } from '../schemas.ts'
import { depositOrder } from './eth-flow.ts'
import { postOnce, recordedWhile } from './outbox.ts'
import type { BatchStep, DepositStep, TransactionStep } from './plan.ts'
import { presignature } from './presignature.ts'
import type { Run } from './run.ts'
import { approval, approvalReset, permitSpending, wrapping } from './token-transactions.ts'
import { type Transaction, transact } from './transactions.ts'

/** How the run builds an order, and where it keeps those made so far. */
interface Orders {
  orderFor(terms: OrderTerms): Order
  uids: Hex[]
}

/** Carries out a step that costs gas. */
export async function sendOnChain(
  run: Run,
  step: TransactionStep | BatchStep | DepositStep,
  orders: Orders,
): Promise<void> {
  const { outbox } = run
  if (step.type === 'depositOrder') {
    orders.uids.push(await depositOrder(run, step.terms, outbox))
    return
  }
  const steps = step.type === 'batch' ? step.steps : [step]
  const transactions = await Promise.all(steps.map((one) => prepare(run, one, orders)))
  const sending = () => transact(run, transactions, () => run.onSent?.(step))
  const dispatch = transactions.find(({ places }) => places)?.places
  if (!dispatch) return sending()
  await recordedWhile(outbox, dispatch, sending)
  outbox.put(dispatch)
}

async function prepare(run: Run, step: TransactionStep, { orderFor, uids }: Orders): Promise<Transaction> {
  const { venue } = run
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
    case 'presignOrder': {
      const order = orderFor(step.terms)
      uids.push(order.uid)
      await postOnce(venue, order.uid, orderCreation(order, 'presign', '0x'))
      return { ...presignature(venue, order.uid), places: { uid: order.uid, validTo: order.fields.validTo } }
    }
    default:
      return (await downloaded(import('../twap/safe.ts'))).safeTransaction(run, step)
  }
}
