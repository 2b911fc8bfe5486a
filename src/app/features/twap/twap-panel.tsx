import { type ReactNode, Suspense } from 'react'
import { shortAmount } from '../../../market/amounts.ts'
import { tradingText } from '../../../messages/trading.ts'
import { twapText } from '../../../messages/twap-panel.ts'
import { describeInterval, MINUTE } from '../../../trading/durations.ts'
import { DEFAULT_PROTECTION_BPS } from '../../../trading/order/protection.ts'
import { getStartTime } from '../../../trading/order/start.ts'
import { getTiming, MAX_SIGNED_PARTS } from '../../../trading/twap/schedule.ts'
import { editForm, type FormEdit } from '../../state/route-actions.ts'
import { bindDraftField, parseBpsField, parseCountField } from '../../state/trade-form/draft-field.ts'
import { removeFields } from '../../state/trade-form/remove-fields.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { DurationField } from '../../ui/duration-field.tsx'
import { Field } from '../../ui/field.tsx'
import { Segments } from '../../ui/segments.tsx'
import { StartChoice, StartField } from '../../ui/time-fields.tsx'
import { Timeline } from './timeline.tsx'

/** `priceField` is the same control that a limit order has. */
export default function TwapPanel({ priceField }: { priceField: ReactNode }) {
  const { route, venue, proposal, payer } = useTradeForm()
  const { draft, options } = route
  const timing = getTiming(draft)
  const { parts, intervalSeconds } = timing
  const hasLimit = draft.limitPriceUnit !== undefined || draft.priceOffsetBps !== undefined
  const protectionBps = options.protectionBps ?? draft.slippageBps
  /** An edit fixes both figures as they are shown, so that changing one never moves the other. */
  const timingEdit = (change: Partial<typeof timing>): FormEdit => ({
    draft: { ...timing, durationSeconds: undefined, ...change },
  })
  const fewerInterval = Math.ceil((parts * intervalSeconds) / MAX_SIGNED_PARTS / MINUTE) * MINUTE

  return (
    <>
      <div className="field-row">
        <Field
          label={twapText('parts')}
          inputMode="numeric"
          placeholder={String(parts)}
          {...bindDraftField(route, {
            field: 'parts',
            shown: String(parts),
            parse: (text) => timingEdit({ parts: parseCountField(twapText('parts'), text) }),
          })}
        />
        <DurationField
          label={twapText('interval')}
          field="intervalSeconds"
          seconds={intervalSeconds}
          createEdit={(seconds) => timingEdit({ intervalSeconds: seconds })}
        />
      </div>
      {parts > MAX_SIGNED_PARTS && !payer?.isContract && (
        <button
          type="button"
          className="button"
          onClick={() => editForm(timingEdit({ parts: MAX_SIGNED_PARTS, intervalSeconds: fewerInterval }))}
        >
          {twapText('fewerParts', {
            count: MAX_SIGNED_PARTS,
            every: tradingText.format(describeInterval(fewerInterval)),
          })}
        </button>
      )}
      {proposal?.schedule && (
        <div>
          <p className="twap-line">
            {twapText('plan', {
              amount: shortAmount(proposal.schedule.partSellAmount, proposal.terms.sellToken),
              every: tradingText.format(describeInterval(intervalSeconds)),
              duration: { seconds: parts * intervalSeconds },
            })}
          </p>
          <Timeline
            outcomes={Array(parts).fill('waiting')}
            start={getStartTime(draft, venue.clock.now())}
            intervalSeconds={intervalSeconds}
          />
        </div>
      )}

      <div className="twap-choices">
        <StartChoice />
        <Segments
          label={twapText('worstPrice')}
          options={[
            [false, twapText('protection')],
            [true, twapText('fixedPrice')],
          ]}
          chosen={hasLimit}
          onChange={(limit) => {
            const removal = removeFields(['limitPrice', 'priceOffsetBps', 'protectionBps', 'slippageBps'])
            editForm({ ...removal, draft: { ...removal.draft, limitPriceUnit: limit ? 'token' : undefined } })
          }}
        />
      </div>
      <StartField />
      <Suspense>{hasLimit && priceField}</Suspense>
      {(!hasLimit || protectionBps !== undefined) && (
        <Field
          label={twapText('priceProtection')}
          unit={twapText('protectionUnit')}
          inputMode="decimal"
          placeholder={String(DEFAULT_PROTECTION_BPS / 100)}
          {...bindDraftField(route, {
            field: 'protectionBps',
            shown: String((protectionBps ?? DEFAULT_PROTECTION_BPS) / 100),
            parse: (text) => ({
              draft: { slippageBps: undefined },
              options: { protectionBps: parseBpsField(twapText('priceProtection'), text) },
            }),
          })}
        />
      )}
    </>
  )
}
