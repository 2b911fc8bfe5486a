import './across-networks.css'
import { useState } from 'react'
import { shortAddress } from '../../market/address.ts'
import { formatDollars, shortAmount } from '../../market/amounts.ts'
import { type ChainSlug, networkById } from '../../market/networks.ts'
import { getLinkName, getSpelling, resolveToken } from '../../market/resolve-token.ts'
import { dollarToken, nativeToken, type Token } from '../../market/tokens.ts'
import { formatNetworks } from '../../messages/format-list.ts'
import { networksText } from '../../messages/networks.ts'
import { isNamed } from '../../trading/tokens/is-named.ts'
import { getTotalWorth, sortByWorth, type ValuedHolding } from '../../trading/tokens/portfolio.ts'
import { usePortfolios } from '../state/queries/use-portfolio.ts'
import { useVenues } from '../state/queries/use-venues.ts'
import { showDraft } from '../state/route-actions.ts'
import { Button } from './button.tsx'
import { focusField } from './focus-field.ts'
import { TokenLogo } from './logo.tsx'

const FIRST_ROWS = 6

/** What the account holds on every network, or on `chain`. With `token`, only that. */
export default function Portfolio({ token, chain }: { token?: string; chain?: ChainSlug }) {
  const { venues, isLoading: isListing } = useVenues(chain)
  const [first] = venues
  const isCore = token && first && resolveToken(first.network.id, token).status !== 'unknown'
  const listedOn = isCore ? undefined : first
  const networks = usePortfolios(venues, listedOn)
  const [showsAll, setShowsAll] = useState(false)

  const all = networks.flatMap(({ holdings }) => holdings)
  const known = all.map((holding) => holding.token)
  const holdings = sortByWorth(all.filter((holding) => !token || isNamed(token, holding.token, known)))
  const shown = showsAll ? holdings : holdings.slice(0, FIRST_ROWS)
  const isLoading = isListing || networks.some((network) => network.isLoading)
  const failed = networks.filter(({ hasFailed }) => hasFailed)
  const read = networks.filter(({ hasFailed }) => !hasFailed)

  function formatStatus(): string | undefined {
    if (isLoading) return networksText('readingBalances')
    if (holdings.length > 0) return formatTotal(holdings)
    if (read.length === 0) return undefined
    const where = { networks: formatNetworks(read, 'disjunction') }
    return token
      ? networksText('tokenNotHeld', { ...where, token: getSpelling(token) })
      : networksText('nothingHeld', where)
  }

  return (
    <>
      <div role="status">
        <p>{formatStatus()}</p>
        {failed.length > 0 && (
          <p className="unread">{networksText('balancesUnread', { networks: formatNetworks(failed) })}</p>
        )}
        {networks.some(({ isListMissing }) => isListMissing) && <p className="unread">{networksText('listMissing')}</p>}
      </div>
      <ul className="network-rows">
        {shown.map((holding) => (
          <HoldingRow key={`${holding.token.chainId} ${holding.token.address}`} holding={holding} />
        ))}
      </ul>
      {shown.length < holdings.length && (
        <Button onClick={() => setShowsAll(true)}>{networksText('showAll', { count: holdings.length })}</Button>
      )}
      {listedOn && venues.some((venue) => venue !== listedOn && venue.tokenListUrls.length > 0) && (
        <p className="muted">{networksText('unlistedElsewhere', { network: listedOn.network.name })}</p>
      )}
    </>
  )
}

/** Any token can borrow a symbol, so one that is not built in shows its address. */
function HoldingRow({ holding: { token, atoms, dollars } }: { holding: ValuedHolding }) {
  const amount = shortAmount(atoms, token)
  const network = networkById(token.chainId).name
  return (
    <li className="order-head holding">
      <TokenLogo token={token} />
      <span className="choice-text" translate="no">
        <bdi>{amount}</bdi>
        <small>{token.origin === 'core' ? network : `${network} · ${shortAddress(token.address)}`}</small>
      </span>
      {dollars ? <span>{formatDollars(dollars)}</span> : <span className="muted">{networksText('noPrice')}</span>}
      <Button aria-label={networksText('sellHolding', { amount, network })} onClick={() => startSale(token)}>
        {networksText('sell')}
      </Button>
    </li>
  )
}

function formatTotal(holdings: readonly ValuedHolding[]): string | undefined {
  const priced = holdings.filter(({ dollars }) => dollars)
  if (priced.length === 0) return undefined
  const worth = formatDollars(getTotalWorth(priced))
  return networksText(priced.length < holdings.length ? 'pricedTotal' : 'total', { worth })
}

/** Fills the form, and no more: all of it, for the network's dollar. That dollar itself is sold for the coin. */
function startSale(token: Token): void {
  const { chainId, address } = token
  const dollar = dollarToken(chainId)
  showDraft({
    type: 'market',
    chain: networkById(chainId).slug,
    sellToken: getLinkName(token),
    buyToken: getLinkName(address === dollar.address ? nativeToken(chainId) : dollar),
    amount: '100',
    amountUnit: 'percent',
    amountSide: 'sell',
  })
  focusField('sell-amount')
}
