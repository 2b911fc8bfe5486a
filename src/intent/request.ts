import type { ChainSlug } from '../market/networks.ts'
import type { Draft, FormOptions, OrderType, Side } from './draft.ts'

export const MAX_ORDERS = 10

/** One order as it was stated, whether in a sentence, a link, the form or an agent's arguments. */
export type OrderDraft = Draft & FormOptions

/** Orders on one network, which are reviewed and placed together. */
export interface TradeRequest<Stated extends OrderDraft = OrderDraft> {
  kind: 'trade'
  orders: readonly Stated[]
  /** A question or a dry run. */
  quoteOnly?: true
}

/** Which of an account's orders are meant. An absent field rules out none. */
export interface OrderSelection {
  tokens?: string[]
  chain?: ChainSlug
  type?: OrderType
  /** Of the first token. */
  side?: Side
  last?: true
}

export type Command =
  | ({ kind: 'cancel' | 'orders' } & OrderSelection)
  | { kind: 'balance'; token?: string; chain?: ChainSlug }
  /** `in` is absent for dollars. */
  | { kind: 'price'; token?: string; in?: string; chain?: ChainSlug }

/** All that one sentence can state. */
export type Request = TradeRequest<Draft> | Command | { kind: 'unsupported' | 'none' }
