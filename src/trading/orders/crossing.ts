import type { BridgedOrder, BridgeProgress } from '../bridge/progress.ts'
import { readBridging } from '../bridge/read-bridging.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'

/** Each costs requests to the provider, the orderbook and the chain. Older ones are followed only while they are shown. */
const MOST_FOLLOWED = 10
const POLL_MS = { bridging: 5_000, waiting: 30_000, doubtful: 60_000 }

/** The newest orders that say they cross networks. */
export function getFollowed(orders: readonly PlacedOrder[]): PlacedOrder[] {
  return orders.filter(readBridging).slice(0, MOST_FOLLOWED)
}

export function getTracked(crossing: BridgedOrder | undefined): BridgeProgress | undefined {
  return crossing?.kind === 'tracked' ? crossing : undefined
}

/** The money has left the wallet, and is not known to have reached the recipient or come back. */
export function isOutstanding(crossing: BridgedOrder | undefined): boolean {
  const moneyAt = getTracked(crossing)?.moneyAt
  return moneyAt === 'provider' || moneyAt === 'unknown'
}

/** Milliseconds until the provider is asked again, or false once there is no more to learn. */
export function getCrossingInterval(crossing: BridgedOrder | undefined): number | false {
  if (crossing?.kind === 'untracked') return false
  if (crossing?.kind !== 'tracked') return POLL_MS.doubtful
  // Without the provider's list, what arrived has no name.
  if (crossing.isFinal) return !crossing.buyToken && POLL_MS.doubtful
  return crossing.state === 'bridging' ? POLL_MS.bridging : POLL_MS.waiting
}
