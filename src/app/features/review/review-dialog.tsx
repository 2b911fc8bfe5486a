import { reviewText } from '../../../messages/review.ts'
import { tradingText } from '../../../messages/trading.ts'
import { ReviewFooter } from './review-footer.tsx'
import { useReview } from './use-review.ts'
import './review.css'
import { type ComponentType, lazy, useEffect } from 'react'
import { formatSteps } from '../../../messages/format-steps.ts'
import { describeProposal } from '../../../trading/order/describe.ts'
import type { AccountKind } from '../../../trading/order/payer.ts'
import { getProceeds, type Proposal } from '../../../trading/order/proposal.ts'
import { reviewOpen } from '../../state/dialogs.ts'
import { useCloseOnWalletChange } from '../../state/review/use-close-on-wallet-change.ts'
import { hasDoubts } from '../../state/route.ts'
import { pinChain } from '../../state/route-actions.ts'
import { openQuestion } from '../../state/trade-form/open-question.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { BatchOffer } from '../../ui/batch-offer.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { Figures } from '../../ui/figures.tsx'
import { GuardPrompts, useGuardAnswers } from '../../ui/guard-prompts.tsx'
import { Notice } from '../../ui/notice.tsx'
import { OrderFacts } from '../../ui/order-facts.tsx'
import { StepList } from '../../ui/step-list.tsx'

const BridgeReview = lazy(() => import('./bridge-review.tsx'))

export function ReviewDialog({
  ScheduleReview,
}: {
  ScheduleReview: ComponentType<{ proposal?: Proposal; payer?: AccountKind }>
}) {
  const form = useTradeForm()
  const { venue, obstacle, route } = form
  const review = useReview(form)
  const { proposal, guards, steps, placing } = review
  useCloseOnWalletChange(venue.network.id)
  // With no terms to show, the form has the next word. That may come out only once a list or a quote has answered.
  // What is wrong with a bridge's firm quote must be said here, since the form goes back to a dry one.
  const isBridgeAsked = form.isCrossing && !!form.quote
  const question = proposal || review.error || isBridgeAsked ? undefined : openQuestion(form)
  useEffect(() => {
    if (question || hasDoubts(route)) reviewOpen.set(false)
    else pinChain(venue.network.slug)
    question?.goTo()
  }, [route, venue, question])

  const summary = proposal && tradingText.format(describeProposal(proposal))
  const { allMet, ...answers } = useGuardAnswers(guards, `${summary} ${proposal && getProceeds(proposal).recipient}`)

  if (question) return null

  return (
    <Dialog
      title={reviewText('title')}
      onClose={() => reviewOpen.set(false)}
      footer={<ReviewFooter review={review} areGuardsMet={allMet} />}
    >
      {summary ? (
        <p className="review-sentence">
          <Figures>{summary}</Figures>
        </p>
      ) : (
        obstacle?.kind === 'waiting' && <div className="skeleton review-skeleton" />
      )}
      <GuardPrompts guards={guards} {...answers} />
      {form.notes.map((note) => (
        <Notice key={note}>{note}</Notice>
      ))}
      {route.draft.type === 'twap' && <ScheduleReview proposal={proposal} payer={form.payer} />}
      {form.isCrossing && <BridgeReview terms={proposal?.terms} />}
      {proposal && (
        <OrderFacts proposal={proposal} valuation={review.valuation} draft={route.draft} replaced={form.replaced} />
      )}
      {venue.feeNotice && <Notice>{venue.feeNotice}</Notice>}
      <BatchOffer offer={form.plan?.batchOffer} disabled={!!placing} />
      {steps && (
        <div className="review-steps">
          <h3>{reviewText('inYourWallet')}</h3>
          <StepList label={reviewText('walletSteps')} {...formatSteps(steps, placing?.progress.done)} />
        </div>
      )}
    </Dialog>
  )
}
