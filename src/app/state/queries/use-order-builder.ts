import { skipToken, useQuery } from '@tanstack/react-query'
import type { OrderType } from '../../../intent/draft.ts'
import { loadBuilder, type OrderBuilder, swapBuilder } from '../../../trading/order/builder.ts'
import { getQueryError } from './query-client.ts'

export function useOrderBuilder(type: OrderType): { data?: OrderBuilder; error?: Error } {
  const query = useQuery({
    queryKey: ['orderBuilder', type],
    queryFn: type === 'market' ? skipToken : () => loadBuilder(type),
    staleTime: Number.POSITIVE_INFINITY,
  })
  return type === 'market' ? { data: swapBuilder } : { data: query.data, error: getQueryError(query) }
}
