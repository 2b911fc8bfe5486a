import { queryOptions, skipToken, useQueries } from '@tanstack/react-query'
import { useMemo } from 'react'
import { toUnits } from '../../../market/amounts.ts'
import { coreTokens, type Token } from '../../../market/tokens.ts'
import { type Holdings, readHoldings } from '../../../trading/tokens/holdings.ts'
import type { TokenSources } from '../../../trading/tokens/known-tokens.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useOwner } from '../use-owner.ts'

const FRESH_MS = 60_000

const getData = (queries: { data?: Holdings }[]) => queries.map(({ data }) => data)

/** What the account holds of every known token. Never polled, and the reading stops when its last user unmounts. */
export function useHoldings(venue: Venue, { lists, imported = [] }: TokenSources) {
  const owner = useOwner()
  /** `name` stands for the tokens in the key, which is hashed on every render. */
  const query = (name: string, tokens: readonly Token[]) =>
    queryOptions({
      queryKey: ['holdings', 'known', venue.network.id, owner, name],
      queryFn: owner ? ({ signal }) => readHoldings(venue, { owner, tokens, signal }) : skipToken,
      staleTime: ({ state }) => (state.data?.isComplete && tokens[0]?.origin === 'list' ? FRESH_MS : 0),
      refetchOnWindowFocus: false,
    })
  const parts = useQueries({
    queries: [
      query('core', coreTokens(venue.network.id)),
      query(imported.map(({ address }) => address).join(), imported),
      ...lists.flatMap((list) => (list?.tokens.length ? [query(list.url, list.tokens)] : [])),
    ],
    combine: getData,
  })
  return useMemo(
    () => ({
      held: new Map(
        parts.flatMap((part) => part?.held ?? []).map(({ token, atoms }) => [token.address, toUnits(atoms, token)]),
      ),
      hasFailed: parts.some((part) => part?.isComplete === false),
    }),
    [parts],
  )
}
