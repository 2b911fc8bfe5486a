import { isCancellable, isSignedByOwner } from '../order/order-state.ts'
import { uidBatches } from '../orderbook/client.ts'
import type { Hex } from '../schemas.ts'
import { hasCode } from '../trade-error.ts'
import { openParts } from '../twap/placed-schedule.ts'
import type { Venue } from '../venue.ts'
import type { Placement } from './placements.ts'

/** One wallet prompt. A signature is free and covers many placements. A transaction costs gas and covers one. */
export interface CancelStep {
  venue: Venue
  way: 'signature' | 'transaction'
  placements: Placement[]
}

export interface CancelOutcome {
  status: 'done' | 'failed' | 'unknown'
  error?: unknown
}

/** Undefined for coins that an unknown contract holds, which cannot be cancelled from here. */
export function getCancelWay({ venue, order, schedule }: Placement): CancelStep['way'] | undefined {
  if (schedule) return schedule.keeper === 'orderbook' ? 'signature' : 'transaction'
  if (!isCancellable(venue, order)) return undefined
  return isSignedByOwner(order) ? 'signature' : 'transaction'
}

/** The orders that can still trade. */
export function getUids(placements: readonly Placement[]): Hex[] {
  return placements.flatMap(({ order, schedule }) => (schedule ? openParts(schedule) : [order]).map(({ uid }) => uid))
}

/** One network after another, as they first appear, so that the wallet switches to each once. What is free goes first. */
export function planCancellation(placements: readonly Placement[]): CancelStep[] {
  return [...new Set(placements.map(({ venue }) => venue))].flatMap((venue) => {
    const by = (way: CancelStep['way']) => placements.filter((one) => one.venue === venue && getCancelWay(one) === way)
    return [
      ...packBatches(by('signature')).map((batch): CancelStep => ({ venue, way: 'signature', placements: batch })),
      ...by('transaction').map((one): CancelStep => ({ venue, way: 'transaction', placements: [one] })),
    ]
  })
}

/** A batch is accepted whole or not at all, so a schedule whose parts share one has one outcome. */
function packBatches(placements: readonly Placement[]): Placement[][] {
  const batches: Placement[][] = []
  for (const placement of placements) {
    const last = batches.at(-1)
    if (last && uidBatches(getUids([...last, placement])).length <= 1) last.push(placement)
    else batches.push([placement])
  }
  return batches
}

interface CancelRun {
  signal: AbortSignal
  cancel(step: CancelStep): Promise<void>
  /** A step is `unknown` from its start, so that it stays so if the run is given up. One never reported was not tried. */
  onOutcome(step: CancelStep, outcome: CancelOutcome): void
}

/** A failure holds back no other step. A refusal in the wallet ends the run, and one to switch ends that network's steps. */
export async function runCancellation(steps: readonly CancelStep[], { signal, cancel, onOutcome }: CancelRun) {
  const outOfReach = new Set<Venue>()
  for (const step of steps) {
    if (signal.aborted) return
    if (outOfReach.has(step.venue)) continue
    onOutcome(step, { status: 'unknown' })
    try {
      await cancel(step)
      onOutcome(step, { status: 'done' })
    } catch (error) {
      if (signal.aborted) return
      onOutcome(step, { status: hasCode(error, 'OutcomeUnknown') ? 'unknown' : 'failed', error })
      if (hasCode(error, 'Declined')) return
      if (hasCode(error, 'WrongNetwork')) outOfReach.add(step.venue)
    }
  }
}
