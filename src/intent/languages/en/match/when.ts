import { findNextTime } from '../../../calendar.ts'
import { MAX_UINT32 } from '../../../draft.ts'
import { fits } from '../../../engine/pattern.ts'
import type { Phrase, Sentence } from '../../../engine/sentence.ts'
import type { Term } from '../../../engine/term.ts'
import type { ReadOptions, Span } from '../../../reading.ts'
import { parseMoment } from '../lex/moments.ts'

/** These are filler by the time that the rules run, so the text is asked. */
const SAYS_START = /\b(start|starts|begin|begins|beginning)\s+$/i
const SAYS_LATER = /^\s+from\s+(now|today)\b/i
/** All that a clause may hold beside a time, if it has nothing of the order. Else the time is of something else. */
const ABOUT_THE_ORDER =
  /^(\W|\b(and|then|but|please|pls|only|do|run|execute|place|send|submit|schedule|it|this|that|the|order|swap|trade|for|me|thanks|thx|ty|sharp|exactly|hey|hi|gm|ok|first|one|buy|with|from|now|start|begin|not)\b)*$/i

/** Reads a later start that is said outright: `starting in 2 hours`, `90 minutes from now`. */
export function matchDelay(sentence: Sentence): void {
  if (!sentence.has('period')) return
  const { text } = sentence
  sentence.take(
    "'starting|'wait|'wait_for|'delay|'delayed pronoun? 'in|'after|'for|'by? period:time and?",
    ({ time }, phrase) => stateDelay(sentence, time, phrase),
  )
  sentence.take("'in|'after|'for?:lead period:time 'later?:later", ({ lead, time, later }, phrase) => {
    const isLater = !!later || SAYS_LATER.test(text.slice(phrase.end))
    const isStart = lead && SAYS_START.test(text.slice(0, phrase.start))
    const isLength = fits(lead, "'for") && sentence.has('every|frequency|twap|limit|at')
    if (!(isLater || isStart) || isLength || fits(phrase.before, 'expiry|over|every|next|within|unfilled')) return false
    return stateDelay(sentence, time, phrase)
  })
}

/** Returns false, for the words to be reported, where they may time something other than the order. */
export function stateDelay(sentence: Sentence, time: Term | undefined, phrase: Phrase): boolean {
  if (!time || !isOfOrder(sentence, phrase)) return false
  const seconds = Number(sentence.getValue(time))
  if (seconds > MAX_UINT32 || !Number.isInteger(seconds)) sentence.warn('bad_amount.time', time)
  else sentence.state('startsInSeconds', seconds, { type: 'startsIn', span: time })
  return true
}

/** Reads a start or a deadline by the calendar. It runs once the order's type is known. */
export function matchMoments(sentence: Sentence, options: ReadOptions): void {
  if (!sentence.has('moment')) return
  const { draft } = sentence
  sentence.take('moment:said', ({ said }, phrase) => {
    const moment = parseMoment(sentence.raw(phrase), said?.text === '<deadline>')
    const field = moment.isDeadline ? 'expiresAt' : 'startsAt'
    const time = findNextTime(moment, options)
    if (!isOfOrder(sentence, phrase)) return false
    if (moment.isDeadline && draft.type === 'twap') sentence.warn('unsupported_condition.scheduleEnd', phrase)
    else if (moment.isVague) sentence.warn('unsupported_condition.clockTime', phrase)
    else if (!time || time > MAX_UINT32) sentence.warn('unsupported_condition.pastTime', phrase)
    else if (moment.isDeadline ? draft.expirySeconds : draft.startsInSeconds)
      sentence.warn('ambiguous.disagrees', phrase)
    else sentence.state(field, time, { type: field, span: phrase })
    return true
  })
}

/** Not so in `I have a call at 3pm, sell 1 ETH` or `if it drops before Friday`. */
function isOfOrder({ text, terms }: Sentence, { start, end }: Span): boolean {
  const marks = terms.filter((term) => fits(term, 'pause|and'))
  const from = marks.findLast((mark) => mark.end <= start)?.end ?? 0
  const to = marks.find((mark) => mark.start >= end)?.start ?? text.length
  const others = terms.filter(
    (term) => term.start >= from && term.end <= to && (term.end <= start || term.start >= end),
  )
  if (others.some((term) => fits(term, 'when|past|not') || (fits(term, 'trigger') && !fits(term, 'moment'))))
    return false
  if (others.some((term) => fits(term, 'verb|weakVerb') && !fits(term, '.have'))) return true
  const rest = text.slice(from, start) + text.slice(end, to)
  return ABOUT_THE_ORDER.test(rest) || (/\d/.test(rest) && !others.some((term) => fits(term, 'unknown|.have|subject')))
}
