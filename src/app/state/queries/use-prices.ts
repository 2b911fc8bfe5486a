import { skipToken, useQuery } from '@tanstack/react-query'
import type { Ratio } from '../../../market/ratio.ts'
import { asErc20, type Token } from '../../../market/tokens.ts'
import { fetchDollarPrice, fetchNativePrice } from '../../../trading/prices.ts'
import type { Venue } from '../../../trading/venue.ts'
import { queryClient } from './query-client.ts'

const REFRESH_MS = 30_000
const RETRY_MS = 10_000
const LAST_PRICE_MS = 10 * 60_000
const PINNED_MS = 10 * 60_000

/** Dollars per token: undefined while it is being fetched, null when there is none to be had. */
export type Price = Ratio | null | undefined

interface DatedPrice {
  price: Ratio | null
  at: number
}

/** A failed refresh keeps the last price for a while: otherwise it would turn a blocked loss into an unknown one. */
export function useDollarPrice(venue: Venue, token: Token | undefined): Price {
  return useQuery({
    queryKey: ['price', 'dollar', venue.network.id, token && asErc20(token).address],
    queryFn: token
      ? async ({ client, queryKey }): Promise<DatedPrice> => {
          const price = await priceOrNull(venue, token)
          const last = client.getQueryData<DatedPrice>(queryKey)
          return !price && last && Date.now() - last.at < LAST_PRICE_MS ? last : { price, at: Date.now() }
        }
      : skipToken,
    staleTime: RETRY_MS,
    refetchInterval: ({ state }) => (state.data?.price ? REFRESH_MS : RETRY_MS),
  }).data?.price
}

/** The price at which `figures` of the draft are converted. It holds still while they do, so that the trade does too. */
export function usePinnedPrice(venue: Venue, token: Token | undefined, figures: string | undefined): Price {
  return useQuery({
    queryKey: ['pinnedPrice', venue.network.id, token?.address, figures],
    queryFn: token && figures ? () => priceOrNull(venue, token) : skipToken,
    staleTime: PINNED_MS,
    gcTime: 0,
    refetchInterval: ({ state }) => state.data === null && RETRY_MS,
  }).data
}

function priceOrNull(venue: Venue, token: Token): Promise<Ratio | null> {
  const cachedNativePrice = (priced: Token) =>
    queryClient.fetchQuery({
      queryKey: ['price', 'native', venue.network.id, asErc20(priced).address],
      queryFn: () => fetchNativePrice(venue, priced),
      staleTime: RETRY_MS,
      retry: false,
    })
  return fetchDollarPrice(venue, token, cachedNativePrice)
}
