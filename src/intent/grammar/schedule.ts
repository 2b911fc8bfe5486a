import { isLess, over, parseRatio, ratio, times, toDecimal } from '../../market/ratio.ts'
import type { Span } from '../reading.ts'
import type { Term } from '../words/term.ts'
import { amountIsPerPart } from './per-part.ts'
import type { Sentence } from './sentence.ts'
import type { Wording } from './timing.ts'

/**
 * Works out the schedule's third figure and makes the draft's amount the total.
 * `sizes` are the amounts stated for one side: none, the total or one part, or both of those.
 */
export function settleSchedule(sentence: Sentence, wording: Wording, sizes: Term[]): void {
  const { draft } = sentence
  const whole = { start: 0, end: sentence.text.length }
  const [size, slice] = sizes
  if (slice) countSlices(sentence, slice)
  completeSchedule(sentence, wording.interval ?? whole)

  if (wording.interval && !draft.parts && !draft.durationSeconds) {
    sentence.warn('open_ended', wording.interval, 'A repeating order needs an end. Add one, such as “for 4 weeks”.')
  } else if (wording.repeats && !draft.intervalSeconds && draft.parts) {
    sentence.warn(
      'ambiguous',
      wording.repeats,
      `${sentence.quote(wording.repeats)}: how far apart? Add, say, “every hour”.`,
    )
  }
  if (wording.over && /\b([1-9]|1[0-2])\s*m$/i.test(sentence.raw(wording.over))) {
    sentence.warn(
      'ambiguous',
      wording.over,
      `Is ${sentence.quote(wording.over)} in minutes or months? Write the word out.`,
    )
  }
  if (!size || slice || !draft.amount) return

  const isPerPart = wording.slice ? true : amountIsPerPart(sentence, wording, size)
  if (isPerPart === undefined) {
    sentence.warn(
      'ambiguous',
      size,
      `Is ${sentence.quote(size)} the total or each part? Add “in total” or “each time”.`,
    )
  } else if (isPerPart && draft.parts) {
    draft.amount = toDecimal(times(parseRatio(draft.amount), ratio(BigInt(draft.parts))), 96)
    if (draft.amountUnit === 'percent' && isLess(ratio(100n), parseRatio(draft.amount))) {
      sentence.warn('bad_amount', size, `Those parts add up to ${draft.amount}% of your balance.`)
      draft.amount = draft.amountUnit = draft.amountSide = undefined
    }
  } else if (isPerPart) {
    // With no count of parts there is no total, and one part must not stand in for it.
    draft.amount = draft.amountUnit = draft.amountSide = undefined
    if (!wording.interval)
      sentence.warn('open_ended', size, `${sentence.quote(size)} is one part. Add how many parts, or the total.`)
  }
}

function countSlices(sentence: Sentence, slice: Term): void {
  const { draft } = sentence
  const size = sentence.valueOf(slice)
  if (!draft.amount || !size) return
  const { numerator, denominator } = over(parseRatio(draft.amount), parseRatio(size))
  const parts = Number(numerator / denominator)
  if (numerator % denominator === 0n && parts < 2 ** 32 && parts === (draft.parts ?? parts)) draft.parts = parts
  else sentence.warn('ambiguous', slice, `Parts of ${sentence.quote(slice)} do not add up to the total.`)
}

function completeSchedule(sentence: Sentence, span: Span): void {
  const { draft } = sentence
  const { parts, intervalSeconds: interval, durationSeconds: duration } = draft
  if (parts && interval) draft.durationSeconds ??= parts * interval
  else if (duration && interval && duration >= interval) draft.parts = Math.floor(duration / interval)
  else if (duration && parts && duration >= parts) draft.intervalSeconds = Math.floor(duration / parts)

  const fits = interval
    ? !duration || (draft.parts ?? 0) * interval === duration
    : !duration || !parts || duration >= parts
  if (!fits)
    sentence.warn(
      'ambiguous',
      span,
      `The times do not divide evenly${draft.parts ? `, so this was read as ${draft.parts} parts` : ''}. Check the schedule.`,
    )
  if ((draft.durationSeconds ?? 0) >= 2 ** 32) {
    sentence.warn('bad_amount', span, 'That schedule is too long.')
    draft.durationSeconds = undefined
  }
}
