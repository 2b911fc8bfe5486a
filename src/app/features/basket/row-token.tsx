import { type ComponentType, useState } from 'react'
import type { Side } from '../../../intent/draft.ts'
import { looksLikeAddress, shortAddress } from '../../../market/address.ts'
import { getSpelling } from '../../../market/resolve-token.ts'
import type { Token } from '../../../market/tokens.ts'
import { formText } from '../../../messages/form.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useVenue } from '../../state/use-venue.ts'
import { Icon } from '../../ui/icon.tsx'
import { TokenLogo } from '../../ui/logo.tsx'
import { chooseToken } from './edits.ts'

export interface TokenPickerProps {
  title: string
  venue: Venue
  onChoose(token: Token): void
  onClose(): void
}

interface RowTokenProps {
  side: Side
  rowKey: string
  /** As it was stated. */
  name?: string
  token?: Token
  TokenPicker: ComponentType<TokenPickerProps>
}

export function RowToken({ side, rowKey, name, token, TokenPicker }: RowTokenProps) {
  const venue = useVenue()
  const [isOpen, setIsOpen] = useState(false)
  const stated = name && (looksLikeAddress(name) ? shortAddress(name) : getSpelling(name))
  const text = token?.symbol ?? stated ?? formText('noToken')
  return (
    <>
      <button
        type="button"
        className="picker-button token-button"
        translate={name ? 'no' : undefined}
        data-empty={!name || undefined}
        aria-label={formText('tokenButton', { side, token: text })}
        onClick={() => setIsOpen(true)}
      >
        {token && <TokenLogo token={token} />}
        <span>{text}</span>
        <Icon name="chevron" />
      </button>
      {isOpen && (
        <TokenPicker
          title={formText('chooseToken', { side })}
          venue={venue}
          onClose={() => setIsOpen(false)}
          onChoose={(chosen) => {
            chooseToken(chosen, { key: rowKey, side, chain: venue.network.slug })
            setIsOpen(false)
          }}
        />
      )}
    </>
  )
}
