import type { Side } from '../../../intent/draft.ts'
import { formatDollars, shortNumber, toUnits } from '../../../market/amounts.ts'
import { commonText } from '../../../messages/common.ts'
import { formText } from '../../../messages/form.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import { dollarValue } from '../../../trading/prices.ts'
import { editForm } from '../../state/route-actions.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { LinkButton } from '../../ui/button.tsx'
import { getLengthStyle } from '../../ui/length-style.ts'
import { bindAmountInput } from './amount-input.ts'
import { stayOnNetwork } from './edits.ts'
import { FundingOffers } from './funding-offers.tsx'
import { TokenButton } from './token-button.tsx'
import { TokenChoices } from './token-choices.tsx'

/** One side of the trade. */
export function AmountPanel({ side }: { side: Side }) {
  const form = useTradeForm()
  const { proposal } = form
  const { keep } = form.route.draft
  const token = form.tokens[side]
  const price = form.worth[side]
  const balance = form.balances[side]
  const label = formText('amountField', { side })
  const { input, isStated, atoms, reading } = bindAmountInput(form, side, label)
  const isPending = atoms === undefined && form.obstacle?.kind === 'waiting'

  return (
    <div className="amount-panel" data-side={side}>
      <div className="spread amount-line muted">
        <span className="amount-label">{formatSide(proposal?.type, side, isStated)}</span>
        {token && balance !== undefined && (
          <span>
            {formText('balance', { amount: shortNumber(toUnits(balance, token)) })}
            {side === 'sell' && balance > 0n && (
              <LinkButton
                onClick={() => editForm({ draft: { amount: '100', amountUnit: 'percent', amountSide: 'sell' } })}
              >
                {formText('max')}
              </LinkButton>
            )}
          </span>
        )}
      </div>
      <div className="spread amount-line">
        <div className="amount-box" style={getLengthStyle(input.value)}>
          <input
            {...input}
            id={`${side}-amount`}
            className="amount-input"
            aria-label={label}
            aria-describedby="form-status"
            inputMode="decimal"
            placeholder={isPending ? '' : '0'}
            data-pending={isPending || undefined}
          />
        </div>
        <TokenButton side={side} />
      </div>
      <div className="spread amount-line muted">
        <span>{token && price && atoms !== undefined && formatDollars(dollarValue(atoms, token, price))}</span>
        {side === 'sell' && token && keep && (
          <strong>{formText('allBut', { amount: keep, symbol: token.symbol })}</strong>
        )}
        {reading && <strong>{reading}</strong>}
      </div>
      {side === 'buy' && form.isCrossing && <Destination />}
      <TokenChoices side={side} />
      {side === 'sell' && <FundingOffers />}
    </div>
  )
}

function Destination() {
  const form = useTradeForm()
  return (
    <div className="spread amount-line muted">
      <strong>{formText('arrivesOn', { network: form.buyVenue.network.name })}</strong>
      <LinkButton onClick={() => stayOnNetwork(form)}>
        {formText('stayOn', { network: form.venue.network.name })}
      </LinkButton>
    </div>
  )
}

function formatSide(type: Proposal['type'] | undefined, side: Side, isStated: boolean): string {
  if (type === 'twap') return formText('sideOfSchedule', { side })
  if (type === 'limit' && !isStated) return formText('sideBound', { side })
  return type === 'market' && !isStated ? formText('sideEstimate', { side }) : commonText('side', { side })
}
