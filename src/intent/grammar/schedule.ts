import { isLess, over, ratio, ratioOf, times, toDecimal } from '../../market/ratio.ts'
import type { Span } from '../reading.ts'
import { Role } from '../words/role.ts'
import { is, type Term } from '../words/term.ts'
import type { Sentence } from './sentence.ts'
import type { Wording } from './timing.ts'

const PACED = /\b(gradually|slowly|little|bit|intervals|by\s+(buy|sell)ing|one\s+(per|every|each))\b/i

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
    draft.amount = toDecimal(times(ratioOf(draft.amount), ratio(BigInt(draft.parts))), 96)
    if (draft.amountUnit === 'percent' && isLess(ratio(100n), ratioOf(draft.amount))) {
      sentence.warn('bad_amount', size, `Those parts add up to ${draft.amount}% of your balance.`)
      draft.amount = draft.amountUnit = draft.amountSide = undefined
    }
  } else if (isPerPart && !wording.interval) {
    sentence.warn('open_ended', size, `${sentence.quote(size)} is one part. Add how many parts, or the total.`)
  }
}

/** Undefined where the wording points both ways. */
function amountIsPerPart(
  sentence: Sentence,
  { interval, over, isShared, repeats, total, count }: Wording,
  size: Term,
): boolean | undefined {
  // `$50 of ETH a week` is one part, whatever else is said.
  const isRate = interval && /^(an?|per)\s+\p{L}+$/iu.test(sentence.raw(interval)) && size.end < interval.start
  if (isRate && !total && followsTrade(sentence, interval)) return true
  // `$10 of ETH daily in equal amounts for 5 days`.
  const isRepeatedEvenly =
    interval && repeats && followsTrade(sentence, interval) && /^\s+in\s+e/i.test(sentence.text.slice(interval.end))
  if (total || isShared) return isRepeatedEvenly && !total ? undefined : false
  if (!interval) return over && repeats ? undefined : false
  // `daily for 30 days with 3000 USDC` and `with 3000 USDC, buy daily` may name the funds for it all.
  const beforeAmount = sentence.text.slice(repeats && repeats.end <= size.start ? repeats.end : 0, size.start)
  if (repeats && /^\W*with\s+$/i.test(beforeAmount)) return undefined
  // In `sell 10 ETH gradually, every hour` and `…, one per day`, the amount may be what is used up.
  const isMultiplied = repeats && repeats.start < interval.start
  if (
    !over &&
    !isMultiplied &&
    (!followsTrade(sentence, interval) || /^at\s/i.test(sentence.raw(interval))) &&
    PACED.test(sentence.text)
  )
    return undefined
  // `one buy a week` gives a pace, and does not say of how much.
  if (!over && /^(one|1|an?)\s+(?!every|each|per)\w+\s+(an?|every|each|per)\s/i.test(sentence.raw(interval)))
    return undefined
  // `10 ETH over 5 days, daily` shares the amount out; `10 ETH daily over 5 days` may repeat it.
  if (over && interval.start > over.start && (over.start > size.start || !followsTrade(sentence, interval)))
    return false
  if (over) {
    // `sell 2 ETH every hour over the next day` repeats it too, if nothing sets the amount apart from the interval.
    const { text, terms } = sentence
    const followsToken = terms.some(
      (term) => is(term, Role.token) && /^\s+every\b[^,]*\bnext\b/i.test(text.slice(term.end)),
    )
    // So does `over 5 days, buy $10 of ETH every day`.
    const isPace = (followsToken || over.start < size.start) && !/dca|twap|gradual|slowly/i.test(text)
    return isPace || /^(per\s|an?\s|\/)/i.test(sentence.raw(interval)) || undefined
  }
  if (sentence.terms.some((term) => term.text === 'twap')) {
    // A TWAP's amount is its total, but `1500 OP every hour` reads as one part.
    const [size, token] = sentence.terms.filter((term) => term.end <= interval.start).slice(-2)
    return repeats || (is(size, Role.number, Role.usd) && is(token, Role.token)) ? undefined : false
  }
  if (count && count.start > interval.start && followsTrade(sentence, interval)) return true
  return repeats || !sentence.draft.parts ? true : undefined
}

/** `200 USDC into ETH every week`, and not `200 USDC into ETH, every week`. */
function followsTrade(sentence: Sentence, interval: Span): boolean {
  const last = sentence.terms.findLast((term) => term.end <= interval.start)
  return is(last, Role.token, Role.usd) && !sentence.raw({ start: last?.end ?? 0, end: interval.start }).trim()
}

function countSlices(sentence: Sentence, slice: Term): void {
  const { draft } = sentence
  const size = sentence.valueOf(slice)
  if (!draft.amount || !size) return
  const { numerator, denominator } = over(ratioOf(draft.amount), ratioOf(size))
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
