import { exactAmount } from '../../../../market/amounts.ts'
import type { Outlook, Reason } from '../../../../trading/desk/outlook.ts'
import { topUpDraft } from '../../../../trading/desk/redraft.ts'
import { approveFor, isPlausiblyOwn, presign } from '../../../../trading/desk/remedies.ts'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import type { Pair } from '../../../../trading/trade.ts'
import type { Venue } from '../../../../trading/venue.ts'
import { showDraft } from '../../../state/route-actions.ts'
import { settingsStore } from '../../../state/settings.ts'
import { useStore } from '../../../state/store.ts'
import { useWalletAction } from '../../../state/use-wallet-action.ts'
import { Notice } from '../../../ui/notice.tsx'
import { ActionStatus } from '../action-status.tsx'
import { focusField } from '../to-form.ts'

/** Waiting for these is what a resting order is for. */
const EXPECTED: Reason[] = ['price', 'notStarted', 'settling']

interface OutlookNoteProps {
  venue: Venue
  order: PlacedOrder
  pair?: Pair
  outlook: Outlook
}

/** Why an order waits, with the action that fixes it. */
export default function OutlookNote({ venue, order, pair, outlook }: OutlookNoteProps) {
  const action = useWalletAction(venue)
  const { unlimitedApproval = false } = useStore(settingsStore)
  const { reasons, sentence, approval, missingBalance } = outlook
  if (reasons.every((reason) => EXPECTED.includes(reason))) return <p className="muted">{sentence}</p>

  const token = pair?.sellToken
  const fix = (label: string, onClick: () => void) => (
    <button type="button" className="button" aria-disabled={action.isPending} onClick={onClick}>
      {label}
    </button>
  )
  return (
    <>
      <Notice
        tone={reasons.every((reason) => reason === 'competing' || EXPECTED.includes(reason)) ? 'info' : 'warning'}
      >
        <p>{sentence}</p>
        <div className="order-actions">
          {token &&
            approval &&
            fix(
              `Approve ${unlimitedApproval ? `unlimited ${token.symbol}` : exactAmount(approval.needed + approval.committed, token)}`,
              () => action.run((signer) => approveFor(signer, token, { ...approval, unlimitedApproval })),
            )}
          {token &&
            !!missingBalance &&
            fix(`Get more ${token.symbol}`, () => {
              showDraft(topUpDraft(token, missingBalance))
              focusField('sell-token')
            })}
          {pair &&
            reasons.includes('presignature') &&
            isPlausiblyOwn(order, pair, outlook) &&
            fix('Confirm on chain', () => action.run((signer) => presign(signer, order)))}
        </div>
      </Notice>
      <ActionStatus action={action} />
    </>
  )
}
