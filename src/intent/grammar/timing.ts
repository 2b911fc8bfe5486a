import type { Span } from '../reading.ts'
import { Role } from '../words/role.ts'
import { is, recast, type Term } from '../words/term.ts'
import { readPartsAndInterval, readSlice, TIME } from './parts.ts'
import { pattern } from './pattern.ts'
import type { Sentence } from './sentence.ts'
import { stateWhole } from './whole-fields.ts'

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
  /** The size of one part and its token, where the sentence marks it as such. */
  slice?: { size: Term; token?: Term }
}

const EXPIRY = [
  "'keep|'leave pronoun? order? expiry|for period:time",
  "'cancel|expiry pronoun? order? when pronoun? order? not unfilled in|within|'after period:time",
  "when pronoun? order? not unfilled in|within|'after period:time pause? 'cancel|expiry pronoun? order?",
  "with|'keep? pronoun? order? expiry for|in|of|within|to? next? period:time",
  'expiry next unit:time',
  'with|in? period:time expiry',
].map(pattern)
const IF_UNFILLED = pattern("when pronoun? order? not? 'unfilled|'unexecuted|'unmatched|unfilled:state")
const TOTAL_TIME = pattern('period:time total')
const BARE_TIME = pattern('period:time')
const OVER = pattern(`with? over:word of? ${TIME} 'period|'window|'timeframe|'span?`)
const LOOSE_TIME = pattern(`for|in|within:lead ${TIME} 'window|'running|'straight?`)
const TWAP = pattern('with|in? twap|split:word order?')
const UNTIL_TOTAL = pattern("'until|'till:word weakVerb? past:verb number|usd")
const UNTIL_GONE = pattern("'until|'till:word all? number|usd token? usedUp|past:verb")
const USES_UP = pattern("'until|'till pronoun? all? usedUp")
const TOTAL_OF_TIME = pattern('total:total period|over')
const TIME_IN_TOTAL = pattern('for period total:total')
const STOP_AFTER = pattern("'stop|'stopping|'end|'ending:word 'after:after number|period")
const TIMED_PLAN = pattern('period:time twap')
const TOTAL = pattern('total of?')

/** Reads the expiry and the schedule. `for 3 days` is left for `readLooseTime`, as it can be either. */
export function readTiming(sentence: Sentence): Wording {
  const wording: Wording = {}
  if (!sentence.has(Role.period, Role.unit, Role.frequency, Role.parts, Role.times, Role.twap, Role.perPart))
    return wording
  settleEnd(sentence)
  for (const steps of EXPIRY) sentence.take(steps, ({ time }) => stateWhole(sentence, 'expirySeconds', time))
  // After an expiry, `if unfilled` goes without saying.
  if (sentence.draft.expirySeconds)
    sentence.take(
      IF_UNFILLED,
      ({ state }, phrase) => !is(state, Role.unfilled) || /not|n.t/i.test(sentence.raw(phrase)),
    )
  readPartsAndInterval(sentence, wording)
  // `100 LINK a week until I have sold 500` gives the total.
  sentence.look(UNTIL_TOTAL, ({ word, verb }) => {
    if (!wording.interval || !word || !verb || !/^(sold|spent|swapped|converted)$/.test(verb.text)) return
    sentence.terms = sentence.terms.filter((term) => term.start <= word.start || term.start > verb.start)
    sentence.replace(word, recast(word, verb, Role.total))
  })
  sentence.look(UNTIL_GONE, ({ word, verb }) => {
    if (!wording.interval) return
    sentence.recast(word, Role.total)
    sentence.drop(verb)
  })
  sentence.take(OVER, ({ word, time }, phrase) => {
    // `every day during 20 days` repeats, as `for` does.
    wording[word?.text === 'during' && wording.interval ? 'repeats' : 'over'] = phrase
    stateWhole(sentence, 'durationSeconds', time)
  })
  sentence.take(
    TOTAL_TIME,
    ({ time }, { before }) => is(before, Role.pause) && stateWhole(sentence, 'durationSeconds', time),
  )
  // `a 30-day TWAP`.
  sentence.look(TIMED_PLAN, ({ time }, { before }) => {
    if (!time || is(time, Role.article) || is(before, Role.for, Role.in, Role.within) || sentence.draft.durationSeconds)
      return
    if (!/^(twap|dca)$/.test(sentence.terms[sentence.terms.indexOf(time) + 1]?.text ?? '')) return
    stateWhole(sentence, 'durationSeconds', time)
    wording.over = time
    sentence.drop(time)
  })
  const { draft } = sentence
  if (wording.interval || draft.durationSeconds || wording.over || draft.parts || sentence.has(Role.twap))
    draft.type = 'twap'
  readSlice(sentence, wording)
  if (draft.type !== 'twap') return wording

  sentence.take(TWAP, ({ word }, phrase) => {
    wording.isShared ||= is(word, Role.split) && word?.text !== 'twap'
    // As the sentence's first verb, it also gives the direction.
    return !is(word, Role.verb, Role.weakVerb) || sentence.hasBefore(phrase, Role.verb)
  })
  sentence.take(USES_UP, () => {
    wording.usesUp = true
  })
  sentence.take(TOTAL, (_, phrase) => {
    wording.total = phrase
  })
  return wording
}

