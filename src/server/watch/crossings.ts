import { createBridgeFollower } from '../../trading/bridge/follow-order.ts'
import type { BridgedOrder } from '../../trading/bridge/progress.ts'
import { readBridging } from '../../trading/bridge/read-bridging.ts'
import { checkClock } from '../../trading/chain/chain-time.ts'
import type { PlacedOrder } from '../../trading/orderbook/replies.ts'
import type { Venue } from '../../trading/venue.ts'

/** An account may have crossed hundreds of times, and each order can cost a request to the orderbook too. */
const MOST_PER_ROUND = 5

/** Keeps how far each order across networks has got. What is known of an order is dropped when the order changes. */
export function createCrossings(venue: Venue) {
  const follow = createBridgeFollower(venue)
  const known = new WeakMap<PlacedOrder, { progress?: BridgedOrder; round: number }>()
  const get = (order: PlacedOrder) => known.get(order)?.progress
  const getRound = (order: PlacedOrder) => known.get(order)?.round ?? 0
  let round = 0

  /** Asks about those that have waited longest, and among them the newest. */
  async function update(orders: readonly PlacedOrder[]): Promise<void> {
    const due = orders
      .filter((order) => !isOver(get(order)) && readBridging(order))
      .sort((a, b) => getRound(a) - getRound(b))
      .slice(0, MOST_PER_ROUND)
    if (due.length === 0) return
    round++
    // The clock only tells late from on time.
    await checkClock(venue).catch(() => undefined)
    await Promise.all(due.map(async (order) => known.set(order, { progress: await follow(order), round })))
  }
  return { get, update }
}

function isOver(progress: BridgedOrder | undefined): boolean {
  return progress?.kind === 'untracked' || (progress?.kind === 'tracked' && progress.isFinal)
}

/** The order has filled, and its money has not come to rest. */
export function isUnderWay(progress: BridgedOrder | undefined): boolean {
  return progress?.kind === 'tracked' && !progress.isFinal && progress.state !== 'unfilled'
}

export function getBridgeState(progress: BridgedOrder | undefined) {
  return progress?.kind === 'tracked' ? progress.state : progress?.kind
}
