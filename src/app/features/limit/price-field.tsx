import './limit.css'
import { useEffect, useState } from 'react'
import { otherSide, type Side } from '../../../intent/draft.ts'
import { formatBps, shortNumber } from '../../../market/amounts.ts'
import { invert, over, type Ratio, ratio, times, toSignificant } from '../../../market/ratio.ts'
import { commonText } from '../../../messages/common.ts'
import { limitPanelText } from '../../../messages/limit-panel.ts'
import { gapBps, limitRate, pricedSide, quotedRate } from '../../../trading/limit/limit-price.ts'
import { attempt } from '../../../trading/plan/obstacle.ts'
import { currentRoute, navigate, type Route } from '../../state/route.ts'
import { editForm, type FormEdit } from '../../state/route-actions.ts'
import { bindDraftField, formatNumberReading, parseDecimalField } from '../../state/trade-form/draft-field.ts'
import { isLeftOpen } from '../../state/trade-form/left-open.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Field } from '../../ui/field.tsx'
import { Icon } from '../../ui/icon.tsx'
import { PriceGauge } from './price-gauge.tsx'

const PRESET_PERCENTS = [0, 1, 5, 10]
const DIGITS = 6

/** The limit price, in either direction, with its units always in view. */
export default function PriceField() {
  const { route, tokens, quote, prices, worth, pinnedPrices, fixedPrice } = useTradeForm()
  const draft = { ...route.draft, ...fixedPrice?.price }
  usePinnedOffset(route, fixedPrice?.offsetFrom)
  const [turned, setTurned] = useState<{ from?: Side; to: Side }>()
  const pair = tokens.sell && tokens.buy && { sellToken: tokens.sell, buyToken: tokens.buy }
  const byDollars = prices.sell && prices.buy && over(prices.sell, prices.buy)
  const market = pair && quote ? quotedRate(pair, quote) : byDollars
  const limit = pair && attempt(() => limitRate(draft, pair, pinnedPrices)).value
  const rate = limit?.rate

  const natural = pricedSide(draft, worth)
  // A price that cannot be converted yet, for want of the other token or its dollar price, shows as it was stated.
  const isUnconverted = !!draft.limitPrice && !rate
  const inDollars = draft.limitPriceUnit === 'usd' && (!pair || isUnconverted)
  const canTurn = !isUnconverted && !inDollars
  const side = canTurn && turned && turned.from === draft.limitPriceOf ? turned.to : natural
  const [priced = '…', paidIn = '…'] = [tokens[side]?.symbol, tokens[otherSide(side)]?.symbol]
  const asPrice = (value: Ratio) => (side === 'sell' ? value : invert(value))
  /** A rounded price errs in the person's favour. */
  const written = (value: Ratio) => toSignificant(asPrice(value), DIGITS, side === 'sell' ? 'up' : 'down')
  const createEdit = (limitPrice?: string, limitPriceUnit: 'token' | 'usd' = 'token'): FormEdit => ({
    draft: {
      limitPrice: limitPrice === '0' ? undefined : limitPrice,
      limitPriceOf: side,
      limitPriceUnit,
      priceOffsetBps: undefined,
    },
    options: { offsetFrom: undefined },
    isAnswer: isLeftOpen(route, 'limitPrice') && isLeftOpen(route, 'priceOffsetBps'),
  })

  const isAsStated = side === (draft.limitPriceOf ?? 'sell') && (inDollars || draft.limitPriceUnit !== 'usd')
  const input = bindDraftField(isAsStated ? route : { ...route, typed: {} }, {
    field: 'limitPrice',
    shown:
      (isAsStated && !limit?.isQuotient ? draft.limitPrice : rate && toSignificant(asPrice(rate), DIGITS, 'nearest')) ??
      '',
    parse: (text) => createEdit(parseDecimalField(commonText('limitPrice'), text), inDollars ? 'usd' : 'token'),
  })
  const reading = route.typed.limitPrice && formatNumberReading(input.value, route.typed.limitPrice)

  return (
    <div className="price-field">
      <Field
        {...input}
        id="limit-price"
        label={commonText('limitPrice')}
        unit={commonText('priceUnit', { paidIn: inDollars ? '$' : paidIn, priced })}
        isUnitVerbatim
        inputMode="decimal"
        placeholder="0"
      >
        <button
          type="button"
          className="icon-button"
          aria-label={limitPanelText('turnPrice', { paidIn: priced, priced: paidIn })}
          disabled={!canTurn}
          onClick={() => setTurned({ from: draft.limitPriceOf, to: otherSide(side) })}
        >
          <Icon name="flip" />
        </button>
      </Field>
      {reading && <strong className="muted">{reading}</strong>}
      <fieldset className="presets" aria-label={limitPanelText('presets')} disabled={!market}>
        {PRESET_PERCENTS.map((percent) => {
          // A better price is a higher one for what is sold, and a lower one for what is bought.
          const factor = side === 'sell' ? ratio(BigInt(100 + percent), 100n) : ratio(100n, BigInt(100 - percent))
          return (
            <button
              key={percent}
              type="button"
              className="chip"
              onClick={() => market && editForm(createEdit(written(times(market, factor))))}
            >
              {percent === 0 ? limitPanelText('market') : `${side === 'sell' ? '+' : '−'}${formatBps(percent * 100)}`}
            </button>
          )
        })}
      </fieldset>
      {rate && market && (
        <PriceGauge
          gapBps={(side === 'sell' ? 1 : -1) * gapBps(asPrice(rate), asPrice(market))}
          market={`${shortNumber(asPrice(market))} ${paidIn}`}
        />
      )}
    </div>
  )
}

/** Writes the market price that an offset counts from into the link, so that neither time nor a reload moves the price. */
function usePinnedOffset(route: Route, offsetFrom: string | undefined): void {
  useEffect(() => {
    if (!offsetFrom || route.options.offsetFrom || route !== currentRoute()) return
    navigate({ ...route, options: { ...route.options, offsetFrom } }, 'replace')
  }, [route, offsetFrom])
}
