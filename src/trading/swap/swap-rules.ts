import { formatBps } from '../../market/amounts.ts'
import { isNative } from '../../market/tokens.ts'
import { HOUR, MINUTE } from '../durations.ts'
import { type Message, message } from '../message.ts'
import { MIN_VALIDITY_SECONDS } from '../order/order.ts'
import type { OrderRules } from '../order/order-rules.ts'
import { planSteps } from '../order/plan-steps.ts'
import { type Proposal, type ProposalInput, requiredQuote, statedTerms } from '../order/proposal.ts'
import { quoteAmounts } from '../order/quote-amounts.ts'
import type { Quote } from '../quote.ts'
import { TradeError } from '../trade-error.ts'

export const DEFAULT_SWAP_SECONDS = 30 * MINUTE
/** The deadline is fixed before the wallet's prompt, and must outlast mining and indexing too. */
const MIN_ETH_FLOW_SECONDS = 10 * MINUTE
const MAX_SWAP_SECONDS = 3 * HOUR
/** A multisig needs time to gather its signatures. */
const MAX_CONTRACT_SWAP_SECONDS = 12 * HOUR
const BASE_SLIPPAGE_BPS = 50
const MAX_AUTOMATIC_SLIPPAGE_BPS = 250
const MAX_SLIPPAGE_BPS = 5000

export const swapRules: OrderRules = { getQuotedTrade: ({ trade }) => trade, propose: proposeSwap, planSteps }

export function proposeSwap(input: ProposalInput): Proposal {
  const { deployment, draft, trade } = input
  const quote = requiredQuote(input)
  const automatic = draft.slippageBps === undefined
  const suggested = suggestedSlippageBps(quote)
  const bps = draft.slippageBps ?? Math.min(suggested, MAX_AUTOMATIC_SLIPPAGE_BPS)
  if (bps > MAX_SLIPPAGE_BPS) throw new TradeError(message('slippageTooHigh', { most: formatBps(MAX_SLIPPAGE_BPS) }))

  const { estimate, toSign } = quoteAmounts(deployment, trade, quote, bps)
  if (toSign.buyAmount <= 0n) throw new TradeError(message('nothingLeft'))

  const notes: Message[] = []
  if (automatic && suggested > bps) {
    notes.push(message('slippageCapped', { slippage: formatBps(bps) }))
  }
  if (!automatic && bps < BASE_SLIPPAGE_BPS && isNative(trade.sellToken)) {
    notes.push(message('slippageTight', { symbol: trade.sellToken.symbol }))
  }
  return {
    type: 'market',
    terms: {
      ...statedTerms(trade),
      ...toSign,
      partiallyFillable: false,
      validForSeconds: swapValidity(input),
      details: { orderClass: 'market', slippage: { bps, automatic }, hooks: trade.hooks },
      quoteId: quote.id,
    },
    estimate,
    notes,
  }
}

/** Room for the price to move a little and for the network cost to rise by half. */
function suggestedSlippageBps({ sellAmount, feeAmount }: Quote): number {
  return BASE_SLIPPAGE_BPS + Number((feeAmount * 10_000n + sellAmount) / (2n * sellAmount))
}

function swapValidity({ draft, trade, isContractAccount }: ProposalInput): number {
  const seconds = draft.expirySeconds ?? DEFAULT_SWAP_SECONDS
  const most = isContractAccount ? MAX_CONTRACT_SWAP_SECONDS : MAX_SWAP_SECONDS
  const least = isNative(trade.sellToken) ? MIN_ETH_FLOW_SECONDS : MIN_VALIDITY_SECONDS
  if (seconds >= least && seconds <= most) return seconds
  throw new TradeError(message('swapDeadlineRange', { least: { seconds: least }, most: { seconds: most } }))
}
