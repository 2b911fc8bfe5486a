import { Role } from '../words/role.ts'
import { is, recast } from '../words/term.ts'
import { type Captures, pattern } from './pattern.ts'
import type { Phrase, Sentence } from './sentence.ts'
import type { Wording } from './timing.ts'
import { stateWhole } from './whole-fields.ts'

export const TIME = 'next? period|unit:time'
const SIZED_PARTS = /^(clips|chunks|lots|increments|slices|batches|tranches|steps)$/
/** After an interval, these count how often the amount is traded. */
const REPEATS = /^(buys|purchases|sells|sales|rounds)$/
/** Parts of a whole. */
const SHARES = /^(parts|slices|chunks|pieces|portions|splits|tranches|clips|batches|lots)$/
const SIZE = 'number|usd|percent:size worth|of? token?:token'
const INTERVAL = [
  "pause 'one period|frequency:time",
  `'one|'1 parts every? ${TIME}`,
  `every ${TIME} 'one|'1 parts`,
  `every ${TIME}`,
  `with|at|in? apart of? every? period:time`,
  `with|at|in? period:time apart`,
  "on|with|in|at? frequency:time 'basis|'cadence|'fills|'executions|'intervals?",
  "'once period:time",
].map(pattern)
const PARTS = pattern('in|to|over|with|for?:lead total? of? number:count parts|times:noun total?')
const TIMED_PARTS = pattern('in|to|over|with|for?:lead number:count frequency|period:time parts')
const TIMES_PER = pattern("number?:count times|'twice:word every?:every period|unit|frequency:time")
const PARTS_LABEL = pattern("with? parts|'x:noun number:count")
const SLICES = [
  `in|to|with? parts of ${SIZE} perPart?`,
  'in|to|with number|usd|percent:size parts',
  'in|to|with number|usd:size token:token parts',
  `${SIZE} perPart`,
  `pause perPart ${SIZE}`,
].map(pattern)
const PARTS_OF = pattern(`number frequency? parts of ${SIZE}`)
const OF_PARTS = pattern('number frequency? parts:noun of:of')
const EACH_PART_LASTS = pattern('of? period:time each')
const PACE = pattern("at:lead 'rate|'pace|'speed:noun of:of number|usd|percent token? every|period")
const REPEATED = pattern(
  "'repeat|'repeated|'repeating|'waiting|'wait|'pausing:word pronoun? for?:lead number|period times|apart?:noun",
)
const A_DAY = pattern('period:time')

export function readPartsAndInterval(sentence: Sentence, wording: Wording): void {
  // `at a rate of 1 ETH an hour` is no price, unlike `at a rate of 3000 USDC per ETH`.
  sentence.look(PACE, ({ lead, noun, of }, { after }) => {
    if (is(after, Role.token)) return
    sentence.recast(lead, Role.pause)
    sentence.drop(noun, of)
  })
  // `repeat 10 times`, `waiting 10 minutes between each`.
  sentence.look(
    REPEATED,
    ({ word, lead, noun }) => (noun || (lead && word?.text.startsWith('repeat'))) && sentence.drop(word),
  )
  readCount(sentence, wording)
  readIntervals(sentence, wording)
}

