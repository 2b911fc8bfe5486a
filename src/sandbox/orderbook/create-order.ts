import type { Exchange } from '../exchange.ts'
import { encodeHooks } from './app-data.ts'
import { getOrderUid } from './signatures.ts'
import type { StoredOrder } from './stored-order.ts'

type Submitted = Pick<StoredOrder, 'owner' | 'terms' | 'signingScheme' | 'signature' | 'appData'>

/** An order that is not in the book yet. */
export function createOrder({ chain, book }: Exchange, submitted: Submitted): StoredOrder {
  const uid = getOrderUid(chain.id, submitted.terms, submitted.owner)
  const interactions = encodeHooks(chain.id, submitted.appData)
  const progress = { stage: 'scheduled', charges: new Map(), onChain: book.onChain(uid) } as const
  return { ...submitted, ...progress, uid, interactions, created: chain.date() }
}
