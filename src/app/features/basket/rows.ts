import type { OrderDraft } from '../../../intent/request.ts'
import type { PreparedOrder } from '../../../trading/plan/prepare-order.ts'
import type { StatedOrder } from '../../../trading/plan/resolve-trade.ts'
import type { ValuedHolding } from '../../../trading/tokens/portfolio.ts'
import type { OutboxEntry } from '../../state/outbox.ts'
import type { BasketMemo } from '../../state/route.ts'

/** One order of a basket. */
export interface Row {
  /** Its number in a list, or its token's address in a checklist. */
  key: string
  draft: StatedOrder
  /** Once it has left the wallet. It is then never planned again. */
  sent?: OutboxEntry | 'wrapped'
  holding?: ValuedHolding
  /** Why a holding is not being sold. */
  leftOut?: string
  /** It is ticked, and ten others are ahead of it. */
  isForLater?: boolean
  order?: PreparedOrder
}

/** A basket's memo with the account's outbox on this network. */
export interface BasketRecord {
  memo: BasketMemo
  entries: readonly OutboxEntry[]
}

export function createRow(key: string, draft: OrderDraft, { memo, entries }: BasketRecord): Row {
  const tag = `${memo.id} ${key}`
  // One that the person has looked for in their wallet, and not found, may be tried again.
  const entry = entries.find((one) => one.tag === tag && !one.refusal && !(one.isUnconfirmed && one.isDismissed))
  return { key, draft: { ...draft, tag }, sent: memo.wrapped.includes(key) ? 'wrapped' : entry }
}

export function isPlanned({ sent, leftOut, isForLater }: Row): boolean {
  return !sent && !leftOut && !isForLater
}

/** The key of the row that an entry was sent for, if it is this basket's. */
export function getRowKey({ tag }: OutboxEntry, { id }: BasketMemo): string | undefined {
  const [basket, key] = tag?.split(' ') ?? []
  return basket === id ? key : undefined
}
