import { lazy, Suspense } from 'react'
import { parsePastedRecipient } from '../../../intent/recipient.ts'
import { formatBps } from '../../../market/amounts.ts'
import type { ChainSlug } from '../../../market/networks.ts'
import { commonText } from '../../../messages/common.ts'
import { formText } from '../../../messages/form.ts'
import { timesText } from '../../../messages/order-times.ts'
import { MINUTE } from '../../../trading/durations.ts'
import { message } from '../../../trading/message.ts'
import { getProceeds } from '../../../trading/order/proposal.ts'
import { DEFAULT_PROTECTION_BPS } from '../../../trading/order/protection.ts'
import { startsLater } from '../../../trading/order/start.ts'
import { DEFAULT_SWAP_SECONDS } from '../../../trading/swap/swap-rules.ts'
import { TradeError } from '../../../trading/trade-error.ts'
import type { FormEdit } from '../../state/route-actions.ts'
import { saveSettings, settingsStore } from '../../state/settings.ts'
import { useStore } from '../../state/store.ts'
import { bindDraftField, parseBpsField, parseCountField } from '../../state/trade-form/draft-field.ts'
import { type TradeForm, useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Checkbox } from '../../ui/checkbox.tsx'
import { Disclosure } from '../../ui/disclosure.tsx'
import { Field } from '../../ui/field.tsx'
import { formatDate } from '../../ui/format-date.ts'

const loadTimeFields = () => import('../../ui/time-fields.tsx')
const StartChoice = lazy(async () => ({ default: (await loadTimeFields()).StartChoice }))
const StartField = lazy(async () => ({ default: (await loadTimeFields()).StartField }))
const ExpiryField = lazy(async () => ({ default: (await loadTimeFields()).ExpiryField }))

export function OrderSettings() {
  const form = useTradeForm()
  const { route, buyVenue } = form
  const { type, slippageBps, expirySeconds, expiresAt, recipient } = route.draft
  const isLater = startsLater(route.draft)
  const { unlimitedApproval = false } = useStore(settingsStore)
  return (
    <>
      <Suspense>
        {type !== 'twap' && isLater && <StartField isRemovable />}
        {type !== 'twap' && expiresAt !== undefined && <ExpiryField expiresAt={expiresAt} />}
      </Suspense>
      <Disclosure title={formText('settings')} summary={formatSummary(form)}>
        {type === 'market' && (
          <div className="field-row">
            <Field
              label={isLater ? timesText('worstPrice') : commonText('slippage')}
              unit={isLater ? timesText('belowToday') : '%'}
              inputMode="decimal"
              placeholder={isLater ? String(DEFAULT_PROTECTION_BPS / 100) : formText('automatic')}
              {...bindDraftField(route, {
                field: 'slippageBps',
                shown: slippageBps === undefined ? '' : String(slippageBps / 100),
                parse: (text) => ({ draft: { slippageBps: parseBpsField(commonText('slippage'), text) } }),
              })}
            />
            {expiresAt === undefined && (
              <Field
                label={commonText('deadline')}
                unit={commonText('unit', { unit: 'minutes' })}
                inputMode="decimal"
                placeholder={String(DEFAULT_SWAP_SECONDS / MINUTE)}
                {...bindDraftField(route, {
                  field: 'expirySeconds',
                  shown: expirySeconds === undefined ? '' : String(Number((expirySeconds / MINUTE).toFixed(2))),
                  parse: (text) => ({
                    draft: { expirySeconds: parseCountField(commonText('deadline'), text, MINUTE) },
                  }),
                })}
              />
            )}
          </div>
        )}
        <Suspense>{type !== 'twap' && <StartChoice />}</Suspense>
        <Field
          label={commonText('recipient')}
          placeholder={formText('recipientHint')}
          autoCapitalize="off"
          {...bindDraftField(route, {
            field: 'recipient',
            shown: recipient ?? '',
            parse: (text) => parseRecipientField(text, buyVenue.network.slug),
          })}
        />
        <Checkbox checked={unlimitedApproval} onChange={(unlimitedApproval) => saveSettings({ unlimitedApproval })}>
          {formText('unlimitedApproval')}
        </Checkbox>
      </Disclosure>
    </>
  )
}

function parseRecipientField(text: string, chain: ChainSlug): FormEdit {
  const { recipient, recipientChain, mismatch } = parsePastedRecipient(text, chain) ?? {}
  if (mismatch) throw new TradeError(message('recipientOtherNetwork', { mismatch }))
  if (text && !recipient) throw new TradeError(message('recipientInvalid'))
  return { draft: { recipient }, options: { recipientChain } }
}

function formatSummary({ route: { draft }, proposal }: TradeForm): string {
  if (draft.type !== 'market') return formText('settingsSummary')
  const bps = draft.slippageBps ?? (proposal?.terms.details.slippage && getProceeds(proposal).slippageBps)
  const deadline = draft.expiresAt
    ? timesText('until', { date: formatDate(draft.expiresAt) })
    : { seconds: draft.expirySeconds ?? DEFAULT_SWAP_SECONDS }
  if (startsLater(draft)) return timesText('laterSummary', { drop: formatBps(bps ?? DEFAULT_PROTECTION_BPS), deadline })
  if (bps === undefined) return formText('unquotedSwapSummary', { deadline })
  return formText(draft.slippageBps === undefined ? 'autoSwapSummary' : 'swapSummary', {
    slippage: formatBps(bps),
    deadline,
  })
}
