import { getBlock } from 'viem/actions'
import * as z from 'zod/mini'
import type { Address } from '../../market/address.ts'
import { fromChain } from '../../trading/chain/read.ts'
import type { PlacedOrder } from '../../trading/orderbook/replies.ts'
import { addressSchema, hexSchema } from '../../trading/schemas.ts'
import { readSafeHistory, type SafeHistory } from '../../trading/twap/safe-schedules.ts'
import type { Venue } from '../../trading/venue.ts'
import { createSavedStore, listOfValid } from './saved-store.ts'
import type { Session } from './session.ts'

const savedSchema = listOfValid(
  z.object({
    id: hexSchema,
    chainId: z.int(),
    /** In Practice, the hash of the first block: a restarted sandbox is a new chain under the same id. */
    genesis: z.optional(hexSchema),
    owner: addressSchema,
    order: z.object({ handler: addressSchema, salt: hexSchema, staticInput: hexSchema }),
    start: z.optional(z.int().check(z.positive(), z.lt(2 ** 32))),
    blockNumber: z.optional(z.int().check(z.positive())),
  }),
)

/** Every schedule that a Safe was seen to have, however it was found. It may not be found a second time. */
const STORES = {
  live: createSavedStore('live.schedules', savedSchema, []),
  practice: createSavedStore('practice.schedules', savedSchema, []),
}

/** Reads a Safe's schedules with all that this browser knows of them, and saves what is new. */
export async function syncSafeHistory(
  { mode, outbox }: Session,
  venue: Venue,
  { owner, orders, earlier }: { owner: Address; orders: readonly PlacedOrder[]; earlier?: SafeHistory },
): Promise<SafeHistory> {
  const store = STORES[mode]
  const chainId = venue.network.id
  const genesis =
    mode === 'practice' ? (await fromChain(venue, getBlock(venue.rpc, { blockNumber: 0n }))).hash : undefined
  const isOwn = (entry: { chainId: number; owner: Address }) => entry.chainId === chainId && entry.owner === owner
  const saved = store.reread().filter((entry) => isOwn(entry) && entry.genesis === genesis)
  const sent = outbox.reread().flatMap((entry) => (isOwn(entry) && entry.conditionalOrder) || [])
  const history = await readSafeHistory(venue, owner, { orders, sent, saved, earlier })

  const unsaved = history.creations
    .filter(({ id, start }) => !saved.some((entry) => entry.id === id && entry.start === start))
    .map(({ id, order, start, blockNumber }) => ({ id, chainId, genesis, owner, order, start, blockNumber }))
  const isOutdated = (entry: (typeof saved)[number]) =>
    isOwn(entry) && (entry.genesis !== genesis || unsaved.some(({ id }) => id === entry.id))
  if (unsaved.length > 0) store.update((entries) => [...unsaved, ...entries.filter((entry) => !isOutdated(entry))])
  return history
}
