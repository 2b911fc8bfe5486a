import { tradingText } from '../../../messages/trading.ts'
import { describeProposal } from '../../../trading/order/describe.ts'
import type { Guard } from '../../../trading/order/guard.ts'
import { isWrap } from '../../../trading/order/proposal.ts'
import type { Plan } from '../../../trading/plan/plan-orders.ts'
import type { PreparedOrder } from '../../../trading/plan/prepare-order.ts'
import { type Attempt, repeatGuard } from '../../../trading/run/place-once.ts'
import type { OutboxEntry, RecordedTrade } from '../../state/outbox.ts'
import { findAttempts, getTradeKeys } from '../../state/review/duplicate-orders.ts'
import { getRowKey } from './rows.ts'
import type { Basket } from './use-basket.ts'

/** One order as review shows it. */
export interface ReviewedOrder {
  key: string
  prepared: PreparedOrder
  proposal: Plan['orders'][number]
  trade: RecordedTrade
  guards: Guard[]
  /** Earlier tries at this order. Its neighbours in the basket are none, however alike. */
  findAttempts(entries: readonly OutboxEntry[]): Attempt[]
}

export function getReviewed(
  { route, venue, owner, rows, plan }: Pick<Basket, 'route' | 'venue' | 'owner' | 'rows' | 'plan'>,
  entries: readonly OutboxEntry[],
): ReviewedOrder[] {
  const planned = rows.flatMap(({ key, order }) => (order ? [{ key, prepared: order }] : []))
  return planned.flatMap(({ key, prepared }, index) => {
    const proposal = plan?.orders[index]
    if (!proposal) return []
    const trade = { ...getTradeKeys(proposal, prepared.draft), summary: tradingText.format(describeProposal(proposal)) }
    function findOwnAttempts(among: readonly OutboxEntry[]) {
      const others = among.filter((entry) => (getRowKey(entry, route.basket) ?? key) === key)
      return owner && proposal && !isWrap(proposal)
        ? findAttempts(others, { chainId: venue.network.id, owner, ...trade })
        : []
    }
    const own = plan.guards.filter(({ subject }) => planned.length === 1 || subject === `order ${index}`)
    // Among many rows a warning is easy to miss, and a retyped sentence may repeat the half that was signed.
    const repeat = repeatGuard(findOwnAttempts(entries), proposal, venue.clock.now())
    const guards: Guard[] = repeat ? [...own, { subject: key, ...repeat, level: 'acknowledge' }] : own
    return [{ key, prepared, proposal, trade, guards, findAttempts: findOwnAttempts }]
  })
}
