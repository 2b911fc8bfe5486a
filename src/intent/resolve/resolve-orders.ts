import { Findings } from '../findings.ts'
import type { ReadOptions } from '../reading.ts'
import { MAX_ORDERS } from '../request.ts'
import { checkBasket, type Order, shareTerms } from './basket.ts'
import { resolveHoldings } from './holdings.ts'
import { resolveLadder } from './ladder.ts'
import { checkCrossing, resolveRoute } from './route.ts'
import { resolveRest, resolveShare } from './shares.ts'

/** Works out what each `Spread` adds to its order, and what the orders mean together. A ladder becomes several. */
export function resolveOrders(stated: Order[], { now }: ReadOptions): Findings[] {
  for (const [at, { found, spread }] of stated.entries()) {
    const { route, holdings, share, rest, warnings } = spread
    for (const warning of warnings) found.report(warning)
    if (holdings) resolveHoldings(found, holdings)
    if (route) resolveRoute(found, route)
    if (share) resolveShare(found, share)
    if (rest) resolveRest(found, rest, stated.slice(0, at))
  }
  if (stated.length > 1) {
    shareTerms(stated)
    checkBasket(stated)
  }
  for (const { found } of stated) checkCrossing(found, now)

  const orders = stated.flatMap(({ found, spread }) =>
    spread.ladder ? resolveLadder(found, spread.ladder, !!spread.isEach) : found,
  )
  const spare = orders[MAX_ORDERS]?.entities.at(-1)
  if (spare) orders[0]?.warnings.push({ code: 'several_actions.tooMany', span: spare, params: { most: MAX_ORDERS } })
  return orders.slice(0, MAX_ORDERS)
}

/** The entities and warnings of several orders, with those that they have in common once. */
export function mergeFindings(orders: Findings[]): Pick<Findings, 'entities' | 'warnings'> {
  const [only, other] = orders
  if (only && !other) return only
  const merged = new Findings()
  for (const { entities, warnings } of orders) {
    for (const warning of warnings) merged.report(warning)
    for (const entity of entities) {
      if (!merged.entities.some(({ start, end }) => start < entity.end && entity.start < end))
        merged.entities.push(entity)
    }
  }
  return merged
}
