import { useState } from 'react'
import { exactAmount } from '../../../../market/amounts.ts'
import { orderToolsText } from '../../../../messages/order-tools.ts'
import { tradingText } from '../../../../messages/trading.ts'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import type { Fillability, Reason } from '../../../../trading/orders/fillability.ts'
import { approveOrder, isAsListed, isPlausiblyOwn } from '../../../../trading/orders/order-actions.ts'
import { getTopUpDraft } from '../../../../trading/orders/order-to-draft.ts'
import type { Pair } from '../../../../trading/trade.ts'
import type { Venue } from '../../../../trading/venue.ts'
import { useAccountKind } from '../../../state/queries/use-account.ts'
import { showDraft } from '../../../state/route-actions.ts'
import { settingsStore } from '../../../state/settings.ts'
import { useStore } from '../../../state/store.ts'
import { useOwner } from '../../../state/use-owner.ts'
import { useWalletRunner } from '../../../state/use-wallet-runner.ts'
import { ActionStatus } from '../../../ui/action-status.tsx'
import { Button } from '../../../ui/button.tsx'
import { focusField } from '../../../ui/focus-field.ts'
import { Notice } from '../../../ui/notice.tsx'
import { PresignDialog } from './presign-dialog.tsx'

/** Waiting for these is what a resting order is for. */
const EXPECTED: Reason[] = ['price', 'notStarted', 'settling']

interface FillabilityNoteProps {
  venue: Venue
  order: PlacedOrder
  pair?: Pair
  fillability: Fillability
}

/** Why an order waits, with the action that fixes it. */
export default function FillabilityNote({ venue, order, pair, fillability }: FillabilityNoteProps) {
  const action = useWalletRunner(venue)
  const { unlimitedApproval = false } = useStore(settingsStore)
  const owner = useOwner()
  const isContract = useAccountKind(venue).data?.isContract
  const [isPresigning, setIsPresigning] = useState(false)
  const { reasons, approval, missingBalance } = fillability
  const sentence = tradingText.format(fillability.sentence)
  if (reasons.every((reason) => EXPECTED.includes(reason))) return <p className="muted">{sentence}</p>

  const token = pair?.sellToken
  // An account with a key signs its orders, so an unsigned one in its name is a stranger's.
  const isConfirmable = isContract && owner && pair && reasons.includes('presignature')
  const canPresign = isConfirmable && isPlausiblyOwn(order, pair, fillability) && isAsListed(venue, owner, order)
  const fix = (label: string, onClick: () => void) => (
    <Button aria-disabled={action.isPending} onClick={onClick}>
      {label}
    </Button>
  )
  return (
    <>
      <Notice
        tone={reasons.every((reason) => reason === 'competing' || EXPECTED.includes(reason)) ? 'info' : 'warning'}
      >
        <p>{sentence}</p>
        <div className="row">
          {token &&
            approval &&
            fix(
              unlimitedApproval
                ? orderToolsText('approveUnlimited', { symbol: token.symbol })
                : orderToolsText('approve', { amount: exactAmount(approval.needed + approval.committed, token) }),
              () => action.run((signer) => approveOrder(signer, token, { ...approval, unlimitedApproval })),
            )}
          {token &&
            !!missingBalance &&
            fix(orderToolsText('getMore', { symbol: token.symbol }), () => {
              showDraft(getTopUpDraft(token, missingBalance))
              focusField('sell-token')
            })}
          {canPresign && fix(orderToolsText('presign'), () => setIsPresigning(true))}
        </div>
      </Notice>
      <ActionStatus action={action} />
      {isPresigning && pair && (
        <PresignDialog venue={venue} order={order} pair={pair} onClose={() => setIsPresigning(false)} />
      )}
    </>
  )
}
