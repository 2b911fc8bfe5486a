import { shortAmount } from '../../../market/amounts.ts'
import type { Ratio } from '../../../market/ratio.ts'
import { commonText } from '../../../messages/common.ts'
import { networksText } from '../../../messages/networks.ts'
import { getSoldThere, isEnough } from '../../../trading/tokens/find-funds.ts'
import { usePortfolios } from '../../state/queries/use-portfolio.ts'
import { useVenues } from '../../state/queries/use-venues.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Choice } from '../../ui/choice.tsx'
import { focusField } from '../../ui/focus-field.ts'
import { NetworkLogo } from '../../ui/logo.tsx'
import { chooseNetwork } from './edits.ts'

const MOST_OFFERED = 3

/** Networks where the same trade can be paid for. `needed` is in whole tokens. */
export default function FundsElsewhere({ needed }: { needed: Ratio }) {
  const form = useTradeForm()
  const { draft } = form.route
  const venues = useVenues().venues.filter((venue) => venue !== form.venue && getSoldThere(venue.network, draft))
  const offers = usePortfolios(venues).flatMap(({ venue: { network }, holdings }) => {
    const held = holdings.find(({ token }) => token.address === getSoldThere(network, draft)?.address)
    return held && isEnough(held, needed) ? { network, ...held } : []
  })
  if (offers.length === 0) return null
  return (
    <fieldset className="token-choices">
      <legend>{networksText('fundsElsewhere')}</legend>
      {offers.slice(0, MOST_OFFERED).map(({ network, token, atoms }) => (
        <Choice
          key={network.id}
          logo={<NetworkLogo network={network} />}
          detail={networksText('heldThere', { amount: shortAmount(atoms, token) })}
          onClick={() => {
            chooseNetwork(form, network)
            focusField('sell-token')
          }}
        >
          {commonText('switchTo', { network: network.name })}
        </Choice>
      ))}
    </fieldset>
  )
}
