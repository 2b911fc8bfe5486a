import { otherSide, type Side } from '../../../intent/draft.ts'
import { impliedPrice } from '../../../intent/implied-price.ts'
import { fromAtoms, toUnits } from '../../../market/amounts.ts'
import { toSignificant } from '../../../market/ratio.ts'
import { pricedSide } from '../../../trading/limit/limit-price.ts'
import { message } from '../../../trading/message.ts'
import { getProceeds } from '../../../trading/order/proposal.ts'
import { getAmountSide } from '../../../trading/stated-amount.ts'
import { TradeError } from '../../../trading/trade-error.ts'
import type { FormEdit } from '../../state/route-actions.ts'
import { bindDraftField, formatNumberReading, parseDecimalField } from '../../state/trade-form/draft-field.ts'
import { isLeftOpen } from '../../state/trade-form/left-open.ts'
import type { TradeForm } from '../../state/trade-form/use-trade-form.ts'

const ESTIMATE_DIGITS = 7
const DOLLAR_SIGN = /^(US)?\$|(US)?\$$|\$\s?US$/i

/**
 * The input of one side. Typing into it makes that side the exact one, except in a limit order whose other side has an
 * amount: there the two amounts make the price, as they do in a sentence.
 */
export function bindAmountInput(form: TradeForm, side: Side, label: string) {
  const { route, tokens } = form
  const { draft } = route
  const isStated = getAmountSide(draft) === side
  const { proposal } = form
  const estimated = proposal && (side === 'sell' ? proposal.estimate.sellAmount : getProceeds(proposal).expected)
  const atoms = isStated ? form.amount?.atoms : estimated
  const otherToken = tokens[otherSide(side)]
  const otherAmount =
    draft.type === 'limit' && !isStated && form.amount && otherToken && fromAtoms(form.amount.atoms, otherToken)

  function parse(text: string): FormEdit {
    const { figure, amountUnit } = splitUnit(text, tokens[side]?.symbol)
    const decimal = parseDecimalField(label, figure)
    const amount = decimal === '0' ? undefined : decimal
    if (!otherAmount) return { draft: { amount, amountUnit, amountSide: side }, isAnswer: isLeftOpen(route, 'amount') }
    if (amountUnit !== 'token') throw new TradeError(message('fieldSetsPrice', { label }))
    const priced = pricedSide(draft, form.worth)
    const limitPrice =
      amount &&
      (priced === side ? impliedPrice(amount, otherAmount, priced) : impliedPrice(otherAmount, amount, priced))
    return {
      draft: { amount: otherAmount, amountUnit, limitPrice, limitPriceOf: priced, limitPriceUnit: 'token' },
      isAnswer: isLeftOpen(route, 'limitPrice') && draft.amount === otherAmount,
    }
  }

  const field = otherAmount ? 'secondAmount' : 'amount'
  // The estimated side must not show what was typed into the exact one.
  const typed = isStated || otherAmount ? route.typed : {}
  const input = bindDraftField({ ...route, typed }, { field, shown: formatAmountInput(form, side, atoms), parse })
  const reading = typed[field] && formatNumberReading(splitUnit(input.value, tokens[side]?.symbol).figure, typed[field])
  return { input, isStated, atoms, reading }
}

function formatAmountInput({ route: { draft }, tokens }: TradeForm, side: Side, atoms: bigint | undefined): string {
  const token = tokens[side]
  const isStated = getAmountSide(draft) === side
  if (token && atoms !== undefined) {
    return isStated || draft.type === 'limit'
      ? fromAtoms(atoms, token)
      : toSignificant(toUnits(atoms, token), ESTIMATE_DIGITS)
  }
  // A figure in dollars or percent is not a number of tokens, and must not look like one.
  return isStated && (draft.amountUnit ?? 'token') === 'token' ? (draft.amount ?? '') : ''
}

/** People type `$50` and `25%`, and paste `1,250.50 USDC` from their wallet. */
function splitUnit(text: string, symbol = '') {
  const trimmed = text.trim()
  if (DOLLAR_SIGN.test(trimmed)) return { figure: trimmed.replace(DOLLAR_SIGN, '').trim(), amountUnit: 'usd' } as const
  if (trimmed.endsWith('%')) return { figure: trimmed.slice(0, -1).trim(), amountUnit: 'percent' } as const
  const hasSymbol = symbol && trimmed.toUpperCase().endsWith(symbol.toUpperCase())
  return { figure: hasSymbol ? trimmed.slice(0, -symbol.length).trim() : trimmed, amountUnit: 'token' } as const
}
