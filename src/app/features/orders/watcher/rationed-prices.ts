import type { Ratio } from '../../../../market/ratio.ts'
import { asErc20, type Token, wrappedToken } from '../../../../market/tokens.ts'
import { fetchNativePrice } from '../../../../trading/prices.ts'
import type { Venue } from '../../../../trading/venue.ts'
import { queryClient } from '../../../state/queries/query-client.ts'

const MINUTE_MS = 60_000
const REQUESTS_A_MINUTE = 12
const FRESH_MS = 10_000
const USABLE_MS = 10 * MINUTE_MS

let askedAt: number[] = []

/** Native prices from the cache that the form shares. However many tokens there are, only the stalest are asked for. */
export function rationedPrices(venue: Venue) {
  const keyOf = (token: Token) => ['price', 'native', venue.network.id, asErc20(token).address]
  const stateOf = (token: Token) => queryClient.getQueryState<Ratio>(keyOf(token))
  const triedAt = (token: Token) => Math.max(stateOf(token)?.dataUpdatedAt ?? 0, stateOf(token)?.errorUpdatedAt ?? 0)
  const isFree = (token: Token) => asErc20(token).address === wrappedToken(token.chainId).address

  return async (tokens: Token[]): Promise<(Ratio | undefined)[]> => {
    const now = Date.now()
    const costly = tokens.filter((token) => !isFree(token))
    const freshMs = Math.max(FRESH_MS, (costly.length * MINUTE_MS) / REQUESTS_A_MINUTE)
    askedAt = askedAt.filter((at) => now - at < MINUTE_MS)
    const due = costly
      .filter((token) => now - triedAt(token) > freshMs)
      .sort((a, b) => triedAt(a) - triedAt(b))
      .slice(0, REQUESTS_A_MINUTE - askedAt.length)
    askedAt.push(...due.map(() => now))
    await Promise.all(
      [...due, ...tokens.filter(isFree)].map((token) =>
        queryClient.prefetchQuery({
          queryKey: keyOf(token),
          queryFn: () => fetchNativePrice(venue, token),
          gcTime: Number.POSITIVE_INFINITY,
          retry: false,
        }),
      ),
    )
    return tokens.map(stateOf).map((state) => (state && now - state.dataUpdatedAt < USABLE_MS ? state.data : undefined))
  }
}
