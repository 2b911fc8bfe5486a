import { getBlock } from 'viem/actions'
import { untilAborted } from '../abort.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Venue } from '../venue.ts'
import { type Asset, fetchAssets } from './assets.ts'
import { fetchStatus } from './client.ts'
import { type BridgedOrder, type BridgeEvidence, getBridgeProgress } from './progress.ts'
import { readBridging } from './read-bridging.ts'

const PATIENCE_MS = 15_000

/**
 * Gives the function that asks how far an order has got. It never throws: what cannot be learnt is `unknown`. Keep one
 * for each venue, because it remembers the provider's list and each fill.
 */
export function createBridgeFollower(venue: Venue) {
  const fills = new Map<string, BridgeEvidence['fill']>()
  let assets: Promise<Asset[] | undefined> | undefined

  function getAssets() {
    assets ??= fetchAssets(venue).catch(() => {
      assets = undefined
      return undefined
    })
    return assets
  }

  async function getFill({ uid }: PlacedOrder): Promise<BridgeEvidence['fill']> {
    if (fills.has(uid)) return fills.get(uid)
    const [trade] = (await ifAnswered(venue.orderbook.fills(uid))) ?? []
    if (!trade) return undefined
    const block = await ifAnswered(getBlock(venue.rpc, { blockNumber: BigInt(trade.blockNumber) }))
    const fill = { txHash: trade.txHash, time: block && Number(block.timestamp) }
    if (fill.txHash && fill.time) fills.set(uid, fill)
    return fill
  }

  return async (order: PlacedOrder): Promise<BridgedOrder | undefined> => {
    const claim = readBridging(order)
    if (claim?.provider !== 'near-intents') return getBridgeProgress(venue, order, { now: venue.clock.now() })
    const [status, assets] = await Promise.all([ifAnswered(fetchStatus(venue, claim.receiver)), getAssets()])
    // The provider may see a deposit before the orderbook has indexed its trade.
    const mayBeFilled = order.executedBuyAmount > 0n || (status && status.status !== 'PENDING_DEPOSIT')
    const fill = mayBeFilled ? await getFill(order) : undefined
    return getBridgeProgress(venue, order, { status, assets, fill, now: venue.clock.now() })
  }
}

function ifAnswered<Answer>(asking: Promise<Answer>): Promise<Answer | undefined> {
  return untilAborted(asking, AbortSignal.timeout(PATIENCE_MS)).catch(() => undefined)
}
