import { isLess, over, parseRatio, ratio, times, toDecimal } from '../../market/ratio.ts'
import { type Draft, MAX_UINT32 } from '../draft.ts'
import type { Findings } from '../findings.ts'
import type { Frame, Size } from '../frame.ts'
import type { Span } from '../reading.ts'

/** Works out the schedule's third figure and makes the draft's amount the total. `slice` is one part of `size`. */
export function resolveSchedule(found: Findings, frame: Frame, [size, slice]: Size[]): void {
  const { draft } = found
  const { interval, repeats, hasSlice } = frame.schedule
  if (slice) countSlices(found, slice)
  completeTimes(found, interval ?? frame)
  if (interval && !draft.parts && !draft.durationSeconds) found.warn('open_ended.noEnd', interval)
  else if (repeats && !draft.intervalSeconds && draft.parts) found.warn('ambiguous.noInterval', repeats)

  if (!size || slice || !draft.amount) return
  const scope = hasSlice ? 'part' : size.scope
  if (scope === 'unclear') found.warn('ambiguous.totalOrPart', size)
  if (scope !== 'part') return
  if (!draft.parts) {
    // With no count of parts there is no total, and one part must not stand in for it.
    dropAmount(draft)
    if (!interval) found.warn('open_ended.onePart', size)
    return
  }
  draft.amount = toDecimal(times(parseRatio(draft.amount), ratio(BigInt(draft.parts))), 96)
  if (draft.amountUnit === 'percent' && isLess(ratio(100n), parseRatio(draft.amount))) {
    found.warn('bad_amount.partsOverBalance', size, { percent: draft.amount })
    dropAmount(draft)
  }
}

export function dropAmount(draft: Draft): void {
  draft.amount = draft.amountUnit = draft.amountSide = undefined
}

function countSlices(found: Findings, slice: Size): void {
  const { draft } = found
  const size = found.accept(slice)
  if (!draft.amount || !size) return
  const { numerator, denominator } = over(parseRatio(draft.amount), parseRatio(size))
  const parts = Number(numerator / denominator)
  if (numerator % denominator === 0n && parts <= MAX_UINT32 && parts === (draft.parts ?? parts)) draft.parts = parts
  else found.warn('ambiguous.unevenParts', slice)
}

function completeTimes(found: Findings, span: Span): void {
  const { draft } = found
  const { parts, intervalSeconds: interval, durationSeconds: duration } = draft
  if (parts && interval) draft.durationSeconds ??= parts * interval
  else if (duration && interval && duration >= interval) draft.parts = Math.floor(duration / interval)
  else if (duration && parts && duration >= parts) draft.intervalSeconds = Math.floor(duration / parts)

  const isEven = !duration || (interval ? (draft.parts ?? 0) * interval === duration : duration >= (parts ?? 0))
  if (!isEven) found.warn('ambiguous.unevenTimes', span, { parts: String(draft.parts ?? 0) })
  if ((draft.durationSeconds ?? 0) > MAX_UINT32) {
    found.warn('bad_amount.longSchedule', span)
    draft.durationSeconds = undefined
  }
}
