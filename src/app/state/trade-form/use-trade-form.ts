import { createContext, use } from 'react'
import { recipientLeftBehind } from '../../../intent/recipient-network.ts'
import { networkBySlug } from '../../../market/networks.ts'
import type { Token } from '../../../market/tokens.ts'
import { reviewText } from '../../../messages/review.ts'
import { tradingText } from '../../../messages/trading.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import type { Obstacle } from '../../../trading/plan/obstacle.ts'
import { planOrders } from '../../../trading/plan/plan-orders.ts'
import { prepare } from '../../../trading/plan/prepare.ts'
import type { PreparedOrder } from '../../../trading/plan/prepare-order.ts'
import { filledIn } from '../../../trading/prices.ts'
import { reviewOpen } from '../dialogs.ts'
import { useAccount } from '../queries/use-account.ts'
import { useBalances } from '../queries/use-balances.ts'
import { useFacts } from '../queries/use-facts.ts'
import { reviewAttempt } from '../review/review-attempt.ts'
import { hasDoubts, useRoute } from '../route.ts'
import { useSession } from '../session.ts'
import { useStore } from '../store.ts'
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
  const { buyChain = venue.network.slug } = route.draft
  const buyVenue = useSession().getVenue(networkBySlug(buyChain).id)
  const isCrossing = buyChain !== venue.network.slug
  const attempt = useStore(reviewAttempt)
  // A firm quote names the account and costs the bridge an address, so the form makes do with a dry one.
  const attemptId = useStore(reviewOpen) && isCrossing ? `${attempt}` : undefined
  const draft = { ...route.draft, ...route.options, hooks, validUntil, replaces, recipientFromLink, attemptId }
  const prepared = useFacts(venue, (facts) => prepare({ kind: 'trade', orders: [draft] }, facts), { owner, account })
  const order = prepared.orders[0] as PreparedOrder
  const { tokens, prices = {}, secondPrices = {}, pinnedPrices = {} } = order
  const held = [tokens.sell, tokens.buy].filter((token) => token !== undefined)
  const isHere = ({ chainId }: Token) => chainId === venue.network.id
  const balances = useBalances(venue, held.filter(isHere)).data
  const balancesThere = useBalances(
    buyVenue,
    held.filter((token) => !isHere(token)),
  ).data
  useHookLifetime(route, { owner, tokens, orders: account?.orders })

  const mistyped = Object.values(route.typed).find(({ error }) => error)?.error
  const mismatch = recipientLeftBehind(route, buyChain)
  const plan = mismatch ? undefined : prepared.plan

  function getObstacle(): FormObstacle | undefined {
    if (mistyped) return { kind: 'refused', message: mistyped }
    if (mismatch)
      return { kind: 'refused', message: reviewText('recipientLeftBehind', { mismatch: tradingText.format(mismatch) }) }
    if (plan && hasDoubts(route)) return { kind: 'missing', message: reviewText('mendSentence') }
    if (route.draft.buyChain && !isCrossing && prepared.obstacle?.problem.code === 'sameToken') {
      return { kind: 'refused', message: reviewText('whichSource', { network: venue.network.name }) }
    }
    return prepared.obstacle && { ...prepared.obstacle, message: tradingText.format(prepared.obstacle.problem) }
  }

  return {
    ...order,
    route,
    venue,
    /** Where the bought token is. It is `venue` unless the trade `isCrossing`. */
    buyVenue,
    isCrossing,
    owner,
    balances: {
      sell: tokens.sell && balances?.[tokens.sell.address],
      buy: tokens.buy && (isCrossing ? balancesThere : balances)?.[tokens.buy.address],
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
