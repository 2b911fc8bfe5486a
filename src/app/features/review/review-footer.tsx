import { explain } from '../../../messages/explain.ts'
import { reviewText } from '../../../messages/review.ts'
import { tradingText } from '../../../messages/trading.ts'
import { describeProposal } from '../../../trading/order/describe.ts'
import type { RunProgress } from '../../../trading/run/run.ts'
import { reviewOpen } from '../../state/dialogs.ts'
import { lastPlaced } from '../../state/last-placed.ts'
import { openPrompts } from '../../state/open-prompts.ts'
import { useStore } from '../../state/store.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { ConfirmButton } from '../../ui/confirm-button.tsx'
import { Figures } from '../../ui/figures.tsx'
import { Notice } from '../../ui/notice.tsx'
import { RichText } from '../../ui/rich-text.tsx'
import type { Review } from './use-review.ts'

interface ReviewFooterProps {
  review: Review
  areGuardsMet: boolean
}

/** Whatever stands between the terms and Confirm. */
export function ReviewFooter({ review, areGuardsMet }: ReviewFooterProps) {
  const { placing, error } = review
  const { obstacle } = useTradeForm()
  const hasOpenPrompt = useStore(openPrompts) > 0
  const failure = error && explain(error)
  if (placing?.isHalted) return <HaltedSchedule failure={failure ?? ''} />
  return (
    <>
      <div role="status">
        {placing ? (
          <p className="form-prompt">{getStatus(placing.progress, hasOpenPrompt)}</p>
        ) : (
          <Hindrance review={review} />
        )}
      </div>
      {failure && (
        <div ref={bringIntoView}>
          <Notice tone="danger" role="alert">
            {failure}
          </Notice>
        </div>
      )}
      {!placing && hasOpenPrompt && <Notice tone="warning">{reviewText('earlierPrompt')}</Notice>}
      <ConfirmButton
        needsWallet={obstacle?.kind === 'wallet'}
        isReady={review.isReady}
        areGuardsMet={areGuardsMet}
        onConfirm={review.confirm}
      />
    </>
  )
}

/** With large text on a small screen, the footer scrolls with the rest. */
function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' })
}

function getStatus({ steps, done }: RunProgress, hasOpenPrompt: boolean): string {
  const step = steps[done]
  if (step?.type === 'switchNetwork') return reviewText('awaitingSwitch', { network: step.network.name })
  return reviewText(hasOpenPrompt ? 'answerWallet' : 'working')
}

function Hindrance({ review: { update, isWorse, isRequoting, acceptUpdate } }: { review: Review }) {
  const { obstacle } = useTradeForm()
  if (obstacle?.kind === 'refused') return <Notice tone="danger">{obstacle.message}</Notice>
  if (obstacle) return <p className="form-prompt">{obstacle.message}</p>
  if (isRequoting) return <p className="form-prompt">{tradingText('gettingBridgeQuote')}</p>
  if (!update) return null
  const trade = <Figures>{tradingText.format(describeProposal(update))}</Figures>
  return (
    <Notice tone={isWorse ? 'warning' : 'info'}>
      <p>
        <RichText>{reviewText.rich('quoteMoved', { change: isWorse ? 'worse' : 'better', trade })}</RichText>
      </p>
      <button type="button" className="button" onClick={acceptUpdate}>
        {reviewText('acceptQuote')}
      </button>
    </Notice>
  )
}

function HaltedSchedule({ failure }: { failure: string }) {
  function showOrders() {
    reviewOpen.set(false)
    lastPlaced.set({ uids: [], steps: [] })
  }
  return (
    <>
      <Notice tone="danger" role="alert">
        {reviewText('scheduleHalted', { failure })}
      </Notice>
      <button type="button" className="button primary" onClick={showOrders}>
        {reviewText('goToOrders')}
      </button>
    </>
  )
}
