import { lazy } from 'react'
import { toUnits } from '../../../market/amounts.ts'
import { getAmountSide, spendable } from '../../../trading/stated-amount.ts'
import { type TradeForm, useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { focusField } from '../../ui/focus-field.ts'
import { OnDemand } from '../../ui/on-demand.tsx'
import { chooseToken } from './edits.ts'

const HeldTokens = lazy(() => import('../../ui/held-tokens.tsx'))
const BridgeSources = lazy(() => import('./bridge-sources.tsx'))
const FundsElsewhere = lazy(() => import('./funds-elsewhere.tsx'))

/** What the account could pay with, when the trade names no token to sell or no network to bridge from, or lacks the funds. */
export function FundingOffers() {
  const form = useTradeForm()
  const {
    owner,
    route: { draft },
  } = form
  const needed = getUnfundedAmount(form)
  if (!owner) return null
  return (
    <OnDemand>
      {!draft.sellToken && draft.buyToken && (
        <HeldTokens
          venue={form.venue}
          buyToken={form.isCrossing ? undefined : form.tokens.buy}
          onChoose={(token) => {
            chooseToken(form, 'sell', token)
            focusField('sell-token')
          }}
        />
      )}
      {draft.buyChain ? (needed || !draft.chain) && <BridgeSources /> : needed && <FundsElsewhere needed={needed} />}
    </OnDemand>
  )
}

/** Only once the trade is refused, so that no other network is asked ahead of the quote. */
function getUnfundedAmount({ obstacle, tokens, balances, proposal, amount, route }: TradeForm) {
  if (obstacle?.kind !== 'refused' || !tokens.sell || balances.sell === undefined) return undefined
  const stated = getAmountSide(route.draft) === 'sell' ? amount?.atoms : undefined
  // A share of an empty balance comes to no amount, and any funds would do.
  const atoms = stated ?? proposal?.terms.sellAmount ?? 0n
  const most = spendable(balances.sell, tokens.sell)
  return most === 0n || most < atoms ? toUnits(atoms, tokens.sell) : undefined
}
