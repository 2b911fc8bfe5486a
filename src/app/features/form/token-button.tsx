import { useState } from 'react'
import type { Side } from '../../../intent/draft.ts'
import { formText } from '../../../messages/form.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Icon } from '../../ui/icon.tsx'
import { TokenLogo } from '../../ui/logo.tsx'
import { chooseToken } from './edits.ts'
import { TokenPicker } from './token-picker.tsx'

export function TokenButton({ side }: { side: Side }) {
  const form = useTradeForm()
  /** The network whose tokens the picker shows, while it is open. */
  const [browsed, browse] = useState<Venue>()
  const mayCross = side === 'buy' && (form.isCrossing || (!!form.venue.bridgeUrl && form.route.draft.type === 'market'))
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
        onClick={() => browse(side === 'buy' ? form.buyVenue : form.venue)}
      >
        {token && <TokenLogo token={token} />}
        <span>{text}</span>
        <Icon name="chevron" />
      </button>
      {browsed && (
        <TokenPicker
          title={formText('chooseToken', { side })}
          venue={browsed}
          onVenueChange={mayCross ? browse : undefined}
          onClose={() => browse(undefined)}
          onChoose={(chosen) => {
            chooseToken(form, side, chosen)
            browse(undefined)
          }}
        />
      )}
    </>
  )
}
