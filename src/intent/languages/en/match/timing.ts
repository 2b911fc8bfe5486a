import { fits } from '../../../engine/pattern.ts'
import type { Sentence } from '../../../engine/sentence.ts'
import { recast } from '../../../engine/term.ts'
import type { Price } from '../../../frame.ts'
import { matchPartsAndInterval, matchSlice, stateWhole, TIME } from './parts.ts'
import type { Wording } from './scope.ts'
import { stateDelay } from './when.ts'

const EXPIRY = [
  "'keep|'leave pronoun? order? expiry|for period:time",
  "'cancel|expiry pronoun? order? when pronoun? order? not unfilled in|within|'after period:time",
  "when pronoun? order? not unfilled in|within|'after period:time pause? 'cancel|expiry pronoun? order?",
  "with|'keep? pronoun? order? expiry for|in|of|within|to? next? period:time",
  'expiry next unit:time',
  'with|in? period:time expiry',
]

/** Reads the expiry and the schedule. `for 3 days` is left for `matchLooseTime`, as it can be either. */
export function matchTiming(sentence: Sentence): Wording {
  const wording: Wording = {}
  if (!sentence.has('period|unit|frequency|parts|times|twap|perPart')) return wording
  settleEnd(sentence)
  for (const pattern of EXPIRY) sentence.take(pattern, ({ time }) => stateWhole(sentence, 'expirySeconds', time))
  // After an expiry, `if unfilled` goes without saying.
  if (sentence.draft.expirySeconds)
    sentence.take(
      "when pronoun? order? not? 'unfilled|'unexecuted|'unmatched|unfilled:state",
      ({ state }, phrase) => !fits(state, 'unfilled') || /not|n.t/i.test(sentence.raw(phrase)),
    )
  matchPartsAndInterval(sentence, wording)
  // `100 LINK a week until I have sold 500` gives the total.
  sentence.look("'until|'till:word weakVerb? past:verb number|usd", ({ word, verb }) => {
    if (!wording.interval || !word || !verb || !fits(verb, "'sold|'spent|'swapped|'converted")) return
    sentence.terms = sentence.terms.filter((term) => term.start <= word.start || term.start > verb.start)
    sentence.terms[sentence.terms.indexOf(word)] = recast({ ...word, end: verb.end }, 'total')
  })
  sentence.look("'until|'till:word all? number|usd token? usedUp|past:verb", ({ word, verb }) => {
    if (!wording.interval) return
    sentence.recast(word, 'total')
    sentence.drop(verb)
  })
  sentence.take(`with? over:word of? ${TIME} 'period|'window|'timeframe|'span?`, ({ word, time }, phrase) => {
    // `every day during 20 days` repeats, as `for` does.
    wording[word?.text === 'during' && wording.interval ? 'repeats' : 'over'] = phrase
    stateWhole(sentence, 'durationSeconds', time)
  })
  sentence.take('pause { period:time total }', ({ time }) => stateWhole(sentence, 'durationSeconds', time))
  // `a 30-day TWAP`.
  sentence.look("!for|in|within { period:time 'twap|'dca }", ({ time }) => {
    if (fits(time, 'article') || sentence.draft.durationSeconds) return
    stateWhole(sentence, 'durationSeconds', time)
    wording.over = time
    sentence.drop(time)
  })
  const { draft } = sentence
  if (wording.interval || draft.durationSeconds || wording.over || draft.parts || sentence.has('twap'))
    draft.type = 'twap'
  matchSlice(sentence, wording)
  if (draft.type !== 'twap') return wording

  sentence.take('with|in? twap|split:word order?', ({ word }, phrase) => {
    wording.isShared ||= fits(word, 'split') && word?.text !== 'twap'
    // As the sentence's first verb, it also gives the direction.
    return !fits(word, 'verb|weakVerb') || sentence.hasBefore(phrase, 'verb')
  })
  sentence.take("'until|'till pronoun? all? usedUp", () => {
    wording.usesUp = true
  })
  sentence.take('total of?', (_, phrase) => {
    wording.total = phrase
  })
  return wording
}

/** In `for a total of 8 weeks`, it is the time that is a total and not the amount. */
function settleEnd(sentence: Sentence): void {
  sentence.look('total:total period|over', ({ total }, { before }) => {
    if (fits(before, 'for|over|in') || sentence.has('over')) sentence.drop(total)
    else sentence.recast(total, 'for')
  })
  // `stop after 6 orders` is `for 6 orders`.
  sentence.look("'stop|'stopping|'end|'ending:word 'after:after number|period", ({ word, after }) => {
    if (!sentence.has('every|frequency|article')) return
    sentence.drop(word)
    sentence.recast(after, 'for')
  })
  sentence.look('{ for period total:total } !number|usd|percent|of', ({ total }) => sentence.drop(total))
}

/** `for 3 days` is how long a schedule runs, or how long a limit order stays open. */
export function matchLooseTime(sentence: Sentence, wording: Wording, price?: Price): void {
  const { draft } = sentence
  // In a schedule it may be the whole, and after `if it hits 4000` the time that the price has to get there.
  if (draft.type !== 'twap' && !price?.isCondition)
    sentence.take("{ 'in|'after period:time } !'window|'running|'straight", ({ time }, phrase) =>
      stateDelay(sentence, time, phrase),
    )
  sentence.take(`for|in|within:lead ${TIME} 'window|'running|'straight?`, ({ lead, time }, phrase) => {
    if (draft.type === 'twap' && (!fits(lead, 'in') || !wording.interval)) {
      if (fits(lead, 'for')) wording.repeats = phrase
      else wording.over = phrase
      stateWhole(sentence, 'durationSeconds', time)
    } else if (fits(lead, 'within') || (fits(lead, 'for') && draft.type === 'limit')) {
      stateWhole(sentence, 'expirySeconds', time)
    } else {
      sentence.warn('unsupported_condition.time', phrase)
    }
  })
  // `20 DAI daily into ETH, 3 weeks`.
  const { interval } = wording
  if (interval && !draft.parts && !draft.durationSeconds) {
    sentence.take('period:time', ({ time }, phrase) => {
      const isSetApart =
        fits(phrase.before, 'pause') || !sentence.raw({ start: interval.end, end: phrase.start }).trim()
      if (!isSetApart || !fits(phrase.after, '$|pause')) return false
      // After both tokens, the interval may as well be sharing the amount out.
      if (sentence.terms.some((term) => fits(term, 'token') && term.start > interval.start)) wording.repeats = phrase
      else if (!/dca/i.test(sentence.text)) wording.count = phrase
      return stateWhole(sentence, 'durationSeconds', time)
    })
  }
  // In `TWAP 10 ETH, 16 parts, 4h`, hours are the whole. `30m` or `1 day` could be each part.
  if (draft.parts && !interval && !draft.durationSeconds && /twap/i.test(sentence.text)) {
    sentence.take('period:time', ({ time }) => {
      const isLong = !!time && Number(time.roles.get('period')) > 3600 && !/^(1|one|an?)…?$/.test(time.text)
      return isLong && stateWhole(sentence, 'durationSeconds', time)
    })
  }
  // In `TWAP 10 ETH to USDC, 3h`, nothing else could be timed.
  if (draft.type === 'twap' && !draft.parts && !draft.durationSeconds && !draft.intervalSeconds && !wording.slice)
    sentence.take('period:time', ({ time }) => !fits(time, 'article') && stateWhole(sentence, 'durationSeconds', time))
}
