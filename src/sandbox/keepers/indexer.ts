import { parseEventLogs } from 'viem'
import { COW_CONTRACTS, TWAP_CONTRACTS } from '../../market/contracts.ts'
import { composableCowAbi, ethFlowAbi, settlementAbi } from '../chain/abis.ts'
import { getEthFlows } from '../chain/deploy.ts'
import type { Exchange } from '../exchange.ts'
import { createLock } from '../lock.ts'
import { createEthFlowOrder } from '../orderbook/onchain-orders.ts'
import type { StoredOrder } from '../orderbook/stored-order.ts'
import type { WatchTower } from './watch-tower.ts'

const EVENTS = [...settlementAbi, ...ethFlowAbi, ...composableCowAbi]
/** CoW answers 404 for an eth-flow order until it has indexed it. Clients must meet that here too. */
const PLACEMENT_LAG_MS = 800

export type Indexer = ReturnType<typeof createIndexer>

/** Copies what the chain says into the book. Nothing else can fill, presign or invalidate an order. */
export function createIndexer(exchange: Exchange, watchTower: WatchTower) {
  const { chain, book } = exchange
  const watched = [COW_CONTRACTS.settlement, ...getEthFlows(chain.id), TWAP_CONTRACTS.composableCow]
  const withLock = createLock()
  const unpublished = new Map<StoredOrder, number>()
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
          unpublished.set(createEthFlowOrder(exchange, log.address, log.args), Date.now() + PLACEMENT_LAG_MS)
          break
        case 'ConditionalOrderCreated':
          watchTower.follow(log.args)
          break
      }
    }
  }

  return {
    catchUp: () => withLock(readNewBlocks),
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
