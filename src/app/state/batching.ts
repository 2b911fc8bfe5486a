import * as z from 'zod/mini'
import type { Address } from '../../market/address.ts'
import type { Batching } from '../../trading/order/payer.ts'
import type { Venue } from '../../trading/venue.ts'
import { createSavedStore } from './saved-store.ts'
import { useStore } from './store.ts'

/** By network and account, because a delegation is made on one network. */
const store = createSavedStore<Record<string, Batching>>(
  'batching',
  z.record(z.string(), z.enum(['chosen', 'refused'])),
  {},
)

const getKey = ({ network }: Venue, owner: Address | undefined) => `${network.id} ${owner}`

export function useBatching(venue: Venue, owner: Address | undefined): Batching | undefined {
  return useStore(store)[getKey(venue, owner)]
}

export function saveBatching(venue: Venue, owner: Address, batching: Batching): void {
  store.update((saved) => ({ ...saved, [getKey(venue, owner)]: batching }))
}
