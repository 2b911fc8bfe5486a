import { skipToken, useQuery } from '@tanstack/react-query'
import { fetchQuote, type QuoteRequest } from '../../../trading/quote.ts'
import type { Venue } from '../../../trading/venue.ts'
import { pause } from '../../../trading/waiting.ts'
import { currentRoute } from '../route.ts'

const TYPING_PAUSE_MS = 250
const REFRESH_MS = 20_000

/** The key holds the whole request and no old answer is carried over, so a quote cannot belong to earlier input. */
export function useQuote(venue: Venue, request: QuoteRequest | undefined) {
  return useQuery({
    queryKey: ['quote', venue.network.id, request],
    queryFn: request
      ? async ({ signal, client, queryKey }) => {
          // The next keystroke changes the key, which aborts this wait.
          const { sentence, edited } = currentRoute()
          if ((sentence || edited) && !client.getQueryData(queryKey)) await pause(TYPING_PAUSE_MS, signal)
          // Else a fresh quote would be valued at prices from before the market moved.
          void client.refetchQueries(
            { queryKey: ['price', 'dollar'], type: 'active', stale: true },
            { cancelRefetch: false },
          )
          return fetchQuote(venue, request)
        }
      : skipToken,
    refetchInterval: REFRESH_MS,
    staleTime: REFRESH_MS,
    gcTime: 0,
  })
}
