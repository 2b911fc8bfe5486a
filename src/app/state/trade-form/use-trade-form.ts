import { createContext, use } from 'react'
import { recipientLeftBehind } from '../../../intent/recipient-network.ts'
import { reviewText } from '../../../messages/review.ts'
import { tradingText } from '../../../messages/trading.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import type { Obstacle } from '../../../trading/plan/obstacle.ts'
import { planOrders } from '../../../trading/plan/plan-orders.ts'
import { prepare } from '../../../trading/plan/prepare.ts'
import type { PreparedOrder } from '../../../trading/plan/prepare-order.ts'
import { filledIn } from '../../../trading/prices.ts'
import { useAccount } from '../queries/use-account.ts'
import { useBalances } from '../queries/use-balances.ts'
import { useFacts } from '../queries/use-facts.ts'
import { hasDoubts, useRoute } from '../route.ts'
import { useVenue } from '../use-venue.ts'
import { getAttachments } from './attachments.ts'
import { useHookLifetime } from './use-hook-lifetime.ts'

export type TradeForm = ReturnType<typeof usePreparedForm>

/** An obstacle in words. The form adds a few of its own to the pipeline's. */
export type FormObstacle = Pick<Obstacle, 'kind' | 'guard'> & { message: string }

export const TradeFormContext = createContext<TradeForm | undefined>(undefined)

export function useTradeForm(): TradeForm {
  const form = use(TradeFormContext)
  if (!form) throw new Error('useTradeForm needs a TradeFormContext above it.')
  return form
}

/** The route's order as `prepare` sees it, derived afresh on every render. It runs once, above the form and review. */
export function usePreparedForm() {
  const route = useRoute()
  const venue = useVenue()
  const { owner, account } = useAccount(venue)
  const { hooks, hookScope, replaces } = getAttachments(route)
  const { recipientFromLink } = route
  const validUntil = hooks && hookScope?.validUntil
  const draft = { ...route.draft, ...route.options, hooks, validUntil, replaces, recipientFromLink }
  const prepared = useFacts(venue, (facts) => prepare({ kind: 'trade', orders: [draft] }, facts), { owner, account })
  const order = prepared.orders[0] as PreparedOrder
  const { tokens, prices = {}, secondPrices = {}, pinnedPrices = {} } = order
  const held = [tokens.sell, tokens.buy].filter((token) => token !== undefined)
  const balances = useBalances(venue, held).data
  useHookLifetime(route, { owner, tokens, orders: account?.orders })

  const mistyped = Object.values(route.typed).find(({ error }) => error)?.error
  const mismatch = recipientLeftBehind(route, venue.network.slug)
  const plan = mismatch ? undefined : prepared.plan

  function getObstacle(): FormObstacle | undefined {
    if (mistyped) return { kind: 'refused', message: mistyped }
    if (mismatch)
      return { kind: 'refused', message: reviewText('recipientLeftBehind', { mismatch: tradingText.format(mismatch) }) }
    if (plan && hasDoubts(route)) return { kind: 'missing', message: reviewText('mendSentence') }
    return prepared.obstacle && { ...prepared.obstacle, message: tradingText.format(prepared.obstacle.problem) }
  }

  return {
    ...order,
    route,
    venue,
    owner,
    balances: {
      sell: tokens.sell && balances?.[tokens.sell.address],
      buy: tokens.buy && balances?.[tokens.buy.address],
    },
    prices,
    /** For showing only: the price feed fills the orderbook's gaps. */
    worth: filledIn(prices, secondPrices),
    pinnedPrices,
    payer: order.payer.data,
    proposal: plan?.orders[0],
    plan,
    /** The plan for terms that review holds still while the quote moves on. */
    planHeld: (proposal: Proposal) =>
      planOrders([{ ...order, proposal }], { deployment: venue, now: venue.clock.now(), owner, account }).plan,
    notes: order.notes.map(tradingText.format),
    obstacle: getObstacle(),
  }
}
