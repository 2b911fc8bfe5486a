import type { BridgedOrder, BridgeState } from '../bridge/progress.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'

/** Gives the function that says whether an order's state is news. What it finds at first is none, unless `isNew`. */
export function createCrossingNews() {
  const told = new Map<PlacedOrder['uid'], BridgeState>()
  return (order: PlacedOrder, crossing: BridgedOrder, isNew = false): BridgeState | undefined => {
    const untrackedState = order.executedBuyAmount > 0n ? 'unknown' : 'unfilled'
    const state = crossing.kind === 'tracked' ? crossing.state : untrackedState
    const before = told.get(order.uid) ?? (isNew ? 'unfilled' : undefined)
    // One missed answer is no news, and neither is the next one that arrives.
    const isLapse = (state === 'unknown' || state === 'unfilled') && !!before && before !== 'unfilled'
    if (isLapse) return undefined
    told.set(order.uid, state)
    return before && state !== before ? state : undefined
  }
}
