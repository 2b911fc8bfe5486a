import { type UseQueryOptions, useQueries } from '@tanstack/react-query'
import type { ChainId } from '../../../market/networks.ts'
import type { TokenList, TokenSources } from '../../../trading/tokens/known-tokens.ts'
import type { Venue } from '../../../trading/venue.ts'

const RETRY_AFTER_MS = 15_000

/** A failure is an answer too, so that trying a list again never sends a settled trade back to waiting. */
export function tokenListQuery(chainId: ChainId, url: string): UseQueryOptions<TokenList> {
  return {
    queryKey: ['tokenList', chainId, url],
    async queryFn(): Promise<TokenList> {
      const code = await import('../../../trading/tokens/token-list.ts').catch(() => undefined)
      return code ? code.fetchTokenList(chainId, url) : { url, tokens: [], failed: true }
    },
    refetchOnReconnect: ({ state }) => !!state.data?.failed && 'always',
    // A connection can come back with no event to say so. Each try waits longer, as a list may be gone for good.
    refetchInterval: ({ state }) => !!state.data?.failed && RETRY_AFTER_MS * state.dataUpdateCount,
    staleTime: ({ state }) => (state.data?.failed ? RETRY_AFTER_MS : Number.POSITIVE_INFINITY),
    gcTime: Number.POSITIVE_INFINITY,
    structuralSharing: false,
  }
}

const getData = (queries: { data?: TokenList }[]) => queries.map(({ data }) => data)

export function useTokenLists({ network, tokenListUrls }: Venue): TokenSources['lists'] {
  return useQueries({
    queries: [...new Set(tokenListUrls)].map((url) => tokenListQuery(network.id, url)),
    combine: getData,
  })
}
