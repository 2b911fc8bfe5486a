import type { OrderType, Side } from '../../intent/draft.ts'
import type { OrderDraft } from '../../intent/request.ts'
import type { OrderRules } from '../order/order-rules.ts'
import { swapRules } from '../swap/swap-rules.ts'

const SCHEDULE_FIELDS = ['parts', 'intervalSeconds', 'durationSeconds', 'protectionBps'] as const
/** No single order can have these. */
const UNTRADED_FIELDS = ['except', 'underUsd'] as const

export type OwnField =
  | 'limitPrice'
  | 'priceOffsetBps'
  | 'slippageBps'
  | 'expirySeconds'
  | 'expiresAt'
  | 'keep'
  | (typeof SCHEDULE_FIELDS | typeof UNTRADED_FIELDS)[number]

interface OrderTypeEntry {
  /** A plain swap downloads none of the others. */
  rules: OrderRules | (() => Promise<OrderRules>)
  /** What it cannot honour. A sentence or link that asks for it is refused, never trimmed in silence. */
  foreignFields: readonly OwnField[]
  /** It takes a price, so both tokens' dollar prices are of use before there is a quote. */
  isPriced?: boolean
  /** The only side that its orders can fix. An amount on the other is converted at dollar prices. */
  fixedSide?: Side
}

export const ORDER_TYPES: Record<OrderType, OrderTypeEntry> = {
  market: { rules: swapRules, foreignFields: ['limitPrice', 'priceOffsetBps', ...SCHEDULE_FIELDS] },
  limit: {
    rules: async () => (await import('../limit/limit-rules.ts')).limitRules,
    foreignFields: ['slippageBps', ...SCHEDULE_FIELDS],
    isPriced: true,
  },
  twap: {
    rules: async () => (await import('../twap/twap-rules.ts')).twapRules,
    foreignFields: ['expirySeconds', 'expiresAt'],
    isPriced: true,
    fixedSide: 'sell',
  },
}

export function findForeignFields(draft: OrderDraft): OwnField[] {
  const sellsAll = draft.amount === '100' && draft.amountUnit === 'percent'
  const foreign: OwnField[] = [...UNTRADED_FIELDS, ...ORDER_TYPES[draft.type].foreignFields]
  if (!sellsAll) foreign.push('keep')
  return foreign.filter((field) => draft[field] !== undefined)
}

export async function loadRules(type: OrderType): Promise<OrderRules> {
  const { rules } = ORDER_TYPES[type]
  return typeof rules === 'function' ? rules() : rules
}
