import { EVERY_TOKEN } from '../../../intent/draft.ts'
import type { OrderDraft } from '../../../intent/request.ts'
import type { Facts } from '../../../trading/plan/facts.ts'
import { prepare } from '../../../trading/plan/prepare.ts'
import type { ValuedHolding } from '../../../trading/tokens/portfolio.ts'
import { listHoldings } from './list-holdings.ts'
import { type BasketRecord, createRow, isPlanned } from './rows.ts'

export interface StatedBasket extends BasketRecord {
  orders: readonly OrderDraft[]
  holdings: readonly ValuedHolding[]
}

/** The order that stands for a sale of every holding, if the basket is one. */
export function findSaleOfAll([first, second]: readonly OrderDraft[]): OrderDraft | undefined {
  return first?.sellToken === EVERY_TOKEN && !second ? first : undefined
}

/** Every row, and the plan for those that are still to be placed. */
export function prepareBasket({ orders, holdings, ...record }: StatedBasket, facts: Facts) {
  const draft = findSaleOfAll(orders)
  const rows = draft
    ? listHoldings({ draft, holdings, ...record }, facts)
    : orders.map((order, index) => createRow(String(record.memo.rows[index]), order, record))
  const planned = rows.filter(isPlanned)
  const prepared =
    planned.length > 0 ? prepare({ kind: 'trade', orders: planned.map((row) => row.draft) }, facts) : undefined
  return {
    rows: rows.map((row) => ({ ...row, order: prepared?.orders[planned.indexOf(row)] })),
    plan: prepared?.plan,
    obstacle: prepared?.obstacle,
  }
}
