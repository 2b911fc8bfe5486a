import { createContext, use } from 'react'
import type { Side } from '../../../intent/draft.ts'
import { substitutionNotes } from '../../../market/resolve-token.ts'
import { checkFunds } from '../../../trading/order/check-funds.ts'
import { guardsFor } from '../../../trading/order/guards.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import { valueProposal } from '../../../trading/order/valuation.ts'
import { noOrderbook } from '../../../trading/orderbook/client.ts'
import type { DollarPrices } from '../../../trading/prices.ts'
import { faultOf } from '../queries/query-client.ts'
import { useBalances } from '../queries/use-balances.ts'
import { useOrderBuilder } from '../queries/use-order-builder.ts'
import { useOrders } from '../queries/use-orders.ts'
import { usePayer } from '../queries/use-payer.ts'
import { type Price, useDollarPrice, usePinnedPrice } from '../queries/use-prices.ts'
import { useQuote } from '../queries/use-quote.ts'
import { useRecipient } from '../queries/use-recipient.ts'
import { tokenOf, useToken } from '../queries/use-token.ts'
import { hasDoubts, useRoute } from '../route.ts'
import { useVenue } from '../use-venue.ts'
import { useWallet } from '../use-wallet.ts'
import { attachmentsOf } from './attachments.ts'
import { attempt, Obstacle, required } from './obstacle.ts'
import { resolveProposal, resolveQuoteRequest } from './resolve-proposal.ts'
import { resolveAmount, resolveTrade, type TradeFacts } from './resolve-trade.ts'

export type TradeForm = ReturnType<typeof useTradePipeline>

export const TradeFormContext = createContext<TradeForm | undefined>(undefined)

export function useTradeForm(): TradeForm {
  const form = use(TradeFormContext)
  if (!form) throw new Error('useTradeForm needs a TradeFormContext above it.')
  return form
}

/** Route → trade → quote → proposal, derived afresh on every render. It runs once, above the form and review. */
export function useTradePipeline() {
  const route = useRoute()
  const { draft, options } = route
  const { hooks, replaces } = attachmentsOf(route)
  const venue = useVenue()
  const owner = useWallet()?.address

  const lookups = { sell: useToken(venue, draft.sellToken), buy: useToken(venue, draft.buyToken) }
  const tokens = { sell: tokenOf(lookups.sell), buy: tokenOf(lookups.buy) }
  const balances = useBalances(
    venue,
    [tokens.sell, tokens.buy].filter((token) => token !== undefined),
  )
  const balanceOn = (side: Side) => tokens[side] && balances.data?.[tokens[side].address]
  const payer = usePayer(venue, tokens.sell, replaces)
  const replaced = useOrders(venue).data?.find(({ uid }) => uid === replaces)
  const prices = { sell: useDollarPrice(venue, tokens.sell), buy: useDollarPrice(venue, tokens.buy) }
  const converts = draft.amountUnit === 'usd' || draft.limitPriceUnit === 'usd' || draft.type === 'twap'
  const figures = converts ? `${draft.amount} ${draft.limitPrice}` : undefined
  const pinned = { sell: usePinnedPrice(venue, tokens.sell, figures), buy: usePinnedPrice(venue, tokens.buy, figures) }
  const builder = useOrderBuilder(draft.type)

  const facts: TradeFacts = {
    draft,
    network: venue.network,
    tokens: lookups,
    hasWallet: !!owner,
    sellBalance: { data: balanceOn('sell'), fault: faultOf(balances) },
    pinnedPrices: pinned,
    recipient: useRecipient(draft.recipient),
    hooks,
  }
  const amount = attempt(() => resolveAmount(facts)).value
  const { value: asked, obstacle: beforeQuote } = attempt(() => {
    if (!venue.orderbookUrl) throw noOrderbook(venue.network.name)
    const trade = resolveTrade(facts)
    if (converts && isPending(pinned)) throw new Obstacle('waiting', 'Getting dollar prices…')
    const isContractAccount = payer.data?.isContract ?? false
    const now = venue.clock.now()
    const input = { deployment: venue, draft, options, trade, prices: known(pinned), replaces, isContractAccount, now }
    const orderBuilder = required(builder, 'Loading…')
    return { input, orderBuilder, request: resolveQuoteRequest(orderBuilder, input, payer.data) }
  })
  const quote = useQuote(venue, asked?.request && { ...asked.request, owner })
  const { value: proposal, obstacle: beforeProposal } = attempt(
    () => asked && resolveProposal(asked.orderBuilder, asked.input, { data: quote.data, fault: faultOf(quote) }),
  )

  /** Review calls this too, for terms that it holds still while the quote moves on. */
  function assess(terms: Proposal) {
    const valuation = valueProposal(terms, known(prices))
    const guards = guardsFor({
      deployment: venue,
      proposal: terms,
      valuation,
      owner,
      recipientFromLink: route.recipientFromLink,
      replaced,
    })
    const pricesPending = isPending(prices)
    const steps = attempt(() => payer.data && builder.data?.plan(terms, payer.data))
    return { valuation, steps, guards: guards.filter(({ id }) => !(pricesPending && id === 'unknownLoss')) }
  }
  const assessment = proposal && assess(proposal)

  const { obstacle } = attempt(() => {
    const mistyped = Object.values(route.typed).find(({ error }) => error)?.error
    if (mistyped) throw new Obstacle('refused', mistyped)
    if (!proposal || !assessment) throw beforeQuote ?? beforeProposal
    if (hasDoubts(route)) throw new Obstacle('missing', 'Mend the sentence, or accept the form as shown.')
    const block = assessment.guards.find(({ level }) => level === 'block')
    if (block) throw new Obstacle('refused', block.message)
    if (!owner) throw new Obstacle('wallet', 'Connect a wallet to sign this order.')
    checkFunds(proposal.terms, required(payer, 'Checking your balance…'))
    if (assessment.steps.obstacle) throw assessment.steps.obstacle
    if (isPending(prices)) throw new Obstacle('waiting', 'Checking dollar prices…')
  })

  return {
    route,
    venue,
    owner,
    lookups,
    tokens,
    balances: { sell: balanceOn('sell'), buy: balanceOn('buy') },
    prices: known(prices),
    pinnedPrices: known(pinned),
    amount,
    quote: faultOf(quote) ? undefined : quote.data,
    requote: () => quote.refetch({ cancelRefetch: false }).then(({ data, isError }) => (isError ? undefined : data)),
    payer: payer.data,
    replaced,
    proposal,
    assessment,
    assess,
    notes: [
      ...[lookups.sell, lookups.buy].flatMap(substitutionNotes),
      ...(amount?.note ? [amount.note] : []),
      ...(proposal?.notes ?? []),
    ],
    obstacle,
  }
}

function isPending({ sell, buy }: Record<Side, Price>): boolean {
  return sell === undefined || buy === undefined
}

function known({ sell, buy }: Record<Side, Price>): DollarPrices {
  return { sell: sell ?? undefined, buy: buy ?? undefined }
}
