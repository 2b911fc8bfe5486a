import type { BRIDGE } from './bridge.ts'
import type { HOOKS } from './hooks.ts'
import type { LIMITS } from './limits.ts'
import type { ORDER_DETAILS } from './order-details.ts'
import type { SCHEDULES } from './schedules.ts'
import type { TRANSACTIONS } from './transactions.ts'

/** The words of code that a plain swap does not download. */
export type LazyMessages = typeof BRIDGE &
  typeof HOOKS &
  typeof SCHEDULES &
  typeof LIMITS &
  typeof ORDER_DETAILS &
  typeof TRANSACTIONS

/** Those whose code has come. `loadWords` in `trading/message.ts` adds to them. */
export const loadedWords: Partial<LazyMessages> = {}
