import { createContext, use } from 'react'
import type { Side } from '../../../intent/draft.ts'
import { guardsFor } from '../../../trading/order/guards.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import { valueProposal } from '../../../trading/order/valuation.ts'
import { noOrderbook } from '../../../trading/orderbook/client.ts'
import type { QuoteRequest } from '../../../trading/quote.ts'
import { amountSideOf } from '../../../trading/stated-amount.ts'
import { type Trade, wrapDirection } from '../../../trading/trade.ts'
import { placementOf } from '../../../trading/wallet/plan.ts'
import { faultOf } from '../queries/query-client.ts'
import { useBalances } from '../queries/use-balances.ts'
import { usePayer } from '../queries/use-payer.ts'
import { useDollarPrice, usePinnedPrice } from '../queries/use-prices.ts'
import { useQuote } from '../queries/use-quote.ts'
import { useRecipient } from '../queries/use-recipient.ts'
import { tokenOf, useToken } from '../queries/use-token.ts'
import { hasDoubts, useRoute } from '../route.ts'
import { useVenue } from '../use-venue.ts'
import { useWallet } from '../use-wallet.ts'
import { attachmentsOf } from './attachments.ts'
import { attempt, Obstacle, required } from './obstacle.ts'
import { checkFunds, resolveProposal } from './resolve-proposal.ts'
import { resolveAmount, resolveTrade, substitutionNotes, type TradeFacts } from './resolve-trade.ts'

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
  const prices = { sell: useDollarPrice(venue, tokens.sell), buy: useDollarPrice(venue, tokens.buy) }
  const dollarAmount = draft.amountUnit === 'usd' ? draft.amount : undefined

  const facts: TradeFacts = {
    draft,
    network: venue.network,
    tokens: lookups,
    hasWallet: !!owner,
    sellBalance: { data: balanceOn('sell'), fault: faultOf(balances) },
    amountPrice: usePinnedPrice(venue, tokens[amountSideOf(draft)], dollarAmount),
    recipient: useRecipient(draft.recipient),
    hooks,
  }
  const amount = attempt(() => resolveAmount(facts)).value
  const { value: trade, obstacle: beforeTrade } = attempt(() => {
    if (!venue.orderbookUrl) throw noOrderbook(venue.network.name)
    return resolveTrade(facts)
  })

  function quoteRequest(asked: Trade): QuoteRequest | undefined {
    if (wrapDirection(asked)) return undefined
    const placement = placementOf(draft.type, asked, asked.kind === 'sell' ? asked.amount : undefined, payer.data)
    return { trade: asked, type: draft.type, placement, owner }
  }
  const quote = useQuote(venue, trade && quoteRequest(trade))

  const knownPrices = { sell: prices.sell ?? undefined, buy: prices.buy ?? undefined }
  const isContractAccount = payer.data?.isContract ?? false
  const { value: proposal, obstacle: beforeProposal } = attempt(() => {
    if (!trade) return undefined
    const input = { deployment: venue, draft, options, trade, prices: knownPrices, replaces, isContractAccount }
    return resolveProposal(input, { data: quote.data, fault: faultOf(quote) })
  })

  /** Review calls this too, for terms that it holds still while the quote moves on. */
  function assess(terms: Proposal) {
    const valuation = valueProposal(terms, knownPrices)
    const guards = guardsFor({
      deployment: venue,
      proposal: terms,
      valuation,
      owner,
      recipientFromLink: route.recipientFromLink,
    })
    const pricesPending = prices.sell === undefined || prices.buy === undefined
    return { valuation, pricesPending, guards: guards.filter(({ id }) => !(pricesPending && id === 'unknownLoss')) }
  }
  const assessment = proposal && assess(proposal)

  const { obstacle } = attempt(() => {
    const mistyped = Object.values(route.typed).find(({ error }) => error)?.error
    if (mistyped) throw new Obstacle('refused', mistyped)
    if (!proposal || !assessment) throw beforeTrade ?? beforeProposal
    if (hasDoubts(route)) throw new Obstacle('missing', 'Mend the sentence, or accept the form as shown.')
    const block = assessment.guards.find(({ level }) => level === 'block')
    if (block) throw new Obstacle('refused', block.message)
    if (!owner) throw new Obstacle('wallet', 'Connect a wallet to sign this order.')
    checkFunds(proposal, required(payer, 'Checking your balance…'))
    if (assessment.pricesPending) throw new Obstacle('waiting', 'Checking dollar prices…')
  })

  return {
    route,
    venue,
    owner,
    lookups,
    tokens,
    balances: { sell: balanceOn('sell'), buy: balanceOn('buy') },
    prices: knownPrices,
    amount,
    trade,
    quote: quote.data,
    requote: () => quote.refetch({ cancelRefetch: false }).then(({ data, isError }) => (isError ? undefined : data)),
    payer: payer.data,
    proposal,
    assessment,
    assess,
    notes: [...substitutionNotes(facts), ...(amount?.note ? [amount.note] : []), ...(proposal?.notes ?? [])],
    obstacle,
  }
}
