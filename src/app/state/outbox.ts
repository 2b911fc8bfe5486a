import type { OrderCreation } from '@cowprotocol/cow-sdk'
import * as z from 'zod/mini'
import { NETWORKS } from '../../market/networks.ts'
import { untilAborted } from '../../trading/abort.ts'
import { message } from '../../trading/message.ts'
import { addressSchema, hexSchema, uidSchema } from '../../trading/schemas.ts'
import { TradeError } from '../../trading/trade-error.ts'
import type { Dispatch, Outbox } from '../../trading/wallet/outbox.ts'
import type { Signer } from '../../trading/wallet/wallet.ts'
import { createSavedStore, listOfValid, type SavedStore } from './saved-store.ts'

const MOST_KEPT = 40

const entrySchema = z.object({
  uid: uidSchema,
  validTo: z.int(),
  chainId: z.literal(NETWORKS.map(({ id }) => id)),
  owner: addressSchema,
  /** The same for two reviews of one trade, whatever their quotes. */
  tradeKey: z.string(),
  /** The same for a trade that is stated alike, such as in dollars, whatever amounts it comes to. */
  statedKey: z.optional(z.string()),
  /** Which order of which basket it is. */
  tag: z.optional(z.string()),
  /** The sentence that review showed. */
  summary: z.string(),
  /** On the device's clock, in milliseconds. */
  signedAt: z.number(),
  // It is only ever passed on, and the orderbook checks it against its signature.
  unposted: z.optional(z.custom<OrderCreation>((order) => typeof order === 'object' && order !== null)),
  txHash: z.optional(hexSchema),
  nonce: z.optional(z.int()),
  isUnconfirmed: z.optional(z.boolean()),
  isDismissed: z.optional(z.boolean()),
  conditionalOrder: z.optional(z.object({ handler: addressSchema, salt: hexSchema, staticInput: hexSchema })),
  /** Why it was not placed in the end. */
  refusal: z.optional(z.string()),
})

export type OutboxEntry = z.infer<typeof entrySchema>
export type OutboxStore = SavedStore<OutboxEntry[]>

export function createOutboxStore(mode: string): OutboxStore {
  return createSavedStore(`${mode}.outbox`, listOfValid(entrySchema), [])
}

function putEntry(store: OutboxStore, entry: OutboxEntry): void {
  store.update((entries) =>
    [entry, ...entries.filter(({ uid }) => uid !== entry.uid)].filter(
      (one, index) => index < MOST_KEPT || isIrreplaceable(one),
    ),
  )
}

/** The orderbook's list cannot stand in for it. */
function isIrreplaceable({ unposted, conditionalOrder, isUnconfirmed, refusal }: OutboxEntry): boolean {
  return !refusal && !!(unposted || conditionalOrder || isUnconfirmed)
}

export function changeEntry(store: OutboxStore, uid: string, changes: Partial<OutboxEntry>): void {
  store.update((entries) => entries.map((entry) => (entry.uid === uid ? { ...entry, ...changes } : entry)))
}

export type RecordedTrade = Pick<OutboxEntry, 'tradeKey' | 'statedKey' | 'summary'>

/** Runs work that places orders: in one tab at a time, and with whatever leaves the wallet recorded as `trade`. */
export function withOutbox<T>(
  { venue, wallet, signal }: Signer,
  { store, trade }: { store: OutboxStore; trade: RecordedTrade | ((dispatch: Dispatch) => RecordedTrade) },
  work: (outbox: Outbox) => Promise<T>,
): Promise<T> {
  const placedBy = { chainId: venue.network.id, owner: wallet.address }
  const getTrade = typeof trade === 'function' ? trade : () => trade
  const outbox: Outbox = {
    put: (dispatch) => putEntry(store, { ...placedBy, ...getTrade(dispatch), ...dispatch, signedAt: Date.now() }),
    remove: (uid) => store.update((entries) => entries.filter((entry) => entry.uid !== uid)),
  }
  return withLock(
    () => untilAborted(work(outbox), signal),
    () => {
      throw new TradeError(message('alreadyPlacing'))
    },
  )
}

/** Lets one tab at a time place or post orders. With `ifBusy`, that runs instead of waiting for the turn. */
export async function withLock<T>(work: () => Promise<T>, ifBusy?: () => T): Promise<T> {
  // Plain http has no locks, and in a frame whose cookies are blocked they refuse every request.
  if (!(await navigator.locks?.query().catch(() => undefined))) return work()
  return navigator.locks.request('plainswap.orders', { ifAvailable: !!ifBusy }, (lock) =>
    lock || !ifBusy ? work() : ifBusy(),
  )
}
