import { type Hex, zeroHash } from 'viem'
import type { Estimate } from './estimate.ts'
import type { OnChainState, StoredOrder } from './stored-order.ts'

/** Everything that one network's orderbook remembers. */
export interface Book {
  /** By uid, oldest first. */
  orders: Map<Hex, StoredOrder>
  /** appData documents by hash. */
  documents: Map<Hex, string>
  quotes: Map<number, Estimate & { expires: number }>
  lastQuoteId: number
  onChain(uid: Hex): OnChainState
}

export function createBook(): Book {
  const states = new Map<Hex, OnChainState>()
  return {
    orders: new Map(),
    documents: new Map([[zeroHash, '{}']]),
    quotes: new Map(),
    lastQuoteId: 0,
    onChain(uid) {
      const state = states.get(uid) ?? { trades: [] }
      states.set(uid, state)
      return state
    },
  }
}
