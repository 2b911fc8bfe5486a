import { useMutation } from '@tanstack/react-query'
import { useEffect, useRef, useState } from 'react'
import { exactAmount } from '../../../market/amounts.ts'
import { explain } from '../../../messages/explain.ts'
import { formatSteps } from '../../../messages/format-steps.ts'
import { untilAborted } from '../../../trading/abort.ts'
import type { Pair } from '../../../trading/trade.ts'
import type { PlacedSchedule } from '../../../trading/twap/placed-schedule.ts'
import { planRemainingParts } from '../../../trading/twap/plan.ts'
import type { Venue } from '../../../trading/venue.ts'
import { type RunProgress, runSteps } from '../../../trading/wallet/run.ts'
import { createOutbox, withLock } from '../../state/outbox.ts'
import { refreshHoldings, refreshOrders } from '../../state/queries/query-client.ts'
import { usePayer } from '../../state/queries/use-payer.ts'
import { useSession } from '../../state/session.ts'
import { useWallet } from '../../state/use-wallet.ts'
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
  const { outbox } = useSession()
  const wallet = useWallet()
  const { data: payer, error } = usePayer(venue, pair.sellToken)
  const [progress, setProgress] = useState<RunProgress>()
  const running = useRef<AbortController>(undefined)
  useEffect(() => () => running.current?.abort(), [])
  const steps = progress?.steps ?? (payer && planRemainingParts(schedule, pair, unsigned, payer))
  const indexes = steps?.flatMap((step) => (step.type === 'signPart' ? [step.index] : [])) ?? unsigned
  const summary = `Each part sells ${exactAmount(schedule.partSellAmount, pair.sellToken)} for at least ${exactAmount(schedule.partBuyAmount, pair.buyToken)}`

  const finish = useMutation({
    async mutationFn() {
      if (!wallet || !steps) return
      running.current = new AbortController()
      const { signal } = running.current
      const box = createOutbox(outbox, {
        chainId: venue.network.id,
        owner: wallet.address,
        tradeKey: `twap,${schedule.id}`,
        summary,
      })
      await withLock(() =>
        untilAborted(runSteps({ venue, wallet, signal, outbox: box, onProgress: setProgress }, steps), signal),
      )
    },
    onSuccess: onClose,
    onSettled() {
      setProgress(undefined)
      void refreshHoldings()
      void refreshOrders()
    },
  })

  const failure = finish.error ?? (steps ? undefined : error)
  const confirm = (
    <button
      type="button"
      className="button primary"
      disabled={!steps || indexes.length === 0 || finish.isPending}
      onClick={() => finish.mutate()}
    >
      Confirm
    </button>
  )
  return (
    <Dialog title="Finish signing" onClose={onClose} footer={confirm}>
      <p className="review-sentence">
        <Figures>{summary}</Figures> on {venue.network.name}
      </p>
      <RemainingParts venue={venue} schedule={schedule} pair={pair} indexes={indexes} />
      {steps && <StepList label="Wallet steps" {...formatSteps(steps, progress?.done)} />}
      {failure && (
        <Notice tone="danger" role="alert">
          {explain(failure)}
        </Notice>
      )}
    </Dialog>
  )
}
