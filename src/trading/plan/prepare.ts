import type { TradeRequest } from '../../intent/request.ts'
import { message } from '../message.ts'
import { checkFreePlaces } from './check-free-places.ts'
import type { Facts } from './facts.ts'
import { getShares } from './get-shares.ts'
import type { Obstacle } from './obstacle.ts'
import { type Plan, type ProposedOrder, planOrders } from './plan-orders.ts'
import { type PreparedOrder, prepareOrder } from './prepare-order.ts'
import { crossesNetworks, type StatedOrder } from './resolve-trade.ts'

export interface Preparation {
  /** `needs` passes once more facts have come. `blocked` takes a change to the request, or a wallet. */
  status: 'needs' | 'blocked' | 'ready'
  /** Each order of the request, as far as it got. */
  orders: PreparedOrder[]
  /** Present once every order has terms. It may go to the wallet only when `ready`. */
  plan?: Plan
  obstacle?: Obstacle
}

/** The one way from a request to a plan, for the page, the agent tools and the tests. It fetches nothing itself. */
export function prepare(request: TradeRequest<StatedOrder>, facts: Facts): Preparation {
  const shares = getShares(request.orders, facts)
  const orders = request.orders.map((draft, index) => prepareOrder(draft, facts, shares[index]))
  if (orders.length > 1 && request.orders.some((draft) => crossesNetworks(draft, facts))) {
    return { status: 'blocked', orders, obstacle: { kind: 'refused', problem: message('bridgeAlone') } }
  }
  const obstacles = orders.flatMap(({ obstacle }) => obstacle ?? [])
  const isProposed = orders.every((order): order is ProposedOrder => !!order.proposal)
  const { plan, obstacle: unplanned } = isProposed ? planOrders(orders, facts) : {}
  const obstacle = isProposed
    ? (unplanned ?? checkFreePlaces(orders, facts))
    : (obstacles.find(({ kind }) => kind !== 'waiting') ?? obstacles[0])
  const status = obstacle?.kind === 'waiting' ? 'needs' : obstacle ? 'blocked' : 'ready'
  return { status, orders, plan, obstacle }
}
