import type { Context } from 'hono'
import * as z from 'zod'

/** Marks a test's own request, which no condition counts, refuses or answers late. */
export const EXEMPT_HEADER = 'x-sandbox-exempt'

/** Anvil keeps the state of its last 64 blocks only. */
const MAX_LAG_BLOCKS = 50

const mishapSchema = z.strictObject({
  request: z.string().max(200),
  skip: z.int().min(0).default(0),
  times: z.int().min(1).default(1),
  status: z.int().min(400).max(599),
  isHandled: z.boolean().default(false),
})

const conditionsSchema = z.strictObject({
  rateLimit: z.enum(['off', 'readable', 'unreadable', 'opaque']),
  captcha: z.boolean(),
  rpc: z.enum(['up', 'dead']),
  rpcLagBlocks: z.int().min(0).max(MAX_LAG_BLOCKS),
  maxLogBlocks: z.int().min(0).nullable(),
  mining: z.enum(['auto', 'held']),
  mishaps: z.array(mishapSchema).max(100),
})

export const conditionChanges = conditionsSchema.partial()

/** How harshly one network's orderbook and RPC treat their callers. */
export type Conditions = z.output<typeof conditionsSchema>
export type ConditionChanges = z.input<typeof conditionChanges>
export type ConditionsReport = Conditions & { refused: number }

export function mildConditions(): Conditions {
  return {
    rateLimit: 'off',
    captcha: false,
    rpc: 'up',
    rpcLagBlocks: 0,
    maxLogBlocks: null,
    mining: 'auto',
    mishaps: [],
  }
}

export function isExempt(c: Context): boolean {
  return c.req.header(EXEMPT_HEADER) !== undefined
}

/** Counts a request against the list, and returns the mishap that befalls it, if any. A batch has a name for each call. */
export function takeMishap({ mishaps }: Conditions, names: string[]) {
  const matching = mishaps.filter(({ request }) => names.some((name) => matches(name, request)))
  const due = matching.find(({ skip }) => skip === 0)
  for (const mishap of matching) if (mishap.skip > 0) mishap.skip--
  if (due && --due.times === 0) mishaps.splice(mishaps.indexOf(due), 1)
  return due
}

function matches(name: string, request: string): boolean {
  // Placing an order is a prefix of looking orders up, `POST /api/v1/orders/by_uids`.
  return request === 'POST /api/v1/orders' ? name === request : name.startsWith(request)
}
