import { stringify } from 'viem'
import type { ChainId } from '../../market/networks.ts'
import { readFunds } from '../chain/funds.ts'
import { readToken } from '../chain/token-contract.ts'
import { fetchFreePlaces } from '../order/resting-orders.ts'
import { fetchDollarPrices, fetchSecondPrices } from '../prices.ts'
import { fetchQuote } from '../quote.ts'
import { fetchTokenList } from '../tokens/token-list.ts'
import type { Venue } from '../venue.ts'
import { findPendingPermit, findPermitDomain } from '../wallet/permit.ts'
import type { Answer, FactData, FactKind, FactParams, Facts } from './facts.ts'
import { loadRules } from './order-types.ts'

type Fetchers = { [Kind in FactKind]: (venue: Venue, params: FactParams<Kind>) => Promise<FactData<Kind>> }

export const FETCHERS: Fetchers = {
  rules: (_venue, type) => loadRules(type),
  tokenList: ({ network }, url) => fetchTokenList(network.id, url),
  tokenContract: readToken,
  ensName: () => Promise.reject(new TypeError('Names are on Ethereum, so their fetcher must be given.')),
  funds: (venue, { owner, token }) => readFunds(venue, owner, token),
  permitDomain: findPermitDomain,
  pendingPermit: async (venue, { token, orders }) => (await findPendingPermit(venue, token, orders)) ?? null,
  freePlaces: fetchFreePlaces,
  quote: fetchQuote,
  bridgeRules: async (venue) => (await import('../bridge/bridge-rules.ts')).fetchBridgeRules(venue),
  bridgeQuote: async (venue, request) => (await import('../bridge/quote.ts')).fetchBridgeQuote(venue, request),
  prices: (venue, tokens) => fetchDollarPrices(venue, tokens, { priority: 'price' }),
  secondPrices: fetchSecondPrices,
  pinnedPrices: (venue, { tokens }) => fetchDollarPrices(venue, tokens, { priority: 'person', isFresh: true }),
}

interface Gathering<Result> extends Pick<Facts, 'owner' | 'account' | 'signsOnly' | 'importedTokens'> {
  derive(facts: Facts): Result
  /** Whether to stop although more is wanted. */
  isOver?(result: Result): boolean
  fetchers?: Partial<Fetchers>
  /** Without it, an order that crosses networks is refused. */
  getVenue?(chainId: ChainId): Venue
}

/** Derives again and again, fetching what was wanted, until nothing is missing. Each fact is fetched once. */
export async function awaitFacts<Result>(venue: Venue, gathering: Gathering<Result>): Promise<Result> {
  const { derive, isOver, fetchers, getVenue, ...given } = gathering
  const allFetchers = { ...FETCHERS, ...fetchers }
  const answers = new Map<string, Answer<unknown>>()
  for (;;) {
    const missing = new Map<string, { kind: FactKind; fetch(): Promise<unknown> }>()
    function getFacts(at: Venue): Facts {
      function get<Kind extends FactKind>(kind: Kind, params: FactParams<Kind>, isWanted = true) {
        const key = stringify([at.network.id, kind, params])
        const fetcher: Fetchers[Kind] = allFetchers[kind]
        if (isWanted && !answers.has(key)) missing.set(key, { kind, fetch: () => fetcher(at, params) })
        return (answers.get(key) ?? {}) as Answer<FactData<Kind>>
      }
      return { deployment: at, now: at.clock.now(), get, on: getVenue && ((chainId) => getFacts(getVenue(chainId))) }
    }
    const result = derive({ ...given, ...getFacts(venue) })
    if (missing.size === 0 || isOver?.(result)) return result

    // Quotes are rationed, and what else is missing may change what is to be quoted.
    const others = [...missing].filter(([, { kind }]) => kind !== 'quote')
    await Promise.all(
      (others.length > 0 ? others : [...missing]).map(([key, { fetch }]) =>
        fetch().then(
          (data) => answers.set(key, { data }),
          (error) => answers.set(key, { error }),
        ),
      ),
    )
  }
}
