import type { UseQueryOptions } from '@tanstack/react-query'
import { pause } from '../../../trading/abort.ts'
import { readFunds } from '../../../trading/chain/funds.ts'
import { readToken } from '../../../trading/chain/token-contract.ts'
import { fetchFreePlaces } from '../../../trading/order/resting-orders.ts'
import type { FactData, FactKind, FactParams } from '../../../trading/plan/facts.ts'
import { loadRules } from '../../../trading/plan/order-types.ts'
import type { Venue } from '../../../trading/venue.ts'
import { findPendingPermit, findPermitDomain } from '../../../trading/wallet/permit.ts'
import type { Session } from '../session.ts'
import { pinnedPricesQuery, pricesQuery, quoteQuery, secondPricesQuery } from './price-queries.ts'
import { HOLDINGS_POLL_MS } from './use-balances.ts'
import { tokenListQuery } from './use-token-lists.ts'

const FOR_GOOD = Number.POSITIVE_INFINITY
const NAME_PAUSE_MS = 300
const NAME_RETRY_MS = 15_000
const BRIDGE_LIST_MS = 60 * 60_000
/** A firm quote can be signed for ten minutes, and each one costs the provider an address. */
const BRIDGE_QUOTE_MS = { dry: 30_000, firm: 4 * 60_000 }

type FactQueries = {
  [Kind in FactKind]: (venue: Venue, params: FactParams<Kind>, session: Session) => UseQueryOptions<FactData<Kind>>
}

/** How the page fetches each fact, and how long it keeps it. */
export const FACT_QUERIES: FactQueries = {
  rules: (_venue, type) => ({ queryKey: ['rules', type], queryFn: () => loadRules(type), staleTime: FOR_GOOD }),
  tokenList: ({ network }, url) => tokenListQuery(network.id, url),
  tokenContract: (venue, address) => ({
    queryKey: ['tokenContract', venue.network.id, address],
    queryFn: () => readToken(venue, address),
    staleTime: ({ state }) => (state.data ? FOR_GOOD : 0),
  }),
  ensName: (venue, name, { getVenue }) => ({
    queryKey: ['ens', venue.network.id, name],
    async queryFn({ signal }) {
      await pause(NAME_PAUSE_MS, signal)
      const { resolveEnsName } = await import('../../../trading/chain/ens.ts')
      return resolveEnsName(getVenue(1), venue, name)
    },
    staleTime: 60_000,
    refetchInterval: ({ state }) => (state.data && !state.error ? false : NAME_RETRY_MS),
  }),
  funds: (venue, { owner, token }) => ({
    queryKey: ['holdings', 'funds', venue.network.id, owner, token.address],
    queryFn: () => readFunds(venue, owner, token),
    refetchInterval: HOLDINGS_POLL_MS,
  }),
  permitDomain: (venue, token) => ({
    queryKey: ['permitDomain', venue.network.id, token.address],
    queryFn: () => findPermitDomain(venue, token),
    staleTime: FOR_GOOD,
  }),
  pendingPermit: (venue, { token, orders }) => ({
    queryKey: ['holdings', 'pendingPermit', venue.network.id, orders.map(({ uid }) => uid)],
    queryFn: async () => (await findPendingPermit(venue, token, orders)) ?? null,
  }),
  freePlaces: (venue, open) => ({
    queryKey: ['freePlaces', venue.network.id, open],
    queryFn: () => fetchFreePlaces(venue, open),
    staleTime: FOR_GOOD,
  }),
  quote: quoteQuery,
  bridgeRules: (venue) => ({
    queryKey: ['bridgeRules'],
    queryFn: async () => (await import('../../../trading/bridge/bridge-rules.ts')).fetchBridgeRules(venue),
    staleTime: BRIDGE_LIST_MS,
    refetchInterval: ({ state }) => (state.error ? BRIDGE_QUOTE_MS.dry : false),
  }),
  bridgeQuote: (venue, request) => ({
    queryKey: ['bridgeQuote', request],
    queryFn: async () => (await import('../../../trading/bridge/quote.ts')).fetchBridgeQuote(venue, request),
    staleTime: BRIDGE_QUOTE_MS[request.firm ? 'firm' : 'dry'],
    refetchInterval: ({ state }) => BRIDGE_QUOTE_MS[request.firm && state.data && !state.error ? 'firm' : 'dry'],
    gcTime: 0,
  }),
  prices: pricesQuery,
  secondPrices: secondPricesQuery,
  pinnedPrices: pinnedPricesQuery,
}
