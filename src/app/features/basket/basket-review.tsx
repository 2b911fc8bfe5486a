import { type ComponentType, useEffect } from 'react'
import type { OrderDraft } from '../../../intent/request.ts'
import { basketText } from '../../../messages/basket.ts'
import { formatSteps } from '../../../messages/format-steps.ts'
import { reviewText } from '../../../messages/review.ts'
import { tradingText } from '../../../messages/trading.ts'
import type { AccountKind } from '../../../trading/order/payer.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import { startsLater } from '../../../trading/order/start.ts'
import type { Plan } from '../../../trading/plan/plan-orders.ts'
import { reviewOpen } from '../../state/dialogs.ts'
import { formQuestion } from '../../state/form-question.ts'
import { useCloseOnWalletChange } from '../../state/review/use-close-on-wallet-change.ts'
import { pinChain } from '../../state/route-actions.ts'
import { BatchOffer } from '../../ui/batch-offer.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { Disclosure } from '../../ui/disclosure.tsx'
import { Figures } from '../../ui/figures.tsx'
import { GuardPrompts, useGuardAnswers } from '../../ui/guard-prompts.tsx'
import { Notice } from '../../ui/notice.tsx'
import { OrderFacts } from '../../ui/order-facts.tsx'
import { StepList } from '../../ui/step-list.tsx'
import { BasketFooter } from './basket-footer.tsx'
import { BasketTotal } from './basket-total.tsx'
import type { Basket } from './use-basket.ts'
import { useBasketReview } from './use-basket-review.ts'

export interface ScheduleReviewProps {
  proposal?: Proposal
  payer?: AccountKind
}

interface BasketReviewProps {
  basket: Basket
  onPlacing(isPlacing: boolean): void
  ScheduleReview: ComponentType<ScheduleReviewProps>
}

export function BasketReview({ basket, onPlacing, ScheduleReview }: BasketReviewProps) {
  const { venue, obstacle } = basket
  const review = useBasketReview(basket, onPlacing)
  const { orders, sharedGuards, steps, progress } = review
  useCloseOnWalletChange(venue.network.id)
  // With nothing to show and nothing to wait for, the rows have the next word.
  const isStuck = obstacle?.kind === 'missing' || (obstacle?.kind === 'refused' && orders.length === 0)
  const givesWay = isStuck && !progress && !review.error
  useEffect(() => {
    if (!givesWay) return pinChain(venue.network.slug)
    reviewOpen.set(false)
    requestAnimationFrame(() => formQuestion.get()?.goTo())
  }, [givesWay, venue])

  const subject = orders.map(({ trade, proposal }) => `${trade.summary} ${proposal.terms.receiver}`).join()
  const { allMet, ...answers } = useGuardAnswers([...orders.flatMap(({ guards }) => guards), ...sharedGuards], subject)

  if (givesWay) return null
  return (
    <Dialog
      title={basketText('reviewTitle', { count: orders.length || basket.planned.length })}
      onClose={() => reviewOpen.set(false)}
      footer={<BasketFooter basket={basket} review={review} areGuardsMet={allMet} />}
    >
      {orders.length === 0 && obstacle?.kind === 'waiting' && <div className="skeleton review-skeleton" />}
      <ol className="stack basket-review">
        {orders.map(({ key, trade, prepared, proposal, guards }) => (
          <li key={key} className="stack">
            <p className="basket-sentence">
              <Figures>{trade.summary}</Figures>
            </p>
            <GuardPrompts guards={guards} {...answers} />
            {prepared.notes.map(tradingText.format).map((note) => (
              <p key={note} className="basket-terms">
                <Figures>{note}</Figures>
              </p>
            ))}
            {proposal.schedule && <ScheduleReview proposal={proposal} payer={prepared.payer.data} />}
            <OrderDetails proposal={proposal} draft={prepared.draft} />
          </li>
        ))}
      </ol>
      <BasketTotal orders={orders.map(({ proposal }) => proposal)} />
      <GuardPrompts guards={sharedGuards} {...answers} />
      {venue.feeNotice && <Notice>{venue.feeNotice}</Notice>}
      <BatchOffer offer={basket.plan?.batchOffer} disabled={!!progress} />
      {steps && (
        <div className="review-steps">
          <h3>{reviewText('inYourWallet')}</h3>
          <StepList label={reviewText('walletSteps')} {...formatSteps(steps, progress?.done)} />
        </div>
      )}
    </Dialog>
  )
}

/** Folded, unless the sentence named a time: what that became must be in view. */
function OrderDetails({ proposal, draft }: { proposal: Plan['orders'][number]; draft: OrderDraft }) {
  const facts = <OrderFacts proposal={proposal} valuation={proposal.valuation} draft={draft} />
  if (startsLater(proposal.terms) || draft.expiresAt) return facts
  return <Disclosure title={basketText('details')}>{facts}</Disclosure>
}
