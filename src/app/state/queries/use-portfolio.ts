import { queryOptions, skipToken, useQueries } from '@tanstack/react-query'
import type { Address } from '../../../market/address.ts'
import { coreTokens, type Token } from '../../../market/tokens.ts'
import { readPortfolio, sortByWorth, type ValuedHolding } from '../../../trading/tokens/portfolio.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useImportsByNetwork } from '../imported-tokens.ts'
import { useOwner } from '../use-owner.ts'
import { untilTypingPauses } from './typing-pause.ts'
import { tokenListQuery } from './use-token-lists.ts'

const FRESH_MS = 30_000
const POLL_MS = 2 * 60_000

export interface NetworkPortfolio {
  venue: Venue
  /** The most valuable first. */
  holdings: ValuedHolding[]
  isLoading: boolean
  /** Some balances could not be read, so there may be more. */
  hasFailed: boolean
  /** A token list could not be loaded, so there may be more. */
  isListMissing: boolean
}

/** What the account holds of every token that is known on one network. */
export function usePortfolio(venue: Venue): NetworkPortfolio {
  return usePortfolios([venue], venue)[0] as NetworkPortfolio
}

/** Core and imported tokens on each network. Lists run to megabytes, so their tokens are read only on `listedOn`. */
export function usePortfolios(venues: readonly Venue[], listedOn?: Venue): NetworkPortfolio[] {
  const owner = useOwner()
  const getImported = useImportsByNetwork()
  const lists = useQueries({
    queries: listedOn
      ? [...new Set(listedOn.tokenListUrls)].map((url) => tokenListQuery(listedOn.network.id, url))
      : [],
  }).map(({ data }) => data)
  const parts = venues.flatMap((venue) => {
    const imported = getImported(venue.network.id)
    const listed = venue === listedOn ? lists : []
    return [
      ...listed.flatMap((list) => (list?.tokens.length ? { venue, name: list.url, tokens: list.tokens } : [])),
      {
        venue,
        name: imported.map(({ address }) => address).join(),
        tokens: [...coreTokens(venue.network.id), ...imported],
      },
    ]
  })
  const answers = useQueries({ queries: parts.map((part) => portfolioQuery(owner, part)) })

  return venues.map((venue) => {
    const own = answers.filter((_, index) => parts[index]?.venue === venue)
    const held = own.flatMap(({ data }) => data?.holdings ?? [])
    // As elsewhere, the first list that has a token supplies its labels, and any list outranks an import.
    const unique = held.filter((one) => one === held.find(({ token }) => token.address === one.token.address))
    return {
      venue,
      holdings: sortByWorth(unique),
      isLoading: own.some(({ isLoading }) => isLoading) || (venue === listedOn && lists.includes(undefined)),
      hasFailed: own.some(({ data }) => data?.isComplete === false),
      isListMissing: venue === listedOn && lists.some((list) => list?.failed),
    }
  })
}

/** `name` stands for the tokens in the key, which is hashed on every render. */
function portfolioQuery(
  owner: Address | undefined,
  { venue, name, tokens }: { venue: Venue; name: string; tokens: Token[] },
) {
  return queryOptions({
    queryKey: ['holdings', 'portfolio', venue.network.id, owner, name],
    queryFn: owner
      ? ({ signal }) => untilTypingPauses(venue, signal).then(() => readPortfolio(venue, { owner, tokens, signal }))
      : skipToken,
    staleTime: FRESH_MS,
    refetchOnWindowFocus: false,
    // A list takes many calls.
    refetchInterval: tokens[0]?.origin === 'core' && POLL_MS,
  })
}
