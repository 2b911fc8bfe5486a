import { fits } from '../../../engine/pattern.ts'
import type { Sentence } from '../../../engine/sentence.ts'
import type { Term } from '../../../engine/term.ts'
import type { Size } from '../../../frame.ts'
import type { Span } from '../../../reading.ts'
import type { Mention } from './mentions.ts'

/** How the schedule was worded, which decides whether the amount is for the whole or for each part. */
export interface Wording {
  interval?: Span
  /** `over 5 days`. */
  over?: Span
  /** `in 5 parts`, or the word `split`. */
  isShared?: boolean
  /** `5 times`, or `for 5 days`. */
  repeats?: Span
  total?: Span
  /** `10 orders`, with nothing to say whether they share the amount or repeat it. */
  count?: Span
  /** `until it runs out`: a stated balance is the total. */
  usesUp?: boolean
  /** The size of one part, where the sentence marks it as such. */
  slice?: Term
}

const PACED = /\b(gradually|slowly|little|bit|intervals|by\s+(buy|sell)ing|one\s+(per|every|each))\b/i

/** Whether a schedule's amount is for the whole or for each part. */
export function findScope(sentence: Sentence, mention: Mention & { size: Term }, wording: Wording): Size['scope'] {
  const { size, asset = size, verb, isObject, isOwned } = mention
  const { interval, slice } = wording
  if (size === slice) return 'slice'
  // What someone has, or has budgeted, is the total, unless it is `100 USDC a day` or `a daily budget of 100 USDC`.
  const isHeld = fits(size, 'number') && (isOwned || /\b(the|all)\s+$/i.test(sentence.text.slice(0, size.start)))
  const isFunds = isHeld || (isObject && fits(verb, ".have|'budget"))
  const isPaced = interval && (sentence.touches(interval, verb ?? size) || sentence.touches(asset, interval))
  const isPart = isPerPart(sentence, { ...wording, isShared: wording.isShared || (isFunds && !isPaced) }, size)
  return isPart === undefined ? 'unclear' : isPart ? 'part' : 'total'
}

/** Undefined where the wording points both ways. */
function isPerPart(sentence: Sentence, wording: Wording, size: Term): boolean | undefined {
  const { interval, over, isShared, repeats, total, count } = wording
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
      (term) => fits(term, 'token') && /^\s+every\b[^,]*\bnext\b/i.test(text.slice(term.end)),
    )
    // So does `over 5 days, buy $10 of ETH every day`.
    const isPace = (followsToken || over.start < size.start) && !/dca|twap|gradual|slowly/i.test(text)
    return isPace || /^(per\s|an?\s|\/)/i.test(sentence.raw(interval)) || undefined
  }
  if (sentence.terms.some((term) => term.text === 'twap')) {
    // A TWAP's amount is its total, but `1500 OP every hour` reads as one part.
    const [size, token] = sentence.terms.filter((term) => term.end <= interval.start).slice(-2)
    return repeats || (fits(size, 'number|usd') && fits(token, 'token')) ? undefined : false
  }
  if (count && count.start > interval.start && followsTrade(sentence, interval)) return true
  const { parts, durationSeconds = 0, intervalSeconds = Infinity } = sentence.draft
  const isCounted = parts || durationSeconds >= intervalSeconds
  return repeats || !isCounted ? true : undefined
}

/** `200 USDC into ETH every week`, and not `200 USDC into ETH, every week`. */
function followsTrade(sentence: Sentence, interval: Span): boolean {
  const last = sentence.terms.findLast((term) => term.end <= interval.start)
  return !!last && fits(last, 'token|usd') && sentence.touches(last, interval)
}
