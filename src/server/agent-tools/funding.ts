import { encodeFunctionData } from 'viem'
import * as z from 'zod'
import type { Address } from '../../market/address.ts'
import { tradingText } from '../../messages/trading.ts'
import { tokenAbi } from '../../trading/chain/abis.ts'
import { approveCall, isContractAccount, readFunds } from '../../trading/chain/funds.ts'
import type { Call } from '../../trading/chain/read.ts'
import { joinSentences, message } from '../../trading/message.ts'
import { checkFunds } from '../../trading/order/check-funds.ts'
import type { OrderTerms } from '../../trading/order/order.ts'
import { committedAmount } from '../../trading/order/order-state.ts'
import { syncHistory } from '../../trading/orders/history.ts'
import type { Venue } from '../../trading/venue.ts'
import { describeStep } from '../../trading/wallet/describe-step.ts'
import { type Payer, planFunding, type TransactionStep } from '../../trading/wallet/plan.ts'
import { Refusal } from './tool.ts'

export const transactionSchema = z.object({
  type: z.string().describe('`wrap`, `resetApproval` or `approve`'),
  description: z.string(),
  to: z.string(),
  data: z.string(),
  value: z.string().describe('Atoms of the native coin, as a decimal string'),
})

/** What the owner must send before the order can be paid for. Refuses an order that its balance does not cover. */
export async function fundingTransactions(venue: Venue, owner: Address, terms: OrderTerms) {
  const [isContract, funds, { orders }] = await Promise.all([
    isContractAccount(venue, owner),
    readFunds(venue, owner, terms.sellToken),
    syncHistory(venue, owner),
  ])
  if (isContract) {
    throw new Refusal('ContractAccount', `${owner} is a contract, which has no key to sign with. Trade in the page.`)
  }
  // Anyone can post an unsigned order in another's name.
  const own = orders.filter(({ status }) => status === 'open')
  // No permit: its signature would be part of the order, which could then not be built in one call.
  const payer: Payer = {
    funds,
    isContract,
    committed: committedAmount(own, terms.sellToken),
    permitDomain: null,
    canBatch: false,
    unlimitedApproval: false,
  }
  checkFunds(terms, payer)
  return planFunding(terms, payer).map((step): z.output<typeof transactionSchema> => {
    const { title, detail } = describeStep(step)
    const { to, data, value = 0n } = getCall(venue, step)
    return {
      type: step.type,
      description: tradingText.format(joinSentences(message('stepAsSentence', { title }), detail)),
      to,
      data,
      value: String(value),
    }
  })
}

function getCall(venue: Venue, step: TransactionStep): Call {
  switch (step.type) {
    case 'wrap': {
      const data = encodeFunctionData({ abi: tokenAbi, functionName: 'deposit' })
      return { to: step.token.address, data, value: step.amount }
    }
    case 'resetApproval':
      return approveCall(venue, step.token, 0n)
    case 'approve':
      return approveCall(venue, step.token, step.amount)
    default:
      throw new Error(`${step.type} does not fund an order.`)
  }
}