function readCount(sentence: Sentence, wording: Wording): void {
  sentence.look(PARTS_OF, ({ size, token }) => {
    if (size) wording.slice = { size, token }
  })
  // `buys of ETH` and `orders of 200 USDC` go on naming the trade; `of` measures nothing here.
  sentence.look(OF_PARTS, ({ noun, of }) => {
    if (of)
      sentence.replace(
        of,
        recast(
          of,
          of,
          /^(buys|purchases)$/.test(noun?.text ?? '') && (!wording.slice || is(wording.slice.size, Role.usd))
            ? Role.to
            : Role.pause,
        ),
      )
  })
  sentence.take(TIMES_PER, ({ count, word, every, time }, phrase) => {
    const times = word?.text === 'twice' ? !count && 2 : count && Number(sentence.valueOf(count))
    const isRate = time && (word?.text === 'twice' || is(time, Role.article) || /^(per|\/)$/.test(every?.text ?? ''))
    if (!times || !isRate) return false
    wording.interval = phrase
    const seconds = time.roles.get(Role.unit) ?? time.roles.get(Role.frequency) ?? time.roles.get(Role.period)
    return stateWhole(sentence, 'intervalSeconds', recast(time, time, Role.period, String(Number(seconds) / times)))
  })
  sentence.take(TIMED_PARTS, ({ lead, count, time }, phrase) => {
    wording.isShared =
      is(lead, Role.in, Role.to, Role.over) || (!!lead && /\sequal\s|^through/i.test(sentence.raw(phrase)))
    wording.interval = phrase
    stateWhole(sentence, 'parts', count)
    stateWhole(sentence, 'intervalSeconds', time)
  })
  sentence.take(PARTS, ({ lead, count, noun }, phrase) => {
    // `one batch a day` is an interval.
    if (
      count?.roles.get(Role.number) === '1' &&
      (is(phrase.after, Role.every, Role.period) || is(phrase.before, Role.period, Role.unit))
    )
      return false
    // `in 1k clips` and `in 0.5 chunks` give a size, and `in 500 lots` may.
    if (count && is(lead ?? phrase.before, Role.in, Role.to) && SIZED_PARTS.test(noun?.text ?? '')) {
      if (/k$|\./i.test(sentence.raw(count))) return false
      if (Number(count.roles.get(Role.number)) >= 100)
        sentence.warn('ambiguous', phrase, `Is ${sentence.quote(count)} the number of parts or the size of each?`)
    }
    const sharesOut = SHARES.test(noun?.text ?? '') && !is(phrase.after, Role.of)
    const countsRepeats = is(lead, Role.for) || (!lead && REPEATS.test(noun?.text ?? ''))
    if (
      (is(noun, Role.times) && !is(lead, Role.in)) ||
      (countsRepeats && sentence.hasBefore(phrase, Role.every, Role.frequency))
    )
      wording.repeats = phrase
    else
      wording.isShared =
        is(lead, Role.in, Role.to, Role.over) || (sharesOut && !sentence.hasBefore(phrase, Role.every, Role.frequency))
    if (!lead && !sharesOut) wording.count = phrase
    // `3 times daily` and `2x` may be a count, a rate or leverage.
    if (
      is(noun, Role.times) &&
      is(phrase.after, Role.frequency, Role.every) &&
      !sentence.hasBefore(phrase, Role.pause)
    ) {
      sentence.warn('ambiguous', phrase, `Is ${sentence.quote(phrase)} the number of parts? Say “every … for …”.`)
    }
    return stateWhole(sentence, 'parts', count)
  })
  sentence.take(PARTS_LABEL, ({ noun, count }, phrase) => {
    if (is(phrase.after, Role.token)) return false
    if (is(noun, Role.times)) wording.repeats = phrase
    return stateWhole(sentence, 'parts', count)
  })
}

function readIntervals(sentence: Sentence, wording: Wording): void {
  const readInterval = ({ time }: Captures, phrase: Phrase) => {
    wording.interval = phrase
    stateWhole(sentence, 'intervalSeconds', time)
  }
  for (const steps of INTERVAL) sentence.take(steps, readInterval)
  if (sentence.draft.parts)
    sentence.take(
      EACH_PART_LASTS,
      (captures, phrase) => !sentence.hasBefore(phrase, Role.over) && readInterval(captures, phrase),
    )
  sentence.take(
    A_DAY,
    (captures, phrase) =>
      is(captures.time, Role.article) &&
      is(phrase.before, Role.token, Role.usd, Role.number) &&
      readInterval(captures, phrase),
  )
}

/** The slice's own words stay in the sentence, to be read as an amount like any other. */
export function readSlice(sentence: Sentence, wording: Wording): void {
  for (const steps of SLICES) {
    sentence.look(steps, ({ size, token }, phrase) => {
      const marksSlice = sentence.terms.filter(
        (term) =>
          term.start >= phrase.start &&
          term.end <= phrase.end &&
          term !== size &&
          term !== token &&
          !is(term, Role.pause),
      )
      // `at 3000 USDC each` is a price.
      const mayBePrice =
        marksSlice.every((term) => is(term, Role.each, Role.of, Role.worth)) &&
        (sentence.draft.type !== 'twap' || is(phrase.before, Role.at, Role.for, Role.bound, Role.price))
      if (!size || mayBePrice) return
      wording.slice = { size, token }
      sentence.draft.type = 'twap'
      sentence.terms = sentence.terms.filter((term) => !marksSlice.includes(term))
    })
  }
}
