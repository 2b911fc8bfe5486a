import { message } from '../message.ts'
import { isWrap } from '../order/proposal.ts'
import { isBeyondMarket, MAX_RESTING_ORDERS } from '../order/resting-orders.ts'
import { TradeError } from '../trade-error.ts'
import type { Facts } from './facts.ts'
import { type Obstacle, required, toObstacle } from './obstacle.ts'
import type { ProposedOrder } from './plan-orders.ts'

/** The orderbook would refuse only the resting order that is one too many, after the others were signed. */
export function checkFreePlaces(orders: readonly ProposedOrder[], facts: Facts): Obstacle | undefined {
  const needed = orders.reduce((sum, order) => sum + countResting(order), 0)
  const open = (facts.account?.orders ?? []).filter(({ status }) => status === 'open').map(({ uid }) => uid)
  if (needed === 0 || needed + open.length <= MAX_RESTING_ORDERS) return undefined

  const { value: free, obstacle } = required(facts.get('freePlaces', open), message('countingPlaces'))
  if (obstacle || needed <= free) return obstacle
  const problem = message('noFreePlaces', { most: MAX_RESTING_ORDERS, needed, free })
  return toObstacle(new TradeError(problem, { code: 'TooManyLimitOrders' }))
}

function countResting({ proposal, quote, payer }: ProposedOrder): number {
  if (isWrap(proposal) || !isBeyondMarket(proposal.terms, quote)) return 0
  // A Safe's parts are posted one at a time.
  return payer.data?.isContract ? 1 : (proposal.schedule?.parts ?? 1)
}
