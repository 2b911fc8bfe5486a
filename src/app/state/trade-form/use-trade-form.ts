import { createContext, use } from 'react'
import type { Side } from '../../../intent/draft.ts'
import { recipientLeftBehind } from '../../../intent/recipient-network.ts'
import { substitutionNotes } from '../../../market/resolve-token.ts'
import { tradingText } from '../../../messages/trading.ts'
import { checkFunds } from '../../../trading/order/check-funds.ts'
import { getGuards } from '../../../trading/order/guards.ts'
import { checkTimeLeft } from '../../../trading/order/order.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import { valueTwice } from '../../../trading/order/valuation.ts'
import { noOrderbook } from '../../../trading/orderbook/client.ts'
import { filledIn } from '../../../trading/prices.ts'
import { getQueryError } from '../queries/query-client.ts'
import { useBalances } from '../queries/use-balances.ts'
import { useOrderBuilder } from '../queries/use-order-builder.ts'
import { useOrders } from '../queries/use-orders.ts'
import { usePayer } from '../queries/use-payer.ts'
import { useDollarPrices, usePinnedPrices, useSecondPrices } from '../queries/use-prices.ts'
import { useQuote } from '../queries/use-quote.ts'
import { useRecipient } from '../queries/use-recipient.ts'
import { getToken, useToken } from '../queries/use-token.ts'
import { hasDoubts, useRoute } from '../route.ts'
import { useVenue } from '../use-venue.ts'
import { useWallet } from '../use-wallet.ts'
import { getAttachments } from './attachments.ts'
import { getConversion } from './conversion.ts'
import { attempt, Obstacle, required } from './obstacle.ts'
import { resolveProposal, resolveQuoteRequest } from './resolve-proposal.ts'
import { resolveAmount, resolveTrade, type TradeFacts } from './resolve-trade.ts'
import { useHookLifetime } from './use-hook-lifetime.ts'

