import type { Address } from '../../market/address.ts'
import { awaitsRefund, isOpen } from '../order/order-state.ts'
import { uidBatches } from '../orderbook/client.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Hex } from '../schemas.ts'
import type { Venue } from '../venue.ts'

const SHORTEST_HEAD = 20
const LONGEST_HEAD = 100
const OLDER_PAGE = 500
/** After an order ends, a settlement under way can still fill it, and its fee may be recorded late. */
const AFTERMATH_MS = 5 * 60_000

/** What is known of one account's orders on one network. */
export interface History {
  /** Newest first. An order that has not changed stays the same object, and so does the list. */
  orders: PlacedOrder[]
  /** Where older orders go on. Absent once all are known. */
  nextOffset?: number
  /** When orders were lately seen to change, in milliseconds on the device's clock. */
  changedAt: Partial<Record<Hex, number>>
  /** How many requests this round took, so that a caller can keep to a rate. */
  requests: number
}

type Source = { orderbook: Pick<Venue['orderbook'], 'orders' | 'ordersByUid'> }

/**
 * One round of polling: the newest orders, any older ones that can still change, and one more page of the past.
 * `watched` names ended orders that are to be checked all the same.
 */
export async function syncHistory(
  { orderbook }: Source,
  owner: Address,
  { known, watched = [] }: { known?: History; watched?: readonly Hex[] } = {},
): Promise<History> {
  const now = Date.now()
  const before = known?.orders ?? []
  const changedAt = Object.fromEntries(
    Object.entries(known?.changedAt ?? {}).filter(([, at = 0]) => now - at < AFTERMATH_MS),
  )
  const canChange = (order: PlacedOrder) =>
    isOpen(order) || awaitsRefund(order) || order.uid in changedAt || watched.includes(order.uid)

  const depth = before.slice(0, LONGEST_HEAD).findLastIndex(canChange) + SHORTEST_HEAD
  const limit = known ? Math.min(Math.max(depth, SHORTEST_HEAD), LONGEST_HEAD) : LONGEST_HEAD
  const head = await orderbook.orders(owner, { offset: 0, limit })
  const fresh = new Map(head.map((order) => [order.uid, order]))
  const old = new Map(before.map((order) => [order.uid, order]))
  let requests = 1

  // A full page of strangers may have more behind it. New orders only push old ones back, so paging skips none.
  let nextOffset = known?.nextOffset
  if (head.length < limit) nextOffset = undefined
  else if (!head.some(({ uid }) => old.has(uid))) nextOffset = limit
  else if (nextOffset !== undefined) {
    const page = await orderbook.orders(owner, { offset: nextOffset, limit: OLDER_PAGE })
    for (const order of page) fresh.set(order.uid, order)
    nextOffset = page.length < OLDER_PAGE ? undefined : nextOffset + OLDER_PAGE
    requests++
  }

  // A short page is the whole history: whatever it lacks, the orderbook has forgotten.
  const rest = head.length < limit ? [] : before.filter(({ uid }) => !fresh.has(uid))
  const rechecked = new Map<Hex, PlacedOrder>()
  for (const batch of uidBatches(rest.filter(canChange).map(({ uid }) => uid))) {
    for (const order of await orderbook.ordersByUid(batch)) rechecked.set(order.uid, order)
    requests++
  }

  const orders = [...fresh.values(), ...rest.map((order) => rechecked.get(order.uid) ?? order)]
    .map((order) => {
      const earlier = old.get(order.uid)
      if (earlier && (earlier === order || getState(earlier) === getState(order))) return earlier
      if (earlier) changedAt[order.uid] = now
      return order
    })
    .sort((a, b) => b.creationDate - a.creationDate)
  const isSame = orders.length === before.length && orders.every((order, index) => order === before[index])
  return { orders: isSame ? before : orders, nextOffset, changedAt, requests }
}

function getState(order: PlacedOrder): string {
  const { status, executedBuyAmount, executedFee, ethflowData, fullAppData } = order
  return [status, executedBuyAmount, executedFee, ethflowData?.refundTxHash, !fullAppData].join()
}
