import type { MouseEvent } from 'react'
import { tradingText } from '../../../messages/trading.ts'
import { describeProposal } from '../../../trading/order/describe.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import type { RunProgress } from '../../../trading/wallet/run.ts'
import { reviewOpen, walletDialogOpen } from '../../state/dialogs.ts'
import { lastPlaced } from '../../state/last-placed.ts'
import { useStore } from '../../state/store.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { openPrompts } from '../../state/use-wallet.ts'
import { Figures } from '../../ui/figures.tsx'
import { Notice } from '../../ui/notice.tsx'

interface ReviewFooterProps {
  /** Present from Confirm until the wallet steps end. */
  placing?: { progress: RunProgress; isHalted?: boolean }
  failure?: string
  /** A later quote than the one on show. */
  update?: Proposal
  isWorse: boolean
  canConfirm: boolean
  onAcceptUpdate(): void
  onConfirm(event: MouseEvent): void
}

/** Whatever stands between the terms and Confirm, where it cannot scroll out of sight. */
export function ReviewFooter(props: ReviewFooterProps) {
  const { placing, failure, canConfirm, onConfirm } = props
  const { obstacle } = useTradeForm()
  const hasOpenPrompt = useStore(openPrompts) > 0
  if (placing?.isHalted) return <HaltedSchedule failure={failure} />
  return (
    <>
      <div role="status">
        {placing ? (
          <p className="form-prompt">{getStatus(placing.progress, hasOpenPrompt)}</p>
        ) : (
          <Hindrance {...props} />
        )}
      </div>
      {failure && (
        <Notice tone="danger" role="alert">
          {failure}
        </Notice>
      )}
      {!placing && hasOpenPrompt && (
        <Notice tone="warning">An earlier request is still open in your wallet. Decline it there first.</Notice>
      )}
      {obstacle?.kind === 'wallet' ? (
        <button type="button" className="button primary" onClick={() => walletDialogOpen.set(true)}>
          Connect a wallet
        </button>
      ) : (
        <button type="button" className="button primary" aria-disabled={!canConfirm} onClick={onConfirm}>
          Confirm
        </button>
      )}
    </>
  )
}

function getStatus({ steps, done }: RunProgress, hasOpenPrompt: boolean): string {
  const step = steps[done]
  if (step?.type === 'switchNetwork') return `Waiting for your wallet to switch to ${step.network.name}…`
  return hasOpenPrompt ? 'Answer the request in your wallet…' : 'Working…'
}

function Hindrance({ update, isWorse, onAcceptUpdate }: ReviewFooterProps) {
  const { obstacle } = useTradeForm()
  if (obstacle?.kind === 'refused') return <Notice tone="danger">{obstacle.message}</Notice>
  if (obstacle) return <p className="form-prompt">{obstacle.message}</p>
  if (!update) return null
  return (
    <Notice tone={isWorse ? 'warning' : 'info'}>
      <p>
        The quote has {isWorse ? 'changed' : 'improved'}. Now:{' '}
        <Figures>{tradingText.format(describeProposal(update))}</Figures>.
      </p>
      <button type="button" className="button" onClick={onAcceptUpdate}>
        Accept the new quote
      </button>
    </Notice>
  )
}

function HaltedSchedule({ failure }: { failure?: string }) {
  function showOrders() {
    reviewOpen.set(false)
    lastPlaced.set({ uids: [], steps: [] })
  }
  return (
    <>
      <Notice tone="danger" role="alert">
        {failure} The parts that you signed are under Orders, where you can finish or cancel the schedule.
      </Notice>
      <button type="button" className="button primary" onClick={showOrders}>
        Go to Orders
      </button>
    </>
  )
}
