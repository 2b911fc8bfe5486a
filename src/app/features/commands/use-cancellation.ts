import { useState } from 'react'
import type { Placement } from '../../../trading/orders/placements.ts'
import {
  type CancelOutcome,
  type CancelStep,
  getUids,
  runCancellation,
} from '../../../trading/orders/plan-cancellation.ts'
import { cancelSchedule } from '../../../trading/twap/cancel.ts'
import type { Signer } from '../../../trading/wallet/wallet.ts'
import { cancelForCertain, cancelSigned } from '../../state/cancelling.ts'
import { refreshOrders } from '../../state/queries/query-client.ts'
import { useVenue } from '../../state/use-venue.ts'
import { useWalletRunner } from '../../state/use-wallet-runner.ts'

/** What was confirmed, which holds still while the lists move on. One with no outcome has not been tried. */
export type CancelReport = { placement: Placement; way: CancelStep['way']; outcome?: CancelOutcome }[]

export function useCancellation() {
  const action = useWalletRunner(useVenue(), { stopsOnClose: true })
  const [run, setRun] = useState<{ steps: CancelStep[]; outcomes: Map<CancelStep, CancelOutcome> }>()

  function onOutcome(step: CancelStep, outcome: CancelOutcome) {
    setRun((last) => last && { ...last, outcomes: new Map(last.outcomes).set(step, outcome) })
  }

  const start = (steps: CancelStep[]) =>
    action.run((signer) => {
      setRun({ steps, outcomes: new Map() })
      return runCancellation(steps, { signal: signer.signal, cancel: (step) => cancelStep(signer, step), onOutcome })
    })

  const report: CancelReport | undefined = run?.steps.flatMap((step) =>
    step.placements.map((placement) => ({ placement, way: step.way, outcome: run.outcomes.get(step) })),
  )
  return { action, report, start, reset: () => setRun(undefined) }
}

/** Each prompt first moves the wallet to its step's network. */
async function cancelStep(connected: Signer, { venue, way, placements }: CancelStep): Promise<void> {
  const signer = { ...connected, venue }
  try {
    if (way === 'signature') return await cancelSigned(signer, getUids(placements))
    for (const { order, schedule } of placements) {
      await (order ? cancelForCertain(signer, order) : cancelSchedule(signer, schedule))
    }
  } finally {
    void refreshOrders(venue.network.id)
  }
}
