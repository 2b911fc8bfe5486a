import type { Trade } from '../trade.ts'
import type { Payer } from './payer.ts'
import type { Proposal, ProposalInput } from './proposal.ts'
import type { Step, TransactionStep } from './steps.ts'

/** All that one order type adds to the shared pipeline. Each function throws a `TradeError` for what it refuses. */
export interface OrderRules {
  /** What to ask the orderbook a price for, if anything. */
  getQuotedTrade(input: ProposalInput): Trade | undefined
  propose(input: ProposalInput): Proposal
  /** `funding` is what must happen first: it is empty if an earlier order of the plan has seen to it. */
  planSteps(proposal: Proposal, payer: Payer, funding: TransactionStep[]): Step[]
}
