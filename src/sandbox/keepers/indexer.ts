import { parseEventLogs } from 'viem'
import { COW_CONTRACTS, TWAP_CONTRACTS } from '../../market/contracts.ts'
import { composableCowAbi, ethFlowAbi, settlementAbi } from '../chain/abis.ts'
import { ethFlows } from '../chain/deploy.ts'
import type { Venue } from '../orderbook/book.ts'
import { ethFlowOrder } from '../orderbook/onchain-orders.ts'
import type { Order } from '../orderbook/order.ts'
import { createQueue } from '../queue.ts'
import type { WatchTower } from './watch-tower.ts'

const EVENTS = [...settlementAbi, ...ethFlowAbi, ...composableCowAbi]
/** CoW answers 404 for an eth-flow order until it has indexed it. Clients must meet that here too. */
const PLACEMENT_LAG_MS = 800

export type Indexer = ReturnType<typeof createIndexer>

/** Copies what the chain says into the book. Nothing else can fill, presign or invalidate an order. */
export function createIndexer(venue: Venue, watchTower: WatchTower) {
  const { chain, book } = venue
  const watched = [COW_CONTRACTS.settlement, ...ethFlows(chain.id), TWAP_CONTRACTS.composableCow]
  const inTurn = createQueue()
  const unpublished = new Map<Order, number>()
  let nextBlock = 0n

  async function readNewBlocks() {
    const toBlock = await chain.client.getBlockNumber()
    if (toBlock < nextBlock) return
    const logs = await chain.client.getLogs({ address: watched, fromBlock: nextBlock, toBlock })
    nextBlock = toBlock + 1n
    for (const log of parseEventLogs({ abi: EVENTS, logs })) {
      switch (log.eventName) {
        case 'Trade':
          book.onChain(log.args.orderUid).trades.push({
            blockNumber: Number(log.blockNumber),
            logIndex: log.logIndex,
            txHash: log.transactionHash,
            sellAmount: log.args.sellAmount,
            buyAmount: log.args.buyAmount,
          })
          break
        case 'PreSignature':
          book.onChain(log.args.orderUid).presigned = log.args.signed
          break
        case 'OrderInvalidated':
        case 'OrderInvalidation':
          book.onChain(log.args.orderUid).invalidated = true
          break
        case 'OrderRefund':
          book.onChain(log.args.orderUid).refundTxHash = log.transactionHash
          break
        case 'OrderPlacement':
          unpublished.set(ethFlowOrder(venue, log.address, log.args), Date.now() + PLACEMENT_LAG_MS)
          break
        case 'ConditionalOrderCreated':
          watchTower.follow(log.args)
          break
      }
    }
  }

  return {
    catchUp: () => inTurn(readNewBlocks),
    /** Lists the eth-flow orders whose lag is over, or all of them. Returns whether any are still held back. */
    publishPlacements(all: boolean): boolean {
      for (const [order, due] of unpublished) {
        if (!all && due > Date.now()) continue
        book.orders.set(order.uid, order)
        unpublished.delete(order)
      }
      return unpublished.size > 0
    },
  }
}
