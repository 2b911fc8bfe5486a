import { shortAmount } from '../../../market/amounts.ts'
import type { Network } from '../../../market/networks.ts'
import { resolveToken } from '../../../market/resolve-token.ts'
import { bridgeReviewText } from '../../../messages/bridge-review.ts'
import { networksText } from '../../../messages/networks.ts'
import { getToken } from '../../../trading/plan/look-up-token.ts'
import { spendable } from '../../../trading/stated-amount.ts'
import { usePortfolios } from '../../state/queries/use-portfolio.ts'
import { useVenues } from '../../state/queries/use-venues.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Choice } from '../../ui/choice.tsx'
import { focusField } from '../../ui/focus-field.ts'
import { NetworkLogo } from '../../ui/logo.tsx'
import { chooseNetwork } from './edits.ts'

/** The other networks on which the account holds the token that is to cross. */
export default function BridgeSources() {
  const form = useTradeForm()
  const { sellToken = '' } = form.route.draft
  const getSold = (network: Network) => getToken(resolveToken(network.id, sellToken))
  const venues = useVenues().venues.filter(
    (venue) => venue !== form.venue && venue !== form.buyVenue && getSold(venue.network),
  )
  const offers = usePortfolios(venues).flatMap(({ venue: { network }, holdings }) => {
    const held = holdings.find(({ token }) => token.address === getSold(network)?.address)
    return held && spendable(held.atoms, held.token) > 0n ? { network, ...held } : []
  })
  if (offers.length === 0) return null
  return (
    <fieldset className="token-choices">
      <legend>{bridgeReviewText('sendFrom')}</legend>
      {offers.map(({ network, token, atoms }) => (
        <Choice
          key={network.id}
          logo={<NetworkLogo network={network} />}
          detail={networksText('heldThere', { amount: shortAmount(atoms, token) })}
          onClick={() => {
            chooseNetwork(form, network)
            focusField('sell-token')
          }}
        >
          {bridgeReviewText('from', { network: network.name })}
        </Choice>
      ))}
    </fieldset>
  )
}
