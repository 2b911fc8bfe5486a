import { useEffect } from 'react'
import { recipientLeftBehind } from '../../../intent/recipient-network.ts'
import { basketText } from '../../../messages/basket.ts'
import { reviewText } from '../../../messages/review.ts'
import { tradingText } from '../../../messages/trading.ts'
import type { ValuedHolding } from '../../../trading/tokens/portfolio.ts'
import { useAccount } from '../../state/queries/use-account.ts'
import { useFacts } from '../../state/queries/use-facts.ts'
import { currentRoute, hasDoubts } from '../../state/route.ts'
import { useSession } from '../../state/session.ts'
import { useStore } from '../../state/store.ts'
import type { FormObstacle } from '../../state/trade-form/use-trade-form.ts'
import { useVenue } from '../../state/use-venue.ts'
import { type BasketRoute, pinOffsets } from './edits.ts'
import { paceFacts } from './pace-facts.ts'
import { findSaleOfAll, prepareBasket } from './prepare-basket.ts'

export type Basket = ReturnType<typeof useBasket>

export interface Portfolio {
  holdings: readonly ValuedHolding[]
  isLoading: boolean
  hasFailed: boolean
}

/** The route's orders as `prepare` sees them, derived afresh on every render. Nothing is quoted while they are placed. */
export function useBasket(route: BasketRoute, { portfolio, isPlacing }: { portfolio?: Portfolio; isPlacing: boolean }) {
  const venue = useVenue()
  const { owner, account } = useAccount(venue)
  const entries = useStore(useSession().outbox).filter(
    (entry) => entry.chainId === venue.network.id && entry.owner === owner,
  )
  const orders = route.orders.map((order) => ({ ...order, recipientFromLink: route.recipientFromLink }))
  // Holdings come in parts, and a later part may change which ten go first.
  const holdings = portfolio && !portfolio.isLoading && !orders[0]?.buyChain ? portfolio.holdings : []
  const isCrossing = orders.some(({ buyChain }) => buyChain)
  const stated = { orders, holdings, entries, memo: route.basket }
  const { rows, plan, obstacle } = useFacts(
    venue,
    (facts) => prepareBasket(stated, paceFacts(facts, { isPaused: isPlacing || isCrossing || document.hidden })),
    { owner, account },
  )
  useEffect(() => {
    if (route === currentRoute()) pinOffsets(rows)
  })
  const planned = rows.flatMap(({ order }) => order ?? [])
  const saleOfAll = findSaleOfAll(orders)

  function getObstacle(): FormObstacle | undefined {
    const mistyped = Object.values(route.typed).find(({ error }) => error)
    if (mistyped?.error)
      return {
        kind: 'refused',
        message: mistyped.readings ? basketText('twoReadings', { text: mistyped.text }) : mistyped.error,
      }
    const [mismatch] = orders.flatMap(
      (order) => recipientLeftBehind({ ...route, draft: order, options: order }, venue.network.slug) ?? [],
    )
    if (mismatch)
      return { kind: 'refused', message: reviewText('recipientLeftBehind', { mismatch: tradingText.format(mismatch) }) }
    if (hasDoubts(route)) return { kind: 'missing', message: reviewText('mendSentence') }
    if (isCrossing) return { kind: 'refused', message: tradingText('bridgeAlone') }
    if (saleOfAll && !owner) return { kind: 'wallet', message: basketText('connectForHoldings') }
    if (portfolio?.isLoading) return { kind: 'waiting', message: basketText('readingHoldings') }
    if (planned.length === 0) return { kind: 'missing', message: describeEmpty() }
    const done = planned.filter((order) => order.proposal && (order.prices || !order.quoteRequest)).length
    if (obstacle?.kind === 'waiting' && done < planned.length)
      return { kind: 'waiting', message: basketText('quoting', { done, count: planned.length }) }
    return obstacle && { ...obstacle, message: tradingText.format(obstacle.problem) }
  }

  function describeEmpty(): string {
    if (rows.some(({ sent }) => sent)) return basketText('nothingLeft')
    return rows.length > 0 ? basketText('nothingTicked') : basketText('nothingHeld', { network: venue.network.name })
  }

  return { route, venue, owner, saleOfAll, rows, planned, plan, obstacle: getObstacle() }
}
