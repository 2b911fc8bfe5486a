import type { OrderType } from '../../intent/draft.ts'
import type { OrderDraft } from '../../intent/request.ts'
import type { Address } from '../../market/address.ts'
import type { Token } from '../../market/tokens.ts'
import type { Deployment } from '../deployment.ts'
import { type Message, message } from '../message.ts'
import type { DollarPrices } from '../prices.ts'
import type { Quote } from '../quote.ts'
import type { Hex } from '../schemas.ts'
import type { Trade } from '../trade.ts'
import { TradeError } from '../trade-error.ts'
import type { Guard } from './guard.ts'
import type { OrderTerms } from './order.ts'
import type { Start } from './start.ts'

export interface Cost {
  name: 'networkCost' | 'protocolFee' | 'partnerFee' | 'bridgeCost'
  amount: bigint
  token: Token
}

/** What the trade is likely to come to, costs included. The terms hold the worst case. */
export interface Estimate {
  sellAmount: bigint
  buyAmount: bigint
  /** What the bridge would deliver for `buyAmount`. */
  bridgedAmount?: bigint
  costs: Cost[]
}

export interface Timing {
  parts: number
  intervalSeconds: number
}

/** A trade spread over time. Part `i` may fill from `start + i × interval`, until the next one begins. */
export interface Schedule extends Timing, Start {
  partSellAmount: bigint
  /** The least that each part may receive. */
  partBuyAmount: bigint
}

/** A trade that is ready for review. Order types differ only in how this is made. */
export interface Proposal {
  type: OrderType | 'wrap' | 'unwrap'
  /** For a schedule, the sum of its parts. */
  terms: OrderTerms
  schedule?: Schedule
  estimate: Estimate
  /** What the person should know about how the terms came about. */
  notes: Message[]
  /** Those that only this order type has. */
  guards?: Guard[]
}

export interface ProposalInput {
  deployment: Deployment
  draft: OrderDraft
  trade: Trade
  /** Absent when the orderbook has no price. Only a limit order can do without. */
  quote?: Quote
  /** Held still, for converting what was stated in dollars. */
  prices: DollarPrices
  replaces?: Hex
  owner?: Address
  isContractAccount: boolean
  /** The network's time. */
  now: number
}

export function requiredQuote({ quote }: ProposalInput): Quote {
  if (!quote) throw new TradeError(message('noQuoteYet'))
  return quote
}

/** The terms that every order type takes from the person's own words, never from a quote. */
export function statedTerms({ sellToken, buyToken, kind, receiver, validUntil }: Trade) {
  return { sellToken, buyToken, kind, receiver, validUntil }
}

export function isWrap({ type }: Proposal): boolean {
  return type === 'wrap' || type === 'unwrap'
}

/** What the person gets in the end, on whichever network. `recipient` is absent for the owner. */
export function getProceeds({ terms, estimate }: Pick<Proposal, 'terms' | 'estimate'>) {
  const { bridge } = terms
  return {
    token: bridge?.buyToken ?? terms.buyToken,
    least: getLeast(terms),
    expected: estimate.bridgedAmount ?? estimate.buyAmount,
    recipient: bridge ? bridge.recipient : terms.receiver,
    slippageBps: (terms.details.slippage?.bps ?? 0) + (bridge?.slippageBps ?? 0),
  }
}

function getLeast({ bridge, buyAmount }: OrderTerms): bigint {
  return bridge?.minBuyAmount ?? buyAmount
}

export function sameAmounts(a: OrderTerms, b: OrderTerms): boolean {
  return a.sellAmount === b.sellAmount && a.buyAmount === b.buyAmount && getLeast(a) === getLeast(b)
}

/** True when `next` sells no more and receives no less. */
export function isAtLeastAsGood(next: OrderTerms, previous: OrderTerms): boolean {
  return next.sellAmount <= previous.sellAmount && getLeast(next) >= getLeast(previous)
}
