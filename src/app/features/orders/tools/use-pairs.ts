import { useQuery } from '@tanstack/react-query'
import { useMemo } from 'react'
import { type Address, shortAddress } from '../../../../market/address.ts'
import { coreTokens } from '../../../../market/tokens.ts'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import { getPairKey } from '../../../../trading/orders/order-filter.ts'
import { readOrderTokens } from '../../../../trading/orders/order-tokens.ts'
import type { Venue } from '../../../../trading/venue.ts'
import { createTokenReader } from '../../../state/queries/use-pair.ts'

/** The pairs that some orders trade, as `[key, name]`, the most recent first. */
export function usePairs(venue: Venue, orders: readonly PlacedOrder[]): [string, string][] {
  const samples = useMemo(() => new Map(orders.map((order) => [getPairKey(order), order])), [orders])
  const { data: tokens } = useQuery({
    queryKey: ['pairTokens', venue.network.id, [...samples.keys()]],
    queryFn: () => readOrderTokens(venue, [...samples.values()], createTokenReader(venue)),
  })
  const core = coreTokens(venue.network.id)

  /** Any token can call itself USDC, so one that we do not know shows its address too. */
  function getName(address: Address): string {
    const known = core.find((token) => token.address === address)
    return known?.symbol ?? `${tokens?.get(address)?.symbol ?? ''} ${shortAddress(address)}`.trim()
  }

  return [...samples].map(([key, { sellToken, buyToken }]) => [key, `${getName(sellToken)} / ${getName(buyToken)}`])
}
