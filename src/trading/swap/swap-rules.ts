import { formatBps } from '../../market/amounts.ts'
import { isNative } from '../../market/tokens.ts'
import { HOUR, MINUTE } from '../durations.ts'
import { type Message, message } from '../message.ts'
import type { OrderDetails } from '../order/app-data.ts'
import { MIN_VALIDITY_SECONDS } from '../order/order.ts'
import type { OrderRules } from '../order/order-rules.ts'
import { planSteps } from '../order/plan-steps.ts'
import { type Proposal, type ProposalInput, requiredQuote, statedTerms } from '../order/proposal.ts'
import { DEFAULT_PROTECTION_BPS, protectionGuards } from '../order/protection.ts'
import { quoteAmounts } from '../order/quote-amounts.ts'
import { startsLater } from '../order/start.ts'
import { getStatedTimes } from '../order/stated-times.ts'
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

/** How much worse than its quote a swap may fill. */
interface Leeway extends Pick<Proposal, 'notes' | 'guards'>, Pick<OrderDetails, 'slippage'> {
  bps: number
}

export const swapRules: OrderRules = { getQuotedTrade: ({ trade }) => trade, propose: proposeSwap, planSteps }

export function proposeSwap(input: ProposalInput): Proposal {
  const { deployment, draft, trade } = input
  const quote = requiredQuote(input)
  const { bps, slippage, notes, guards } = startsLater(draft) ? getProtection(input) : getSlippage(input, quote)
  if (bps > MAX_SLIPPAGE_BPS) throw new TradeError(message('slippageTooHigh', { most: formatBps(MAX_SLIPPAGE_BPS) }))

  const { estimate, toSign } = quoteAmounts(deployment, trade, quote, bps)
  if (toSign.buyAmount <= 0n) throw new TradeError(message('nothingLeft'))
  return {
    type: 'market',
    terms: {
      ...statedTerms(trade),
      ...toSign,
      ...getSwapTimes(input),
      partiallyFillable: false,
      details: { orderClass: 'market', slippage, hooks: trade.hooks },
      quoteId: quote.id,
    },
    estimate,
    notes,
    guards,
  }
}

function getSlippage({ draft, trade }: ProposalInput, quote: Quote): Leeway {
  const automatic = draft.slippageBps === undefined
  const suggested = suggestedSlippageBps(quote)
  const bps = draft.slippageBps ?? Math.min(suggested, MAX_AUTOMATIC_SLIPPAGE_BPS)
  const notes: Message[] = []
  if (automatic && suggested > bps) notes.push(message('slippageCapped', { slippage: formatBps(bps) }))
  if (!automatic && bps < BASE_SLIPPAGE_BPS && isNative(trade.sellToken)) {
    notes.push(message('slippageTight', { symbol: trade.sellToken.symbol }))
  }
  return { bps, slippage: { bps, automatic }, notes }
}

/** A later swap is signed now, so it has a worst price as a schedule's part does. */
function getProtection({ draft }: ProposalInput): Leeway {
  const bps = draft.slippageBps ?? DEFAULT_PROTECTION_BPS
  return { bps, notes: [message('laterSwap', { drop: formatBps(bps) })], guards: protectionGuards(bps, 'swap') }
}

/** Room for the price to move a little and for the network cost to rise by half. */
function suggestedSlippageBps({ sellAmount, feeAmount }: Quote): number {
  return BASE_SLIPPAGE_BPS + Number((feeAmount * 10_000n + sellAmount) / (2n * sellAmount))
}

function getSwapTimes(input: ProposalInput) {
  const { draft, trade, isContractAccount } = input
  const times = getStatedTimes(input, DEFAULT_SWAP_SECONDS)
  const most = isContractAccount ? MAX_CONTRACT_SWAP_SECONDS : MAX_SWAP_SECONDS
  const least = isNative(trade.sellToken) && !startsLater(draft) ? MIN_ETH_FLOW_SECONDS : MIN_VALIDITY_SECONDS
  if (times.validForSeconds >= least && times.validForSeconds <= most) return times
  const range = { least: { seconds: least }, most: { seconds: most } }
  throw new TradeError(message(draft.expiresAt === undefined ? 'swapDeadlineRange' : 'swapExpiryRange', range))
}
