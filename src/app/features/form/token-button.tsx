import { useState } from 'react'
import type { Side } from '../../../intent/draft.ts'
import { formText } from '../../../messages/form.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Icon } from '../../ui/icon.tsx'
import { TokenLogo } from '../../ui/logo.tsx'
import { chooseToken } from './edits.ts'
import { TokenPicker } from './token-picker.tsx'

export function TokenButton({ side }: { side: Side }) {
  const form = useTradeForm()
  const [isOpen, setIsOpen] = useState(false)
  const token = form.tokens[side]
  const text = token?.symbol ?? formText('noToken')
  return (
    <>
      <button
        type="button"
        id={`${side}-token`}
        className="picker-button token-button"
        translate={token && 'no'}
        data-empty={!token || undefined}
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
