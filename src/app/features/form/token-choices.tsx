import type { ReactNode } from 'react'
import { otherSide, type Side } from '../../../intent/draft.ts'
import { looksLikeAddress, shortAddress } from '../../../market/address.ts'
import { NETWORKS } from '../../../market/networks.ts'
import { getSpelling } from '../../../market/resolve-token.ts'
import type { Token } from '../../../market/tokens.ts'
import { commonText } from '../../../messages/common.ts'
import { formText } from '../../../messages/form.ts'
import { findNetworks, getRelatedTokens } from '../../../trading/tokens/alternatives.ts'
import { useSession } from '../../state/session.ts'
import { isLeftOpen } from '../../state/trade-form/left-open.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Choice } from '../../ui/choice.tsx'
import { NetworkLogo, TokenLogo } from '../../ui/logo.tsx'
import { chooseNetwork, chooseToken } from './edits.ts'

/** The ways on from a symbol that means several tokens here, or none. */
export function TokenChoices({ side }: { side: Side }) {
  const form = useTradeForm()
  const { getVenue } = useSession()
  const { route, isCrossing } = form
  const venue = side === 'buy' ? form.buyVenue : form.venue
  const lookup = form.lookups[side]
  const name = route.draft[`${side}Token`]
  if (!name || looksLikeAddress(name) || (lookup.status !== 'ambiguous' && lookup.status !== 'unknown')) return null
  const symbol = getSpelling(name)

  const tokenChoice = (token: Token, detail: string) => (
    <Choice
      key={token.address}
      logo={<TokenLogo token={token} />}
      detail={detail}
      onClick={() => chooseToken(form, side, token)}
    >
      <span translate="no">{token.symbol}</span>
    </Choice>
  )
  if (lookup.status === 'ambiguous') {
    return (
      <Choices side={side} question={formText('whichToken', { symbol })}>
        {lookup.candidates.map((token) =>
          tokenChoice(token, [token.name, shortAddress(token.address), token.listName].filter(Boolean).join(' · ')),
        )}
      </Choices>
    )
  }

  const other = otherSide(side)
  const related = getRelatedTokens(venue.network.id, name).filter(
    ({ address }) => isCrossing || address !== form.tokens[other]?.address,
  )
  const mayMove = (!route.draft.chain || isLeftOpen(route, 'chain')) && venue === form.venue
  const tradable = NETWORKS.filter(({ id }) => mayMove && getVenue(id).orderbookUrl)
  const networks = findNetworks(tradable, name, isCrossing ? undefined : route.draft[`${other}Token`])
  if (related.length + networks.length === 0) return null
  return (
    <Choices side={side} question={formText('insteadOf', { symbol, network: venue.network.name })}>
      {related.map((token) => tokenChoice(token, formText('relatedToken', { name: token.name, symbol })))}
      {networks.map((network) => (
        <Choice
          key={network.id}
          logo={<NetworkLogo network={network} />}
          detail={formText('tradeThere', { symbol, network: network.name })}
          onClick={() => chooseNetwork(form, network)}
        >
          {commonText('switchTo', { network: network.name })}
        </Choice>
      ))}
    </Choices>
  )
}

/** Enter in the sentence box lands on the group, where a second Enter chooses nothing. */
function Choices({ side, question, children }: { side: Side; question: string; children: ReactNode }) {
  return (
    <fieldset id={`${side}-choices`} className="token-choices" tabIndex={-1}>
      <legend>{question}</legend>
      {children}
    </fieldset>
  )
}
