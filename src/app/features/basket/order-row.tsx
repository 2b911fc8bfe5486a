import type { ComponentType } from 'react'
import { otherSide, type Side, tokenField } from '../../../intent/draft.ts'
import type { OrderDraft } from '../../../intent/request.ts'
import { basketText } from '../../../messages/basket.ts'
import { getAmountSide } from '../../../trading/stated-amount.ts'
import type { Route } from '../../state/route.ts'
import { bindDraftField, parseDecimalField } from '../../state/trade-form/draft-field.ts'
import { Field } from '../../ui/field.tsx'
import { Icon } from '../../ui/icon.tsx'
import { changeRows, dropRow, getRowField } from './edits.ts'
import { RowTerms } from './row-terms.tsx'
import { RowToken, type TokenPickerProps } from './row-token.tsx'
import type { Row } from './rows.ts'
import type { Basket } from './use-basket.ts'

interface OrderRowProps {
  row: Row
  number: number
  basket: Basket
  TokenPicker: ComponentType<TokenPickerProps>
}

export function OrderRow({ row, number, basket: { route, rows }, TokenPicker }: OrderRowProps) {
  const { key, order } = row
  const draft = { ...row.draft, ...order?.fixedPrice?.price }
  const side = getAmountSide(draft)
  const { amountUnit = 'token', limitPriceOf = 'sell', limitPriceUnit = 'token' } = draft
  const getSymbol = (of: Side) => order?.tokens[of]?.symbol ?? basketText('anyToken')
  const renderToken = (of: Side) => (
    <RowToken side={of} rowKey={key} name={draft[tokenField(of)]} token={order?.tokens[of]} TokenPicker={TokenPicker} />
  )
  const amount = {
    label: basketText('amount', { side }),
    unit: basketText('amountUnit', { unit: amountUnit, symbol: getSymbol(side) }),
    restate: { amountUnit, amountSide: side, keep: undefined },
  }
  const price = {
    label: basketText('price', { symbol: getSymbol(limitPriceOf) }),
    unit: basketText('priceUnit', { unit: limitPriceUnit, symbol: getSymbol(otherSide(limitPriceOf)) }),
    restate: { limitPriceOf, limitPriceUnit, priceOffsetBps: undefined, offsetFrom: undefined },
  }
  return (
    <li className="stack" aria-label={basketText('order', { number })}>
      <div className="row">
        {renderToken('sell')}
        <Icon name="arrow" />
        {renderToken('buy')}
        {rows.length > 1 && (
          <button
            type="button"
            className="icon-button"
            aria-label={basketText('drop', { number })}
            onClick={() => dropRow(key)}
          >
            <Icon name="close" />
          </button>
        )}
      </div>
      <div className="field-row">
        <RowField name="amount" row={row} route={route} {...amount} />
        {(draft.type === 'limit' || draft.limitPrice) && (
          <RowField name="limitPrice" row={{ key, draft }} route={route} {...price} />
        )}
      </div>
      <RowTerms order={order} />
    </li>
  )
}

interface RowFieldProps {
  name: 'amount' | 'limitPrice'
  row: Pick<Row, 'key' | 'draft'>
  route: Route
  label: string
  unit: string
  /** What the figure means, as its label and unit say. */
  restate: Partial<OrderDraft>
}

function RowField({ name, row: { key, draft }, route, label, unit, restate }: RowFieldProps) {
  function parse(text: string) {
    const figure = parseDecimalField(label, text)
    return changeRows((row) => (row === key ? { ...restate, [name]: figure === '0' ? undefined : figure } : undefined))
  }
  const input = bindDraftField(route, { field: getRowField(name, key), shown: draft[name] ?? '', parse })
  return <Field label={label} unit={unit} isUnitVerbatim inputMode="decimal" {...input} />
}
