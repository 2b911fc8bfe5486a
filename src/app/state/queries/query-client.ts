import { QueryClient, type QueryObserverResult } from '@tanstack/react-query'
import { hashFn } from 'wagmi/query'
import { isTransient, TradeError } from '../../../trading/trade-error.ts'

const SLOWEST_RETRY_MS = 8_000

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      // Keys hold bigints, which the default cannot hash.
      queryKeyHashFn: hashFn,
      // The sandbox is on loopback, and works while the browser counts itself offline.
      networkMode: 'always',
      refetchOnReconnect: true,
      retry: (_failures, error) => isTransient(error),
      retryDelay: retryDelayUpTo(SLOWEST_RETRY_MS),
    },
    mutations: { networkMode: 'always' },
  },
})

/** Doubles with each failure, and is never shorter than the service has asked. */
export function retryDelayUpTo(slowestMs: number) {
  return (failures: number, error: Error) =>
    Math.max((error instanceof TradeError && error.retryAfterMs) || 0, Math.min(1000 * 2 ** failures, slowestMs))
}

/** Why a query has no fresh answer, whether it has given up or is still trying. */
export function getQueryError(query: { error: Error | null; failureReason: Error | null }): Error | undefined {
  return query.failureReason ?? query.error ?? undefined
}

/** A query that has failed stays failed through its next try, so that nothing waits for it twice. */
export function getProgress(query: QueryObserverResult | undefined) {
  const hasFailed = !!query && (!!query.failureReason || query.errorUpdatedAt > query.dataUpdatedAt)
  return { hasFailed, isLoading: !hasFailed && !!query?.isLoading }
}

/** Balances and allowances, after anything that may have moved them. */
export function refreshHoldings(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ['holdings'] })
}

/** On one network, or else on all. */
export function refreshOrders(chainId?: number): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: chainId ? ['orders', chainId] : ['orders'] })
}
