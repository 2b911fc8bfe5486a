import type { Draft, FormOptions } from '../../intent/draft.ts'
import type { Token } from '../../market/tokens.ts'
import type { Deployment } from '../deployment.ts'
import type { DollarPrices } from '../prices.ts'
import type { Quote } from '../quote.ts'
import type { Hex } from '../schemas.ts'
import type { Trade } from '../trade.ts'
import type { OrderTerms } from './order.ts'

export interface Cost {
  name: 'Network cost' | 'Protocol fee' | 'Partner fee'
  amount: bigint
  token: Token
}

/** What the trade is likely to come to, costs included. The terms hold the worst case. */
export interface Estimate {
  sellAmount: bigint
  buyAmount: bigint
  costs: Cost[]
}

/** A trade that is ready for review. Swaps, limit orders and wraps differ only in how this is made. */
export interface Proposal {
  type: 'market' | 'limit' | 'wrap' | 'unwrap'
  terms: OrderTerms
  estimate: Estimate
  /** What the person should know about how the terms came about. */
  notes: string[]
}

export interface ProposalInput {
  deployment: Deployment
  draft: Draft
  options: FormOptions
  trade: Trade
  /** Absent when the orderbook has no price. Only a limit order can do without. */
  quote?: Quote
  /** For a price stated in dollars. */
  prices: DollarPrices
  replaces?: Hex
  isContractAccount: boolean
}

/** The terms that every order type takes from the person's own words, never from a quote. */
export function statedTerms({ sellToken, buyToken, kind, receiver }: Trade) {
  return { sellToken, buyToken, kind, receiver }
}

export function sameAmounts(a: OrderTerms, b: OrderTerms): boolean {
  return a.sellAmount === b.sellAmount && a.buyAmount === b.buyAmount
}

/** True when `next` sells no more and receives no less. */
export function isAtLeastAsGood(next: OrderTerms, previous: OrderTerms): boolean {
  return next.sellAmount <= previous.sellAmount && next.buyAmount >= previous.buyAmount
}
