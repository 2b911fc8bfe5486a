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
import type { Account } from '../../trading/plan/facts.ts'
import type { Venue } from '../../trading/venue.ts'
import { Refusal } from './tool.ts'

export const transactionSchema = z.object({
  type: z.string().describe('`wrap`, `resetApproval`, `spendPermit` or `approve`'),
  description: z.string(),
  to: z.string(),
  data: z.string(),
  value: z.string().describe('Atoms of the native coin, as a decimal string'),
})

export async function readKeyAccount(venue: Venue, owner: Address): Promise<Account> {
  const [isContract, { orders }] = await Promise.all([isContractAccount(venue, owner), syncHistory(venue, owner)])
  if (!isContract) return { kind: { data: { isContract, canBatch: false } }, orders, schedules: { data: [] } }
  throw new Refusal('ContractAccount', `${owner} is a contract, which has no key to sign with. Trade in the page.`)
}

/** A step that the owner must send before an order can be paid for. */
export function transactionView(venue: Venue, step: Step): z.output<typeof transactionSchema> {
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
