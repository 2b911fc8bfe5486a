import { useState } from 'react'
import { shortNumber, unitsOf } from '../../../market/amounts.ts'
import { coreTokens, symbolKey, type Token } from '../../../market/tokens.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useBalances } from '../../state/queries/use-balances.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { TokenLogo } from '../../ui/logo.tsx'

interface TokenPickerProps {
  title: string
  venue: Venue
  onChoose(token: Token): void
  onClose(): void
}

export function TokenPicker({ title, venue, onChoose, onClose }: TokenPickerProps) {
  const [search, setSearch] = useState('')
  const tokens = coreTokens(venue.network.id)
  const balances = useBalances(venue, tokens).data
  const wanted = symbolKey(search.trim())
  const matches = tokens.filter(
    ({ symbol, name, address }) => symbolKey(`${symbol} ${name}`).includes(wanted) || symbolKey(address) === wanted,
  )
  return (
    <Dialog title={title} onClose={onClose}>
      <input
        className="input"
        type="search"
        aria-label="Search tokens"
        placeholder="Symbol, name or address"
        data-autofocus
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <ul>
        {matches.map((token) => {
          const balance = balances?.[token.address]
          return (
            <li key={token.address}>
              <button type="button" className="choice" onClick={() => onChoose(token)}>
                <TokenLogo token={token} />
                <span className="choice-text">
                  {token.symbol}
                  <small>{token.name}</small>
                </span>
                {!!balance && shortNumber(unitsOf(balance, token))}
              </button>
            </li>
          )
        })}
      </ul>
      {matches.length === 0 && <p className="muted">No token on {venue.network.name} matches that.</p>}
    </Dialog>
  )
}
