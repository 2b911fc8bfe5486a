import type { Address } from '../../../market/address.ts'
import type { Token } from '../../../market/tokens.ts'
import { readToken } from '../../../trading/chain/token-contract.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import { getToken } from '../../../trading/plan/look-up-token.ts'
import type { Pair } from '../../../trading/trade.ts'
import type { Venue } from '../../../trading/venue.ts'
import { queryClient } from './query-client.ts'
import { useToken } from './use-token.ts'

export function usePair(venue: Venue, order: Pick<PlacedOrder, 'sellToken' | 'buyToken'>): Pair | undefined {
  const sellToken = getToken(useToken(venue, order.sellToken))
  const buyToken = getToken(useToken(venue, order.buyToken))
  return sellToken && buyToken && { sellToken, buyToken }
}

/** Asks each contract once, for work that needs many tokens at a time. */
export function createTokenReader(venue: Venue): (address: Address) => Promise<Token | null> {
  return (address) =>
    queryClient.fetchQuery({
      queryKey: ['orderToken', venue.network.id, address],
      queryFn: () => readToken(venue, address),
      staleTime: Number.POSITIVE_INFINITY,
      retry: false,
    })
}
