import type { Draft, FormOptions } from './draft.ts'

/** One order as it was stated, whether in a sentence, a link, the form or an agent's arguments. */
export type OrderDraft = Draft & FormOptions

/** Orders on one network, which are reviewed and placed together. */
export interface TradeRequest<Stated extends OrderDraft = OrderDraft> {
  kind: 'trade'
  orders: readonly Stated[]
}
