import type { Side } from '../../../intent/draft.ts'
import { shortAddress } from '../../../market/address.ts'
import { formatDollars, fromAtoms, shortNumber, unitsOf } from '../../../market/amounts.ts'
import { toSignificant } from '../../../market/ratio.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import { dollarValue } from '../../../trading/prices.ts'
import { amountSideOf } from '../../../trading/stated-amount.ts'
import { editForm, type FormEdit } from '../../state/route-actions.ts'
import { draftField, readingOfNumber, typedDecimal } from '../../state/trade-form/draft-field.ts'
import { type TradeForm, useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { TokenLogo } from '../../ui/logo.tsx'
import { chooseToken } from './edits.ts'
import { TokenButton } from './token-button.tsx'

const LABELS = { sell: 'Sell', buy: 'Buy' }
const ESTIMATE_DIGITS = 7

/** One side of the trade. Typing into it makes it the exact side, and the other one the estimate. */
export function AmountPanel({ side }: { side: Side }) {
  const form = useTradeForm()
  const { route, proposal, lookups } = form
  const token = form.tokens[side]
  const price = form.prices[side]
  const balance = form.balances[side]
  const lookup = lookups[side]
  const label = `${LABELS[side]} amount`
  const isStated = amountSideOf(route.draft) === side
  const atoms = isStated ? form.amount?.atoms : proposal?.estimate[`${side}Amount`]
  const isPending = atoms === undefined && form.obstacle?.kind === 'waiting'

  function parse(text: string): FormEdit {
    const amount = typedDecimal(label, withoutSymbol(text, token?.symbol))
    return { draft: { amount: amount === '0' ? undefined : amount, amountUnit: 'token', amountSide: side } }
  }
  const input = draftField(isStated ? route : { ...route, typed: {} }, {
    field: 'amount',
    shown: shownAmount(form, side, atoms),
    parse,
  })
  const numberReading = isStated && route.typed.amount && readingOfNumber(withoutSymbol(input.value, token?.symbol))

  return (
    <div className="amount-panel" data-side={side}>
      <div className="amount-line muted">
        <span className="amount-label">
          {LABELS[side]}
          {qualifier(proposal?.type, side, isStated)}
        </span>
        {token && balance !== undefined && (
          <span>
            Balance {shortNumber(unitsOf(balance, token))}
            {side === 'sell' && balance > 0n && (
              <button
                type="button"
                className="link-button"
                onClick={() => editForm({ draft: { amount: '100', amountUnit: 'percent', amountSide: 'sell' } })}
              >
                Max
              </button>
            )}
          </span>
        )}
      </div>
      <div className="amount-line">
        <input
          {...input}
          id={`${side}-amount`}
          form="trade-form"
          className="amount-input"
          aria-label={label}
          aria-describedby="form-status"
          inputMode="decimal"
          placeholder={isPending ? '' : '0'}
          data-pending={isPending || undefined}
          data-long={input.value.length > 12 || undefined}
        />
        <TokenButton side={side} />
      </div>
      <div className="amount-line muted">
        <span>{token && price && atoms !== undefined && formatDollars(dollarValue(atoms, token, price))}</span>
        {numberReading && <strong>{numberReading}</strong>}
      </div>
      {lookup.status === 'ambiguous' && (
        <ul aria-label={`Tokens called ${route.draft[`${side}Token`]}`}>
          {lookup.candidates.map((candidate) => (
            <li key={candidate.address}>
              <button type="button" className="choice" onClick={() => chooseToken(form, side, candidate)}>
                <TokenLogo token={candidate} />
                <span className="choice-text">
                  {candidate.symbol}
                  <small>
                    {candidate.name} · {shortAddress(candidate.address)} · {candidate.listName ?? 'Core token'}
                  </small>
                </span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  )
}

function qualifier(type: Proposal['type'] | undefined, side: Side, isStated: boolean): string {
  if (type === 'twap') return side === 'sell' ? ' in all' : ', about'
  if (isStated) return ''
  if (type === 'limit') return side === 'sell' ? ', at most' : ', at least'
  return type === 'market' ? ', about' : ''
}

function shownAmount({ route: { draft }, tokens }: TradeForm, side: Side, atoms: bigint | undefined): string {
  const token = tokens[side]
  const isStated = amountSideOf(draft) === side
  if (token && atoms !== undefined) {
    return isStated || draft.type === 'limit'
      ? fromAtoms(atoms, token)
      : toSignificant(unitsOf(atoms, token), ESTIMATE_DIGITS)
  }
  // A figure in dollars or percent is not a number of tokens, and must not look like one.
  return isStated && (draft.amountUnit ?? 'token') === 'token' ? (draft.amount ?? '') : ''
}

/** People paste `1,250.50 USDC` from their wallet. */
function withoutSymbol(text: string, symbol = ''): string {
  const trimmed = text.trim()
  return symbol && trimmed.toUpperCase().endsWith(symbol.toUpperCase())
    ? trimmed.slice(0, -symbol.length).trim()
    : trimmed
}
