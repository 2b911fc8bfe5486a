import { onlineManager, type UseQueryOptions } from '@tanstack/react-query'
import { pause } from '../../../trading/abort.ts'
import { type DollarPrices, fetchDollarPrices, fetchSecondPrices, type SideTokens } from '../../../trading/prices.ts'
import { fetchQuote, type Quote, type QuoteRequest } from '../../../trading/quote.ts'
import { USABLE_MS } from '../../../trading/recent-prices.ts'
import { hasCode, TradeError } from '../../../trading/trade-error.ts'
import type { Venue } from '../../../trading/venue.ts'
import { queryClient, retryDelayUpTo } from './query-client.ts'
import { untilTypingPauses } from './typing-pause.ts'

/** As often as CoW allows a quote for a trade that has not changed. Most looks at a price are answered by the venue. */
const REFRESH_MS = 30_000
const PINNED_MS = 10 * 60_000
const TURNS = 3

// A quote that failed while offline would otherwise sit out its back-off.
onlineManager.subscribe((isOnline) => {
  if (isOnline)
    void queryClient.resetQueries({ queryKey: ['quote'], predicate: ({ state }) => state.fetchFailureCount > 0 })
})

/** The key holds the whole request and no old answer is carried over, so a quote cannot belong to earlier input. */
export function quoteQuery(venue: Venue, request: QuoteRequest): UseQueryOptions<Quote> {
  return {
    queryKey: ['quote', venue.network.id, request],
    async queryFn({ signal, client, queryKey }) {
      // A change of the trade changes the key, which aborts the signal.
      if (!client.getQueryData(queryKey)) await untilTypingPauses(venue, signal)
      const quote = await fetchQuote(venue, request, signal)
      // So that the quote is valued at the price that it carries.
      void client.refetchQueries({ queryKey: ['prices'], type: 'active' }, { cancelRefetch: false })
      return quote
    },
    retryDelay: retryDelayUpTo(REFRESH_MS),
    // That refusal is a setting of the orderbook, and a bridge has gone on to its next intermediate token.
    refetchInterval: ({ state }) => !hasCode(state.error, 'SameBuyAndSellToken') && REFRESH_MS,
    staleTime: REFRESH_MS,
    gcTime: 0,
  }
}

export function pricesQuery(venue: Venue, tokens: SideTokens): UseQueryOptions<DollarPrices> {
  return {
    queryKey: ['prices', 'orderbook', ...getKey(venue, tokens)],
    async queryFn({ signal, client, queryKey }) {
      const isRefresh = isUsable(client.getQueryState(queryKey)?.dataUpdatedAt)
      if (!isRefresh) await untilTypingPauses(venue, signal)
      const priority = isRefresh ? 'background' : 'price'
      return knownOrNot(signal, () => fetchDollarPrices(venue, tokens, { priority, signal }))
    },
    refetchInterval: REFRESH_MS,
  }
}

export function secondPricesQuery(venue: Venue, tokens: SideTokens): UseQueryOptions<DollarPrices> {
  return {
    queryKey: ['prices', 'feed', ...getKey(venue, tokens)],
    queryFn: ({ signal }) => untilTypingPauses(venue, signal).then(() => fetchSecondPrices(venue, tokens)),
    refetchInterval: REFRESH_MS,
  }
}

export function pinnedPricesQuery(
  venue: Venue,
  { tokens, figures }: { tokens: SideTokens; figures: string },
): UseQueryOptions<DollarPrices> {
  return {
    queryKey: ['pinnedPrices', ...getKey(venue, tokens), figures],
    async queryFn({ signal, client, queryKey }) {
      const isRefresh = !!client.getQueryData(queryKey)
      if (!isRefresh) await untilTypingPauses(venue, signal)
      const priority = isRefresh ? 'background' : 'person'
      return knownOrNot(signal, () => fetchDollarPrices(venue, tokens, { priority, signal, isFresh: true }))
    },
    staleTime: PINNED_MS,
    gcTime: 0,
    refetchInterval: ({ state: { data } }) =>
      (tokens.sell && !data?.sell) || (tokens.buy && !data?.buy) ? REFRESH_MS : false,
  }
}

/** A tab that was hidden has asked for nothing meanwhile. */
export function isUsable(updatedAt = 0): boolean {
  return Date.now() - updatedAt < USABLE_MS
}

/** A price that was refused for the rate limit waits for another turn. After the last it counts as unknown. */
async function knownOrNot(signal: AbortSignal, fetching: () => Promise<DollarPrices>): Promise<DollarPrices> {
  for (let turn = 1; ; turn++) {
    try {
      return await fetching()
    } catch (error) {
      if (turn === TURNS) return {}
      await pause((error instanceof TradeError && error.retryAfterMs) || 0, signal)
    }
  }
}

function getKey({ network }: Venue, { sell, buy }: SideTokens) {
  return [network.id, sell?.address, buy?.address]
}
