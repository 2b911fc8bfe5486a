import './token-dialog.css'
import { type KeyboardEvent, useMemo, useRef, useState } from 'react'
import { type ChainId, NETWORKS } from '../../../market/networks.ts'
import type { Token } from '../../../market/tokens.ts'
import { tokenDialogText } from '../../../messages/token-dialog.ts'
import { tradingText } from '../../../messages/trading.ts'
import { getKnownTokens, type TokenSources } from '../../../trading/tokens/known-tokens.ts'
import { indexTokens, searchTokens } from '../../../trading/tokens/search-tokens.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useImportedTokens } from '../../state/imported-tokens.ts'
import { useHoldings } from '../../state/queries/use-holdings.ts'
import { useTokenLists } from '../../state/queries/use-token-lists.ts'
import { useSession } from '../../state/session.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { TokenImport } from './token-import.tsx'
import { TokenRows } from './token-rows.tsx'

export interface TokenPickerProps {
  title: string
  venue: Venue
  /** Lets the person look on another network. */
  onVenueChange?(venue: Venue): void
  onChoose(token: Token): void
  onClose(): void
}

export function TokenDialog({ title, venue, onVenueChange, onChoose, onClose }: TokenPickerProps) {
  const { network } = venue
  const [text, setText] = useState('')
  const [wasEnterRefused, setWasEnterRefused] = useState(false)
  const searchBox = useRef<HTMLInputElement>(null)
  const results = useRef<HTMLDivElement>(null)

  const lists = useTokenLists(venue)
  const { tokens: imported, add, remove } = useImportedTokens(network.id)
  const { held, hasFailed } = useHoldings(venue, { lists, imported })
  const index = useMemo(() => indexTokens(network.id, getKnownTokens({ lists, imported })), [network, lists, imported])
  const { matches, obvious, address, problem } = useMemo(() => searchTokens(index, text, held), [index, text, held])
  const isLoading = lists.includes(undefined)
  // A list on its way may bring a second token of the same name.
  const enterTarget = isLoading && !address && obvious?.origin !== 'core' ? undefined : obvious
  const unlisted = matches.length === 0 ? address : undefined

  function onSearchKey(event: KeyboardEvent) {
    if (event.nativeEvent.isComposing) return
    if (event.key === 'ArrowDown') {
      event.preventDefault()
      results.current?.querySelector<HTMLElement>('.choice')?.focus()
    } else if (event.key === 'Enter') {
      // Or the same press would reach the button that gets the focus back, and open the picker again.
      event.preventDefault()
      if (enterTarget) onChoose(enterTarget)
      else setWasEnterRefused(true)
    }
  }

  function formatStatus(): string {
    if (problem) return tradingText.format(problem)
    if (unlisted) return ''
    const found = { count: matches.length, network: network.name }
    if (!text.trim()) return isLoading ? '' : tokenDialogText('tokenCount', found)
    if (matches.length === 0) return isLoading ? '' : tokenDialogText('noMatch', found)
    if (wasEnterRefused && !enterTarget) return tokenDialogText('ambiguous')
    return tokenDialogText('matchCount', found)
  }

  return (
    <Dialog title={title} onClose={onClose}>
      {onVenueChange && <NetworkSelect venue={venue} onChange={onVenueChange} />}
      <input
        ref={searchBox}
        className="input"
        type="search"
        aria-label={tokenDialogText('search')}
        placeholder={tokenDialogText('searchHint')}
        autoComplete="off"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        data-autofocus
        value={text}
        onChange={({ target }) => {
          setText(target.value)
          setWasEnterRefused(false)
          results.current?.scrollTo({ top: 0 })
        }}
        onKeyDown={onSearchKey}
      />
      <p className="token-status muted" role="status">
        {[formatStatus(), formatListStatus(lists), hasFailed && tokenDialogText('failedBalances')]
          .filter(Boolean)
          .join(' ')}
      </p>
      <div ref={results} className="token-results">
        {unlisted ? (
          <TokenImport
            venue={venue}
            address={unlisted}
            index={index}
            onImport={(token) => {
              add(token)
              onChoose(token)
            }}
          />
        ) : (
          <TokenRows
            search={text}
            tokens={matches}
            held={held}
            duplicates={index.duplicates}
            enterTarget={enterTarget}
            onChoose={onChoose}
            onRemove={remove}
            onLeave={() => searchBox.current?.focus()}
          />
        )}
      </div>
    </Dialog>
  )
}

function NetworkSelect({ venue, onChange }: { venue: Venue; onChange(venue: Venue): void }) {
  const { getVenue } = useSession()
  const networks = NETWORKS.filter(({ id, slug }) => slug !== 'sepolia' || id === venue.network.id)
  return (
    <label className="spread token-network">
      {tokenDialogText('network')}
      <span className="input">
        <select value={venue.network.id} onChange={({ target }) => onChange(getVenue(Number(target.value) as ChainId))}>
          {networks.map(({ id, name }) => (
            <option key={id} value={id} translate="no">
              {name}
            </option>
          ))}
        </select>
      </span>
    </label>
  )
}

function formatListStatus(lists: TokenSources['lists']): string {
  if (lists.includes(undefined)) return tokenDialogText('loadingLists')
  const count = lists.filter((list) => list?.failed).length
  return count > 0 ? tokenDialogText('failedLists', { count }) : ''
}
