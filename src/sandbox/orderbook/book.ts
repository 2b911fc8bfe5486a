import { type Hex, zeroHash } from 'viem'
import type { Estimate } from './estimate.ts'
import type { OnChainState, StoredOrder } from './stored-order.ts'

export type Book = ReturnType<typeof createBook>

/** Everything that one network's orderbook remembers. */
export function createBook() {
  const states = new Map<Hex, OnChainState>()
  return {
    /** By uid, oldest first. */
    orders: new Map<Hex, StoredOrder>(),
    /** appData documents by hash. */
    documents: new Map<Hex, string>([[zeroHash, '{}']]),
    quotes: new Map<number, Estimate & { expires: number }>(),
    lastQuoteId: 0,
    onChain(uid: Hex): OnChainState {
      const state = states.get(uid) ?? { trades: [] }
      states.set(uid, state)
      return state
    },
  }
}
