import { useState } from 'react'
import type { Side } from '../../../intent/draft.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Icon } from '../../ui/icon.tsx'
import { TokenLogo } from '../../ui/logo.tsx'
import { chooseToken } from './edits.ts'
import { TokenPicker } from './token-picker.tsx'

export function TokenButton({ side }: { side: Side }) {
  const form = useTradeForm()
  const [isOpen, setIsOpen] = useState(false)
  const token = form.tokens[side]
  const text = token?.symbol ?? 'Choose'
  return (
    <>
      <button
        type="button"
        id={`${side}-token`}
        className="picker-button token-button"
        translate={token && 'no'}
        data-empty={!token || undefined}
        aria-label={`Token to ${side}: ${text}`}
        onClick={() => setIsOpen(true)}
      >
        {token && <TokenLogo token={token} />}
        <span>{text}</span>
        <Icon name="chevron" />
      </button>
      {isOpen && (
        <TokenPicker
          title={`Choose a token to ${side}`}
          venue={form.venue}
          onClose={() => setIsOpen(false)}
          onChoose={(chosen) => {
            chooseToken(form, side, chosen)
            setIsOpen(false)
          }}
        />
      )}
    </>
  )
}