/** In `for a total of 8 weeks`, it is the time that is a total and not the amount. */
function settleEnd(sentence: Sentence): void {
  sentence.look(TOTAL_OF_TIME, ({ total }, { before }) => {
    if (is(before, Role.for, Role.over, Role.in) || sentence.has(Role.over)) sentence.drop(total)
    else sentence.recast(total, Role.for)
  })
  // `stop after 6 orders` is `for 6 orders`.
  sentence.look(STOP_AFTER, ({ word, after }) => {
    if (!sentence.has(Role.every, Role.frequency) && !sentence.terms.some((term) => is(term, Role.article))) return
    sentence.drop(word)
    sentence.recast(after, Role.for)
  })
  sentence.look(
    TIME_IN_TOTAL,
    ({ total }, { after }) => !is(after, Role.number, Role.usd, Role.percent, Role.of) && sentence.drop(total),
  )
}

/** `for 3 days` is how long a schedule runs, or how long a limit order stays open. */
export function readLooseTime(sentence: Sentence, wording: Wording): void {
  const { draft } = sentence
  sentence.take(LOOSE_TIME, ({ lead, time }, phrase) => {
    if (draft.type === 'twap' && (!is(lead, Role.in) || !wording.interval)) {
      if (is(lead, Role.for)) wording.repeats = phrase
      else wording.over = phrase
      stateWhole(sentence, 'durationSeconds', time)
    } else if (is(lead, Role.within) || (is(lead, Role.for) && draft.type === 'limit')) {
      stateWhole(sentence, 'expirySeconds', time)
    } else {
      sentence.warn(
        'unsupported_condition',
        phrase,
        `An order cannot wait for a time. If ${sentence.quote(phrase)} is its deadline, say “expires in”. For a schedule, add, say, “every day”.`,
      )
    }
  })
  // `20 DAI daily into ETH, 3 weeks`.
  const { interval } = wording
  if (interval && !draft.parts && !draft.durationSeconds) {
    sentence.take(BARE_TIME, ({ time }, phrase) => {
      const isSetApart =
        is(phrase.before, Role.pause) || !sentence.raw({ start: interval.end, end: phrase.start }).trim()
      if (!isSetApart || (phrase.after && !is(phrase.after, Role.pause))) return false
      // After both tokens, the interval may as well be sharing the amount out.
      if (sentence.terms.some((term) => is(term, Role.token) && term.start > interval.start)) wording.repeats = phrase
      else if (!/dca/i.test(sentence.text)) wording.count = phrase
      return stateWhole(sentence, 'durationSeconds', time)
    })
  }
  // In `TWAP 10 ETH, 16 parts, 4h`, hours are the whole. `30m` or `1 day` could be each part.
  if (draft.parts && !interval && !draft.durationSeconds && /twap/i.test(sentence.text)) {
    sentence.take(BARE_TIME, ({ time }) => {
      const isLong = !!time && Number(time.roles.get(Role.period)) > 3600 && !/^(1|one|an?)…?$/.test(time.text)
      return isLong && stateWhole(sentence, 'durationSeconds', time)
    })
  }
  // In `TWAP 10 ETH to USDC, 3h`, nothing else could be timed.
  if (draft.type === 'twap' && !draft.parts && !draft.durationSeconds && !draft.intervalSeconds && !wording.slice)
    sentence.take(BARE_TIME, ({ time }) => !is(time, Role.article) && stateWhole(sentence, 'durationSeconds', time))
}
