import type { OrderType } from '../../intent/draft.ts'
import type { Trade } from '../trade.ts'
import { type Payer, planSteps, type Step } from '../wallet/plan.ts'
import type { Proposal, ProposalInput } from './proposal.ts'
import { proposeSwap } from './swap.ts'

/** All that one order type adds to the shared pipeline. Each function throws a `TradeError` for what it refuses. */
export interface OrderBuilder {
  /** What to ask the orderbook a price for. */
  quotedTrade(input: ProposalInput): Trade
  propose(input: ProposalInput): Proposal
  plan(proposal: Proposal, payer: Payer): Step[]
}

export const swapBuilder: OrderBuilder = { quotedTrade: ({ trade }) => trade, propose: proposeSwap, plan: planSteps }

/** A plain swap downloads neither of the others. */
export async function loadBuilder(type: OrderType): Promise<OrderBuilder> {
  if (type === 'limit') return { ...swapBuilder, propose: (await import('./limit.ts')).proposeLimit }
  if (type === 'twap') return (await import('../twap/builder.ts')).twapBuilder
  return swapBuilder
}
