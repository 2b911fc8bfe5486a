import { type Hex, zeroHash } from 'viem'
import type { Chain } from '../chain/chain.ts'
import type { Market } from '../pricing/market.ts'
import type { Estimate } from './estimate.ts'
import type { OnChainState, Order } from './order.ts'

/** Everything that one network's orderbook remembers. */
export interface Book {
  /** By uid, oldest first. */
  orders: Map<Hex, Order>
  /** appData documents by hash. */
  documents: Map<Hex, string>
  quotes: Map<number, Estimate & { expires: number }>
  lastQuoteId: number
  onChain(uid: Hex): OnChainState
}

/** One network of the sandbox. */
export interface Venue {
  chain: Chain
  market: Market
  book: Book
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
