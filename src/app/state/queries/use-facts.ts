import { type UseQueryOptions, useQueries } from '@tanstack/react-query'
import type { FactData, FactKind, FactParams, Facts } from '../../../trading/plan/facts.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useImportedTokens } from '../imported-tokens.ts'
import { useSession } from '../session.ts'
import { FACT_QUERIES } from './fact-queries.ts'
import { isUsable } from './price-queries.ts'
import { queryClient } from './query-client.ts'

const WATCHED = ['data', 'dataUpdatedAt', 'error', 'failureReason'] as const

/** Derives from what the cache holds now, and watches each query that was asked about, so that an answer derives again. */
export function useFacts<Result>(
  venue: Venue,
  derive: (facts: Facts) => Result,
  given?: Pick<Facts, 'owner' | 'account'>,
): Result {
  const session = useSession()
  const importedTokens = useImportedTokens(venue.network.id).tokens
  const asked = new Map<string, UseQueryOptions>()

  function getFacts(at: Venue): Facts {
    function get<Kind extends FactKind>(kind: Kind, params: FactParams<Kind>, isWanted = true) {
      const query = FACT_QUERIES[kind](at, params, session) as UseQueryOptions
      const { queryHash } = queryClient.defaultQueryOptions(query)
      const enabled = isWanted || !!asked.get(queryHash)?.enabled
      asked.set(queryHash, { ...query, enabled, notifyOnChangeProps: [...WATCHED] })
      const state = queryClient.getQueryState<FactData<Kind>>(query.queryKey)
      const isOutdated = (kind === 'prices' || kind === 'secondPrices') && !isUsable(state?.dataUpdatedAt)
      return {
        data: isOutdated ? undefined : state?.data,
        error: state?.fetchFailureReason ?? state?.error ?? undefined,
      }
    }
    return { deployment: at, now: at.clock.now(), get, on: (chainId) => getFacts(session.getVenue(chainId)) }
  }

  const result = derive({ ...given, ...getFacts(venue), importedTokens })
  useQueries({ queries: [...asked.values()] })
  return result
}
