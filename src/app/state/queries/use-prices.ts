import { useQuery } from '@tanstack/react-query'
import { pause } from '../../../trading/abort.ts'
import { type DollarPrices, fetchDollarPrices, fetchSecondPrices, type SideTokens } from '../../../trading/prices.ts'
import { USABLE_MS } from '../../../trading/recent-prices.ts'
import { TradeError } from '../../../trading/trade-error.ts'
import type { Venue } from '../../../trading/venue.ts'
import { untilTypingPauses } from './typing-pause.ts'

/** Most looks are answered from the prices that the venue keeps. */
const LOOK_MS = 30_000
const TURNS = 3
const PINNED_MS = 10 * 60_000

// Each hook gives undefined while its prices are on their way. A side that is absent after that is unknown.

/** The orderbook's prices. Until `isWanted` it asks for none, so that no price gets ahead of a quote. */
export function useDollarPrices(venue: Venue, tokens: SideTokens, isWanted: boolean): DollarPrices | undefined {
  const query = useQuery({
    queryKey: ['prices', 'orderbook', ...getKey(venue, tokens)],
    async queryFn({ signal, client, queryKey }) {
      const isRefresh = isUsable(client.getQueryState(queryKey)?.dataUpdatedAt)
      if (!isRefresh) await untilTypingPauses(venue, signal)
      return knownOrNot(signal, () =>
        fetchDollarPrices(venue, tokens, { priority: isRefresh ? 'background' : 'price', signal }),
      )
    },
    enabled: isWanted,
    refetchInterval: LOOK_MS,
  })
  return isUsable(query.dataUpdatedAt) ? query.data : undefined
}

/** The price feed's. */
export function useSecondPrices(venue: Venue, tokens: SideTokens): DollarPrices | undefined {
  const query = useQuery({
    queryKey: ['prices', 'feed', ...getKey(venue, tokens)],
    async queryFn({ signal }) {
      await untilTypingPauses(venue, signal)
      return fetchSecondPrices(venue, tokens)
    },
    refetchInterval: LOOK_MS,
  })
  return isUsable(query.dataUpdatedAt) ? query.data : undefined
}

/** The prices at which `figures` of the draft are converted. They hold still while those do, so that the trade does too. */
export function usePinnedPrices(
  venue: Venue,
  tokens: SideTokens,
  { figures, isWanted }: { figures: string; isWanted: boolean },
): DollarPrices | undefined {
  const isNeeded = !!(tokens.sell ?? tokens.buy)
  const { data } = useQuery({
    queryKey: ['pinnedPrices', ...getKey(venue, tokens), figures],
    async queryFn({ signal, client, queryKey }) {
      const isRefresh = !!client.getQueryData(queryKey)
      if (!isRefresh) await untilTypingPauses(venue, signal)
      const priority = isRefresh ? 'background' : 'person'
      return knownOrNot(signal, () => fetchDollarPrices(venue, tokens, { priority, signal, isFresh: true }))
    },
    enabled: isNeeded && isWanted,
    staleTime: PINNED_MS,
    gcTime: 0,
    refetchInterval: ({ state: { data } }) =>
      (tokens.sell && !data?.sell) || (tokens.buy && !data?.buy) ? LOOK_MS : false,
  })
  return isNeeded ? data : {}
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

/** A tab that was hidden has asked for nothing meanwhile. */
function isUsable(updatedAt = 0): boolean {
  return Date.now() - updatedAt < USABLE_MS
}
