import { onlineManager, skipToken, useQuery } from '@tanstack/react-query'
import { fetchQuote, type QuoteRequest } from '../../../trading/quote.ts'
import type { Venue } from '../../../trading/venue.ts'
import { queryClient, retryDelayUpTo } from './query-client.ts'
import { untilTypingPauses } from './typing-pause.ts'

/** As often as CoW allows for a trade that has not changed, whether the last try worked or not. */
const REFRESH_MS = 30_000

// A quote that failed while offline would otherwise sit out its back-off.
onlineManager.subscribe((isOnline) => {
  if (isOnline)
    void queryClient.resetQueries({ queryKey: ['quote'], predicate: ({ state }) => state.fetchFailureCount > 0 })
})

/** The key holds the whole request and no old answer is carried over, so a quote cannot belong to earlier input. */
export function useQuote(venue: Venue, request: QuoteRequest | undefined) {
  return useQuery({
    queryKey: ['quote', venue.network.id, request],
    queryFn: request
      ? async ({ signal, client, queryKey }) => {
          // A change of the trade changes the key, which aborts the signal.
          if (!client.getQueryData(queryKey)) await untilTypingPauses(venue, signal)
          const quote = await fetchQuote(venue, request, signal)
          // So that the quote is valued at the price that it carries.
          void client.refetchQueries({ queryKey: ['prices'], type: 'active' }, { cancelRefetch: false })
          return quote
        }
      : skipToken,
    retryDelay: retryDelayUpTo(REFRESH_MS),
    refetchInterval: REFRESH_MS,
    staleTime: REFRESH_MS,
    gcTime: 0,
  })
}