const GETTING_PRICES = 'Getting dollar prices…'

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
  const { hooks, hookScope, replaces } = getAttachments(route)
  const venue = useVenue()
  const owner = useWallet()?.address

  const lookups = { sell: useToken(venue, draft.sellToken), buy: useToken(venue, draft.buyToken) }
  const tokens = { sell: getToken(lookups.sell), buy: getToken(lookups.buy) }
  const balances = useBalances(
    venue,
    [tokens.sell, tokens.buy].filter((token) => token !== undefined),
  )
  const balanceOn = (side: Side) => tokens[side] && balances.data?.[tokens[side].address]
  const payer = usePayer(venue, tokens.sell, replaces)
  const orders = useOrders(venue).data
  const replaced = orders?.find(({ uid }) => uid === replaces)
  const recipient = useRecipient(venue, draft.recipient)
  useHookLifetime(route, { owner, tokens, orders })
  const conversion = getConversion(draft, tokens)
  const sizing = usePinnedPrices(venue, conversion.tokens, { ...conversion, isWanted: conversion.sizesTrade })
  const builder = useOrderBuilder(draft.type)

  const facts: TradeFacts = {
    draft,
    network: venue.network,
    tokens: lookups,
    hasWallet: !!owner,
    sellBalance: { data: balanceOn('sell'), error: getQueryError(balances) },
    pinnedPrices: sizing,
    recipient,
    hooks,
    validUntil: hooks && hookScope?.validUntil,
  }
  const amount = attempt(() => resolveAmount(facts)).value
  const { value: asked, obstacle: beforeQuote } = attempt(() => {
    if (!venue.orderbookUrl) throw noOrderbook(venue.network.name)
    const mismatch = recipientLeftBehind(route, venue.network.slug)
    if (mismatch) throw new Obstacle('refused', `${tradingText.format(mismatch)} Change the recipient or the network.`)
    const trade = resolveTrade(facts)
    const prices = conversion.sizesTrade ? required({ data: sizing }, GETTING_PRICES) : {}
    const isContractAccount = payer.data?.isContract ?? false
    const now = venue.clock.now()
    const input = { deployment: venue, draft, options, trade, prices, replaces, isContractAccount, now }
    const orderBuilder = required(builder, 'Loading…')
    return { input, orderBuilder, request: resolveQuoteRequest(orderBuilder, input, payer.data) }
  })
  const quote = useQuote(venue, asked?.request && { ...asked.request, owner })
  const isQuoted = !!quote.data || quote.isError
  // A limit or a schedule offers the market price before there is an amount to quote.
  const wantsPrices = asked ? isQuoted : draft.type !== 'market' && !draft.amount && !!tokens.sell && !!tokens.buy
  const prices = useDollarPrices(venue, tokens, wantsPrices)
  const pinned = usePinnedPrices(venue, conversion.tokens, { ...conversion, isWanted: wantsPrices })
  const secondPrices = useSecondPrices(venue, tokens)
  const arePricesPending = !prices || !secondPrices
  const { value: proposal, obstacle: beforeProposal } = attempt(() => {
    if (!asked) return undefined
    const converting = isQuoted ? required({ data: pinned }, GETTING_PRICES) : {}
    const input = { ...asked.input, prices: conversion.isNeeded ? converting : (prices ?? {}) }
    return resolveProposal(asked.orderBuilder, input, { data: quote.data, error: getQueryError(quote) })
  })

  /** Review calls this too, for terms that it holds still while the quote moves on. */
  function assess(terms: Proposal) {
    const valuations = valueTwice(terms, prices ?? {}, secondPrices ?? {})
    const guards = getGuards({
      deployment: venue,
      proposal: terms,
      ...valuations,
      owner,
      recipientFromLink: route.recipientFromLink,
      recipientDoubt: recipient.data?.doubt,
      replaced,
    })
    const steps = attempt(() => payer.data && builder.data?.plan(terms, payer.data))
    const valuation = valuations.valuation ?? valuations.secondValuation
    return { valuation, steps, guards: guards.filter(({ id }) => !(arePricesPending && id === 'unknownLoss')) }
  }
  const assessment = proposal && assess(proposal)

  const { obstacle } = attempt(() => {
    const mistyped = Object.values(route.typed).find(({ error }) => error)?.error
    if (mistyped) throw new Obstacle('refused', mistyped)
    if (!proposal || !assessment) throw beforeQuote ?? beforeProposal
    if (hasDoubts(route)) throw new Obstacle('missing', 'Mend the sentence, or accept the form as shown.')
    const block = assessment.guards.find(({ level }) => level === 'block')
    if (block) throw new Obstacle('refused', tradingText.format(block.message), block.id)
    checkTimeLeft(proposal.terms, venue.clock.now())
    if (!owner) throw new Obstacle('wallet', 'Connect a wallet to sign this order.')
    checkFunds(proposal.terms, required(payer, 'Checking your balance…'))
    if (assessment.steps.obstacle) throw assessment.steps.obstacle
    if (asked?.request && arePricesPending) throw new Obstacle('waiting', 'Checking dollar prices…')
  })

  return {
    route,
    venue,
    owner,
    lookups,
    tokens,
    balances: { sell: balanceOn('sell'), buy: balanceOn('buy') },
    prices: prices ?? {},
    /** For showing only: the price feed fills the orderbook's gaps. */
    worth: filledIn(prices ?? {}, secondPrices ?? {}),
    pinnedPrices: pinned ?? {},
    amount,
    quote: getQueryError(quote) ? undefined : quote.data,
    requote: () => quote.refetch({ cancelRefetch: false }).then(({ data, isError }) => (isError ? undefined : data)),
    payer: payer.data,
    replaced,
    proposal,
    assessment,
    assess,
    notes: [
      ...[lookups.sell, lookups.buy].flatMap(substitutionNotes).map(tradingText.format),
      ...[amount?.note, recipient.data?.note, ...(proposal?.notes ?? [])]
        .filter((note) => note !== undefined)
        .map(tradingText.format),
    ],
    obstacle,
  }
}
