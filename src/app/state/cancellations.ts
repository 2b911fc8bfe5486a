import * as z from 'zod/mini'
import { type Hex, uidSchema } from '../../trading/schemas.ts'
import { createSavedStore, listOfValid } from './saved-store.ts'

const KEPT_MS = 5 * 60_000

const cancellationSchema = z.object({
  uid: uidSchema,
  /** On the device's clock, in milliseconds. */
  at: z.number(),
  /** `contested`: a solver had the order in hand just before. `final`: it was done on chain. */
  kind: z.enum(['signed', 'contested', 'final']),
})

export type Cancellation = z.infer<typeof cancellationSchema>

/** The last few minutes' cancellations, newest first. The orderbook does not say when an order was cancelled. */
export const cancellations = createSavedStore('cancellations', listOfValid(cancellationSchema), [])

export function isRecent({ at }: Cancellation): boolean {
  return Date.now() - at < KEPT_MS
}

/** With no `kind`, forgets them. */
export function noteCancellation(uids: readonly Hex[], kind?: Cancellation['kind']): void {
  cancellations.update((entries) => [
    ...(kind ? uids.map((uid) => ({ uid, kind, at: Date.now() })) : []),
    ...entries.filter((entry) => isRecent(entry) && !uids.includes(entry.uid)),
  ])
}
