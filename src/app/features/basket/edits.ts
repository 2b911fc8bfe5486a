import { type Side, tokenField, withoutAbsent } from '../../../intent/draft.ts'
import type { OrderDraft } from '../../../intent/request.ts'
import type { ChainSlug } from '../../../market/networks.ts'
import { getLinkName } from '../../../market/resolve-token.ts'
import type { Token } from '../../../market/tokens.ts'
import { type BasketMemo, currentRoute, navigate, type Route, type RowField } from '../../state/route.ts'
import { editForm, type FormEdit } from '../../state/route-actions.ts'
import { saveSettings } from '../../state/settings.ts'
import { isLeftOpen } from '../../state/trade-form/left-open.ts'
import type { Row } from './rows.ts'

export type BasketRoute = Route & Required<Pick<Route, 'orders' | 'basket'>>

const NO_PRICE = {
  limitPrice: undefined,
  limitPriceOf: undefined,
  limitPriceUnit: undefined,
  priceOffsetBps: undefined,
  offsetFrom: undefined,
}

const getRoute = () => currentRoute() as BasketRoute

export const getRowField = (name: 'amount' | 'limitPrice', key: string) => `${name} ${key}` as RowField

/** An edit of each order for which `getChanges` has any. */
export function changeRows(getChanges: (key: string, order: OrderDraft) => Partial<OrderDraft> | undefined): FormEdit {
  const { orders, basket } = getRoute()
  return {
    rows: {
      orders: orders.map((order, index) =>
        withoutAbsent({ ...order, ...getChanges(String(basket.rows[index]), order) }),
      ),
    },
  }
}

export function changeMemo(getChanges: (memo: BasketMemo) => Partial<BasketMemo>): FormEdit {
  const { basket } = getRoute()
  return { rows: { basket: { ...basket, ...getChanges(basket) } }, isAnswer: true }
}

export function dropRow(key: string): void {
  const { orders, basket } = getRoute()
  const stays = (_: unknown, index: number) => String(basket.rows[index]) !== key
  const [draft, other] = orders.filter(stays)
  const clears = basket.rows.flatMap((row) => [getRowField('amount', `${row}`), getRowField('limitPrice', `${row}`)])
  // A swap across networks has a review of its own, which the form leads to.
  if (draft?.buyChain && !other) editForm({ draft, rows: { orders: undefined, basket: undefined }, clears })
  else {
    const rows = { orders: orders.filter(stays), basket: { ...basket, rows: basket.rows.filter(stays) } }
    editForm({ rows, clears: [getRowField('amount', key), getRowField('limitPrice', key)] })
  }
}

/** An unticked token also becomes an exception, so that a shared link keeps it too. */
export function tickHolding(token: Token, isTicked: boolean): void {
  const name = getLinkName(token)
  const { rows: memo } = changeMemo(({ ticks }) => ({ ticks: { ...ticks, [token.address]: isTicked } }))
  const { rows } = changeRows((_, { except = [] }) => {
    const kept = [...except.filter((other) => other !== name), ...(isTicked ? [] : [name])]
    return { except: kept.length > 0 ? kept : undefined }
  })
  editForm({ rows: { ...memo, ...rows }, isAnswer: true }, 'replace')
}

/** A token that was not named is chosen once, for every order that lacks it. A price does not outlive its tokens. */
export function chooseToken(token: Token, { key, side, chain }: { key: string; side: Side; chain: ChainSlug }): void {
  const route = getRoute()
  const field = tokenField(side)
  const name = getLinkName(token)
  const before = route.orders[route.basket.rows.indexOf(Number(key))]?.[field]
  if (name === before) return
  const edit = changeRows((row, order) => {
    if (!before) return order[field] ? undefined : { [field]: name }
    return row === key ? { [field]: name, ...NO_PRICE } : undefined
  })
  editForm({ ...edit, draft: { chain }, isAnswer: !before, clears: before ? [getRowField('limitPrice', key)] : [] })
}

export function chooseNetwork(chain: ChainSlug): void {
  saveSettings({ lastChain: chain })
  editForm({ ...changeRows(() => ({ chain })), draft: { chain }, isAnswer: isLeftOpen(getRoute(), 'chain') })
}

/** Keeps the market price that each offset was first taken from, so that a reload or a second run cannot move it. */
export function pinOffsets(rows: readonly Row[]): void {
  const route = getRoute()
  const getPin = (key: string) =>
    rows.find((row) => row.key === key && !row.draft.offsetFrom)?.order?.fixedPrice?.offsetFrom
  if (!route.basket.rows.some((key) => getPin(String(key)))) return
  const edit = changeRows((key, { offsetFrom = getPin(key) }) => ({ offsetFrom }))
  navigate({ ...route, ...edit.rows }, 'replace')
}
