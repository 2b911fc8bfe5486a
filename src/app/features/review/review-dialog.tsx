import { tradingText } from '../../../messages/trading.ts'
import { ReviewFooter } from './review-footer.tsx'
import './review.css'
import { type ComponentType, type MouseEvent, useEffect, useState } from 'react'
import { formatSteps } from '../../../messages/format-steps.ts'
import { untilAborted } from '../../../trading/abort.ts'
import { describeProposal } from '../../../trading/order/describe.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import { isStale, samePrice } from '../../../trading/quote.ts'
import { reviewOpen } from '../../state/dialogs.ts'
import { hasDoubts } from '../../state/route.ts'
import { pinChain } from '../../state/route-actions.ts'
import { saveSettings } from '../../state/settings.ts'
import { openQuestion } from '../../state/trade-form/open-question.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { useWallet } from '../../state/use-wallet.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { Figures } from '../../ui/figures.tsx'
import { Notice } from '../../ui/notice.tsx'
import { StepList } from '../../ui/step-list.tsx'
import { useRepeatGuard } from './duplicate-orders.ts'
import { GuardPrompts, useGuardAnswers } from './guard-prompts.tsx'
import { OrderFacts } from './order-facts.tsx'
import { useCloseOnWalletChange } from './use-close-on-wallet-change.ts'
import { useHeldProposal } from './use-held-proposal.ts'
import { usePlacing } from './use-placing.ts'
import { useSwitchStep } from './use-switch-step.ts'

const REQUOTE_PATIENCE_MS = 6_000

export function ReviewDialog({ ScheduleReview }: { ScheduleReview: ComponentType<{ proposal?: Proposal }> }) {
  const form = useTradeForm()
  const { venue, obstacle, route } = form
  const { placing, failure, setFailure, wrapGuard, place } = usePlacing(venue, useWallet())
  const { shown: held, update, isWorse, acceptUpdate } = useHeldProposal(form)
  const [isRequoting, setIsRequoting] = useState(false)
  useCloseOnWalletChange(venue.network.id)
  // With no terms to show, the form has the next word. That may come out only once a list or a quote has answered.
  const question = held || placing || failure ? undefined : openQuestion(form)
  useEffect(() => {
    if (question || hasDoubts(route)) reviewOpen.set(false)
    else pinChain(venue.network.slug)
    question?.goTo()
  }, [route, venue, question])

  const proposal = placing?.proposal ?? held
  const summary = proposal && tradingText.format(describeProposal(proposal))
  const assessment = proposal && form.assess(proposal)
  const repeat = useRepeatGuard(placing ? undefined : proposal)
  const switching = useSwitchStep(venue)
  const guards = [...(assessment?.guards ?? []), wrapGuard ?? repeat]
    .filter((guard) => guard !== undefined)
    .filter(({ id }) => id !== obstacle?.guard)
  const { allMet, ...answers } = useGuardAnswers(guards, `${summary} ${proposal?.terms.receiver}`)
  const planned = assessment?.steps.value
  const steps = placing?.progress.steps ?? (planned && [...switching, ...planned])
  const canConfirm = !obstacle && !isWorse && allMet && !placing && !isRequoting

  async function confirm(event: MouseEvent) {
    if (!allMet) event.currentTarget.closest('dialog')?.querySelector<HTMLElement>('input:not(:checked)')?.focus()
    // The second half of a double click on whatever was here before.
    if (event.detail > 1 || !canConfirm || !proposal || !steps) return
    if (form.quote && isStale(form.quote)) {
      setIsRequoting(true)
      // An answer that comes long after the click must not open the wallet by surprise.
      const fresh = await untilAborted(form.requote(), AbortSignal.timeout(REQUOTE_PATIENCE_MS)).catch(() => undefined)
      setIsRequoting(false)
      if (!fresh) setFailure('The quote was too old to sign, and no new one came in time. Try again.')
      if (!fresh || !samePrice(fresh, form.quote)) return
    }
    saveSettings({ lastChain: venue.network.slug })
    await place(proposal, steps, guards)
  }

  if (question) return null

  const footer = (
    <ReviewFooter
      {...{ placing, failure, update, isWorse, canConfirm }}
      onAcceptUpdate={acceptUpdate}
      onConfirm={confirm}
    />
  )

  return (
    <Dialog title="Review order" onClose={() => reviewOpen.set(false)} footer={footer}>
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
      {route.draft.type === 'twap' && <ScheduleReview proposal={proposal} />}
      {proposal && <OrderFacts proposal={proposal} valuation={assessment?.valuation} />}
      {venue.feeNotice && <Notice>{venue.feeNotice}</Notice>}
      {steps && (
        <div className="review-steps">
          <h3>In your wallet</h3>
          <StepList label="Wallet steps" {...formatSteps(steps, placing?.progress.done)} />
        </div>
      )}
    </Dialog>
  )
}
