import { useState } from 'react'
import { exactAmount } from '../../../market/amounts.ts'
import { explain } from '../../../messages/explain.ts'
import { formatSteps } from '../../../messages/format-steps.ts'
import { reviewText } from '../../../messages/review.ts'
import { getPayer } from '../../../trading/plan/get-payer.ts'
import type { RunProgress } from '../../../trading/run/run.ts'
import { runSteps } from '../../../trading/run/run-steps.ts'
import type { Pair } from '../../../trading/trade.ts'
import type { PlacedSchedule } from '../../../trading/twap/placed-schedule.ts'
import { planRemainingParts } from '../../../trading/twap/plan-twap.ts'
import type { Venue } from '../../../trading/venue.ts'
import type { Signer } from '../../../trading/wallet/wallet.ts'
import { withOutbox } from '../../state/outbox.ts'
import { useAccount } from '../../state/queries/use-account.ts'
import { useFacts } from '../../state/queries/use-facts.ts'
import { useSession } from '../../state/session.ts'
import { useWalletRunner } from '../../state/use-wallet-runner.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { Figures } from '../../ui/figures.tsx'
import { Notice } from '../../ui/notice.tsx'
import { StepList } from '../../ui/step-list.tsx'
import { RemainingParts } from './remaining-parts.tsx'

interface FinishDialogProps {
  venue: Venue
  schedule: PlacedSchedule
  pair: Pair
  unsigned: number[]
  onClose(): void
}

/** The terms come from the orderbook's copy of the signed parts, so they are shown again before more are signed. */
export function FinishDialog({ venue, schedule, pair, unsigned, onClose }: FinishDialogProps) {
  const store = useSession().outbox
  const finish = useWalletRunner(venue, { stopsOnClose: true })
  const { data: payer, error } = useFacts(venue, (facts) => getPayer(facts, pair.sellToken), useAccount(venue))
  const [progress, setProgress] = useState<RunProgress>()
  const steps = progress?.steps ?? (payer && planRemainingParts(schedule, { pair, indexes: unsigned, payer }))
  const indexes = steps?.flatMap((step) => (step.type === 'signPart' ? [step.index] : [])) ?? unsigned
  const sold = exactAmount(schedule.partSellAmount, pair.sellToken)
  const summary = reviewText('eachPart', { sold, bought: exactAmount(schedule.partBuyAmount, pair.buyToken) })

  async function signRest(signer: Signer) {
    await withOutbox(signer, { store, trade: { tradeKey: `twap,${schedule.id}`, summary } }, (outbox) =>
      runSteps({ ...signer, outbox, onProgress: setProgress }, steps ?? []),
    ).finally(() => setProgress(undefined))
    onClose()
  }

  const failure = finish.error ?? (steps ? undefined : error)
  const confirm = (
    <button
      type="button"
      className="button primary"
      disabled={!steps || indexes.length === 0 || finish.isPending}
      onClick={() => finish.run(signRest)}
    >
      {reviewText('confirm')}
    </button>
  )
  return (
    <Dialog title={reviewText('finishSigning')} onClose={onClose} footer={confirm}>
      <p className="review-sentence">
        <Figures>{reviewText('onNetwork', { trade: summary, network: venue.network.name })}</Figures>
      </p>
      <RemainingParts venue={venue} schedule={schedule} pair={pair} indexes={indexes} />
      {steps && <StepList label={reviewText('walletSteps')} {...formatSteps(steps, progress?.done)} />}
      {failure && (
        <Notice tone="danger" role="alert">
          {explain(failure)}
        </Notice>
      )}
    </Dialog>
  )
}
