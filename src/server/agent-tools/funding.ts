import { encodeFunctionData } from 'viem'
import * as z from 'zod'
import type { Address } from '../../market/address.ts'
import { tradingText } from '../../messages/trading.ts'
import { tokenAbi } from '../../trading/chain/abis.ts'
import { approveCall, isContractAccount } from '../../trading/chain/funds.ts'
import type { Call } from '../../trading/chain/read.ts'
import { joinSentences, message } from '../../trading/message.ts'
import { describeStep } from '../../trading/order/describe-step.ts'
import type { Step } from '../../trading/order/steps.ts'
import { syncHistory } from '../../trading/orders/history.ts'
import { awaitFacts } from '../../trading/plan/await-facts.ts'
import { getPayer } from '../../trading/plan/get-payer.ts'
import { type ProposedOrder, planOrders } from '../../trading/plan/plan-orders.ts'
import { TradeError } from '../../trading/trade-error.ts'
import type { Venue } from '../../trading/venue.ts'
import { Refusal } from './tool.ts'

export const transactionSchema = z.object({
  type: z.string().describe('`wrap`, `resetApproval`, `spendPermit` or `approve`'),
  description: z.string(),
  to: z.string(),
  data: z.string(),
  value: z.string().describe('Atoms of the native coin, as a decimal string'),
})

/** What the owner must send first. The account is read only now, as it may have changed while the quote waited its turn. */
export async function planTransactions(venue: Venue, owner: Address, order: ProposedOrder) {
  const [isContract, { orders }] = await Promise.all([isContractAccount(venue, owner), syncHistory(venue, owner)])
  if (isContract) {
    throw new Refusal('ContractAccount', `${owner} is a contract, which has no key to sign with. Trade in the page.`)
  }
  const { plan, obstacle } = await awaitFacts(venue, {
    owner,
    account: { kind: { data: { isContract, canBatch: false } }, orders, schedules: { data: [] } },
    // A permit's signature would be part of the order, which could then not be built in one call.
    signsOnly: true,
    derive: (facts) => planOrders([{ ...order, payer: getPayer(facts, order.tokens.sell) }], facts),
  })
  if (obstacle) throw obstacle.cause ?? new TradeError(obstacle.problem)
  return (plan.steps ?? []).flatMap((step) => (step.type === 'signOrder' ? [] : transactionView(venue, step)))
}

function transactionView(venue: Venue, step: Step): z.output<typeof transactionSchema> {
  const { title, detail } = describeStep(step)
  const { to, data, value = 0n } = getCall(venue, step)
  const description = tradingText.format(joinSentences(message('stepAsSentence', { title }), detail))
  return { type: step.type, description, to, data, value: String(value) }
}

function getCall(venue: Venue, step: Step): Call {
  switch (step.type) {
    case 'wrap': {
      const data = encodeFunctionData({ abi: tokenAbi, functionName: 'deposit' })
      return { to: step.token.address, data, value: step.amount }
    }
    case 'spendPermit':
      return { to: step.permit.target, data: step.permit.callData }
    case 'resetApproval':
      return approveCall(venue, step.token, 0n)
    case 'approve':
      return approveCall(venue, step.token, step.amount)
    default:
      throw new Error(`${step.type} does not fund an order.`)
  }
}
