import { createStore, update } from 'idb-keyval'
import * as z from 'zod/mini'
import { untilAborted } from '../../trading/abort.ts'
import { UNUSED, type UsageStore } from '../../trading/orderbook/rate-limit.ts'

/** A browser that forbids storage throws, and some leave the request unanswered. */
const STORAGE_PATIENCE_MS = 3_000

const savedSchema = z.object({
  version: z.literal(1),
  data: z.object({
    lastSentAt: z.number(),
    lastBackgroundAt: z.number(),
    countsUntil: z.array(z.number()),
    wholeAt: z.number(),
    heldUntil: z.number(),
  }),
})

const database = createStore('plainswap.rateLimits', 'usage')
let isWorking = true

/**
 * One allowance for all tabs, which the gateway sees as one caller. IndexedDB changes it in one step, where two tabs
 * could each read `localStorage` before the other has written. Without IndexedDB, each tab has its own.
 */
export function createSharedUsageStore(key: string): UsageStore {
  let usage = UNUSED
  return async (change) => {
    const changeSaved = async () =>
      update(
        key,
        (saved) => {
          if (!isWorking) return saved
          usage = change(savedSchema.safeParse(saved).data?.data ?? UNUSED)
          return { version: 1, data: usage }
        },
        database,
      )
    if (isWorking) {
      await untilAborted(changeSaved(), AbortSignal.timeout(STORAGE_PATIENCE_MS)).catch(() => {
        isWorking = false
      })
    }
    if (!isWorking) usage = change(usage)
    return usage
  }
}
