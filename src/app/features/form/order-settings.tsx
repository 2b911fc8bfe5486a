import { parsePastedRecipient } from '../../../intent/recipient.ts'
import { formatBps } from '../../../market/amounts.ts'
import type { ChainSlug } from '../../../market/networks.ts'
import { exactDuration, MINUTE } from '../../../trading/durations.ts'
import { DEFAULT_SWAP_SECONDS } from '../../../trading/order/swap.ts'
import { TradeError } from '../../../trading/trade-error.ts'
import type { FormEdit } from '../../state/route-actions.ts'
import { saveSettings, settingsStore } from '../../state/settings.ts'
import { useStore } from '../../state/store.ts'
import { draftField, typedBps, typedCount } from '../../state/trade-form/draft-field.ts'
import { type TradeForm, useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Disclosure } from '../../ui/disclosure.tsx'
import { Field } from '../../ui/field.tsx'

export function OrderSettings() {
  const form = useTradeForm()
  const { route, venue } = form
  const { type, slippageBps, expirySeconds, recipient } = route.draft
  const { unlimitedApproval = false } = useStore(settingsStore)
  return (
    <Disclosure title="Settings" summary={formatSummary(form)}>
      {type === 'market' && (
        <div className="field-row">
          <Field
            label="Slippage"
            unit="%"
            inputMode="decimal"
            placeholder="Automatic"
            {...draftField(route, {
              field: 'slippageBps',
              shown: slippageBps === undefined ? '' : String(slippageBps / 100),
              parse: (text) => ({ draft: { slippageBps: typedBps('Slippage', text) } }),
            })}
          />
          <Field
            label="Deadline"
            unit="minutes"
            inputMode="decimal"
            placeholder={String(DEFAULT_SWAP_SECONDS / MINUTE)}
            {...draftField(route, {
              field: 'expirySeconds',
              shown: expirySeconds === undefined ? '' : String(Number((expirySeconds / MINUTE).toFixed(2))),
              parse: (text) => ({ draft: { expirySeconds: typedCount('Deadline', text, MINUTE) } }),
            })}
          />
        </div>
      )}
      <Field
        label="Recipient"
        placeholder="You, or an address or ENS name"
        autoCapitalize="off"
        {...draftField(route, {
          field: 'recipient',
          shown: recipient ?? '',
          parse: (text) => recipientEdit(text, venue.network.slug),
        })}
      />
      <label className="check">
        <input
          type="checkbox"
          checked={unlimitedApproval}
          onChange={({ target }) => saveSettings({ unlimitedApproval: target.checked })}
        />
        <span>Approve without limit, so that each token needs approving only once</span>
      </label>
    </Disclosure>
  )
}

function recipientEdit(text: string, chain: ChainSlug): FormEdit {
  const { recipient, recipientChain, mismatch } = parsePastedRecipient(text, chain) ?? {}
  if (mismatch) throw new TradeError(`${mismatch} Use another recipient, or change the network and enter it again.`)
  if (text && !recipient) throw new TradeError('The recipient is not a valid address or ENS name. Check it for a typo.')
  return { draft: { recipient }, options: { recipientChain } }
}

function formatSummary({ route: { draft }, proposal }: TradeForm): string {
  if (draft.type !== 'market') return 'Recipient, approvals'
  const bps = draft.slippageBps ?? proposal?.terms.details.slippage?.bps
  const slippage = bps === undefined ? 'Auto' : `${formatBps(bps)}${draft.slippageBps === undefined ? ' auto' : ''}`
  return `${slippage} slippage · ${exactDuration(draft.expirySeconds ?? DEFAULT_SWAP_SECONDS)}`
}
