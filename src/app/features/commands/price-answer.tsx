import { useQuery } from '@tanstack/react-query'
import type { Command } from '../../../intent/request.ts'
import { formatDollars, shortDollars, shortNumber } from '../../../market/amounts.ts'
import { isLess, over, type Ratio, ratio } from '../../../market/ratio.ts'
import { getSpelling, resolveToken } from '../../../market/resolve-token.ts'
import type { Token } from '../../../market/tokens.ts'
import { commandsText } from '../../../messages/commands.ts'
import { explain } from '../../../messages/explain.ts'
import { getToken, type TokenLookup } from '../../../trading/plan/look-up-token.ts'
import { type DollarPrices, filledIn } from '../../../trading/prices.ts'
import type { Venue } from '../../../trading/venue.ts'
import { pricesQuery, secondPricesQuery } from '../../state/queries/price-queries.ts'
import { useToken } from '../../state/queries/use-token.ts'
import { useVenues } from '../../state/queries/use-venues.ts'
import { useVenue } from '../../state/use-venue.ts'

const FRESH_MS = 30_000

export function PriceAnswer({ command }: { command: Extract<Command, { kind: 'price' }> }) {
  const { venues } = useVenues(command.chain)
  const onScreen = useVenue()
  // Asked on Base, the price of AVAX is the one on Avalanche.
  const hasBoth = ({ network }: Venue) =>
    network.slug !== 'sepolia' &&
    [command.token, command.in].every((name) => !name || resolveToken(network.id, name).status === 'found')
  const venue = venues.find(hasBoth) ?? venues[0] ?? onScreen
  const priced = useToken(venue, command.token)
  const unit = useToken(venue, command.in)
  const token = getToken(priced)
  const problem = formatProblem(venue, priced, command.token) ?? (command.in && formatProblem(venue, unit, command.in))
  return (
    <div role="status">
      {token && !problem ? <Price venue={venue} token={token} unit={getToken(unit)} /> : <p>{problem}</p>}
    </div>
  )
}

function Price({ venue, token, unit }: { venue: Venue; token: Token; unit?: Token }) {
  const tokens = { sell: token, buy: unit }
  const isWhole = ({ sell, buy }: DollarPrices) => !!sell && (!unit || !!buy)
  const feed = useQuery({ ...secondPricesQuery(venue, tokens), staleTime: FRESH_MS })
  // CoW's allowance is for trades, so it is spent only where the feed has no price.
  const needsBook = !!venue.orderbookUrl && !!feed.data && !isWhole(feed.data)
  const book = useQuery({ ...pricesQuery(venue, tokens), staleTime: FRESH_MS, enabled: needsBook })
  const { sell, buy } = filledIn(feed.data ?? {}, book.data ?? {})
  const network = venue.network.name

  if (!sell || (unit && !buy)) {
    const missing = { token: (sell && unit ? unit : token).symbol, network }
    return <p>{feed.isLoading || book.isLoading ? commandsText('gettingPrice') : commandsText('noPrice', missing)}</p>
  }
  const price = unit && buy ? `${shortNumber(over(sell, buy), 'nearest')} ${unit.symbol}` : formatDollarPrice(sell)
  return (
    <>
      <p className="command-price">{commandsText('price', { token: token.symbol, price })}</p>
      <p className="muted">{commandsText('aboutPrice', { network })}</p>
      {[token, unit].map(
        (one) =>
          one &&
          one.origin !== 'core' && (
            <p key={one.address} className="muted">
              {commandsText('unvouched', { token: one.symbol, address: one.address })}
            </p>
          ),
      )}
    </>
  )
}

/** Cents would hide most of a small price. */
function formatDollarPrice(dollars: Ratio): string {
  return isLess(dollars, ratio(1n)) ? shortDollars(dollars, 'nearest') : formatDollars(dollars)
}

function formatProblem({ network }: Venue, lookup: TokenLookup, name = ''): string | undefined {
  const params = { token: getSpelling(name), network: network.name }
  if (lookup.status === 'unnamed') return commandsText('whichToken')
  if (lookup.status === 'unknown') return commandsText('unknownToken', params)
  if (lookup.status === 'ambiguous') return commandsText('ambiguousToken', params)
  if (lookup.status === 'loading') return lookup.error ? explain(lookup.error) : commandsText('gettingPrice')
  return undefined
}
