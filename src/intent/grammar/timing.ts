import type { Span } from '../reading.ts'
import { is, recast, type Term } from '../words/term.ts'
import { type Captures, pattern } from './pattern.ts'
import type { Phrase, Sentence } from './sentence.ts'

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
  /** The size of one part and its token, where the sentence marks it as such. */
  slice?: { size: Term; token?: Term }
}

const MAX_WHOLE = 2 ** 32 - 1
const FIELDS = {
  expirySeconds: 'expiry',
  intervalSeconds: 'interval',
  durationSeconds: 'duration',
  parts: 'parts',
} as const
const TIME = 'next? period|unit:time'
const SIZE = 'number|usd|percent:size worth|of? token?:token'

const EXPIRY = [
  'with? pronoun? order? expiry for|in|of|within|to? next? period:time',
  'with|in? period:time expiry',
].map(pattern)
const INTERVAL = [
  `every ${TIME}`,
  `with|at|in? apart of? every? period:time`,
  `with|at|in? period:time apart`,
  "on? frequency:time 'basis?",
  "'once period:time",
].map(pattern)
const A_DAY = pattern('period:time')
const OVER = pattern(`with? over of? ${TIME} 'period|'window?`)
const PARTS = pattern('in|to|over|with|for?:lead number:count parts|times:noun')
const TIMED_PARTS = pattern('in|to|over|with|for?:lead number:count frequency|period:time parts')
const TIMES_PER = pattern("number?:count times|'twice:word every?:every period|unit|frequency:time")
const PARTS_LABEL = pattern('with? parts number:count')
const SLICES = [
  `in|to|with? parts of ${SIZE} perPart?`,
  'in|to|with usd|percent:size parts',
  'in|to|with number|usd:size token:token parts',
  `${SIZE} perPart`,
].map(pattern)
const PARTS_OF = pattern(`number frequency? parts of ${SIZE}`)
const OF_PARTS = pattern('number frequency? parts:noun of:of')
const EACH_PART_LASTS = pattern('of? period:time each')
const LOOSE_TIME = pattern(`for|in|within:lead ${TIME}`)
const TWAP = pattern('with|in? twap|split:word order?')
const TOTAL = pattern('total of?')

/** Reads the expiry and the schedule. `for 3 days` is left for `readLooseTime`, as it can be either. */
export function readTiming(sentence: Sentence): Wording {
  const wording: Wording = {}
  for (const steps of EXPIRY) sentence.take(steps, ({ time }) => stateWhole(sentence, 'expirySeconds', time))
  readPartsAndInterval(sentence, wording)
  sentence.take(OVER, ({ time }, phrase) => {
    wording.over = phrase
    stateWhole(sentence, 'durationSeconds', time)
  })
  const { draft } = sentence
  if (wording.interval || wording.over || draft.parts || sentence.has('twap')) draft.type = 'twap'
  readSlice(sentence, wording)
  if (draft.type !== 'twap') return wording

  sentence.take(TWAP, ({ word }, phrase) => {
    wording.isShared ||= is(word, 'split') && word?.text !== 'twap'
    // As the sentence's first verb, it also gives the direction.
    return !is(word, 'verb', 'weakVerb') || sentence.hasBefore(phrase, 'verb')
  })
  sentence.take(TOTAL, (_, phrase) => {
    wording.total = phrase
  })
  return wording
}

function readPartsAndInterval(sentence: Sentence, wording: Wording): void {
  sentence.look(PARTS_OF, ({ size, token }) => {
    if (size) wording.slice = { size, token }
  })
  // `buys of ETH` and `orders of 200 USDC` go on naming the trade; `of` measures nothing here.
  sentence.look(OF_PARTS, ({ noun, of }) => {
    if (of)
      sentence.replace(
        of,
        recast(of, of, /^(buys|purchases)$/.test(noun?.text ?? '') && !wording.slice ? 'to' : 'pause'),
      )
  })
  sentence.take(TIMES_PER, ({ count, word, every, time }, phrase) => {
    const times = word?.text === 'twice' ? !count && 2 : count && Number(sentence.valueOf(count))
    const isRate = time && (word?.text === 'twice' || is(time, 'article') || /^(per|\/)$/.test(every?.text ?? ''))
    if (!times || !isRate) return false
    wording.interval = phrase
    const seconds = time.roles.get('unit') ?? time.roles.get('frequency') ?? time.roles.get('period')
    return stateWhole(sentence, 'intervalSeconds', recast(time, time, 'period', String(Number(seconds) / times)))
  })
  sentence.take(TIMED_PARTS, ({ lead, count, time }, phrase) => {
    wording.isShared = is(lead, 'in', 'to', 'over')
    wording.interval = phrase
    stateWhole(sentence, 'parts', count)
    stateWhole(sentence, 'intervalSeconds', time)
  })
  sentence.take(PARTS, ({ lead, count, noun }, phrase) => {
    if (is(noun, 'times')) wording.repeats = phrase
    else wording.isShared = is(lead, 'in', 'to', 'over')
    // `3 times daily` and `2x` may be a count, a rate or leverage.
    if (is(noun, 'times') && is(phrase.after, 'frequency', 'every') && !sentence.hasBefore(phrase, 'pause')) {
      sentence.warn('ambiguous', phrase, `Is ${sentence.quote(phrase)} the number of parts? Say “every … for …”.`)
    }
    return stateWhole(sentence, 'parts', count)
  })
  sentence.take(PARTS_LABEL, ({ count }, { after }) => !is(after, 'token') && stateWhole(sentence, 'parts', count))
  const readInterval = ({ time }: Captures, phrase: Phrase) => {
    wording.interval = phrase
    stateWhole(sentence, 'intervalSeconds', time)
  }
  for (const steps of INTERVAL) sentence.take(steps, readInterval)
  if (sentence.draft.parts)
    sentence.take(
      EACH_PART_LASTS,
      (captures, phrase) => !sentence.hasBefore(phrase, 'over') && readInterval(captures, phrase),
    )
  sentence.take(
    A_DAY,
    (captures, phrase) =>
      is(captures.time, 'article') && is(phrase.before, 'token', 'usd', 'number') && readInterval(captures, phrase),
  )
}

/** The slice's own words stay in the sentence, to be read as an amount like any other. */
function readSlice(sentence: Sentence, wording: Wording): void {
  for (const steps of SLICES) {
    sentence.look(steps, ({ size, token }, phrase) => {
      const marksSlice = sentence.terms.filter(
        (term) => term.start >= phrase.start && term.end <= phrase.end && term !== size && term !== token,
      )
      // `at 3000 USDC each` is a price.
      const mayBePrice =
        marksSlice.every((term) => is(term, 'each', 'of', 'worth')) &&
        (sentence.draft.type !== 'twap' || is(phrase.before, 'at', 'for', 'bound', 'price'))
      if (!size || mayBePrice) return
      wording.slice = { size, token }
      sentence.draft.type = 'twap'
      sentence.terms = sentence.terms.filter((term) => !marksSlice.includes(term))
    })
  }
}

/** `for 3 days` is how long a schedule runs, or how long a limit order stays open. */
export function readLooseTime(sentence: Sentence, wording: Wording): void {
  const { draft } = sentence
  sentence.take(LOOSE_TIME, ({ lead, time }, phrase) => {
    if (draft.type === 'twap' && (!is(lead, 'in') || !wording.interval)) {
      if (is(lead, 'for')) wording.repeats = phrase
      else wording.over = phrase
      stateWhole(sentence, 'durationSeconds', time)
    } else if (is(lead, 'within') || (is(lead, 'for') && draft.type === 'limit')) {
      stateWhole(sentence, 'expirySeconds', time)
    } else {
      sentence.warn(
        'unsupported_condition',
        phrase,
        `An order cannot wait for a time. If ${sentence.quote(phrase)} is its deadline, say “expires in”.`,
      )
    }
  })
}

function stateWhole(sentence: Sentence, field: keyof typeof FIELDS, term: Term | undefined): void {
  const stated = term && (term.roles.get('unit') ?? term.roles.get('frequency') ?? sentence.valueOf(term))
  if (!term || !stated) return
  const value = Number(stated)
  if (Number.isInteger(value) && value <= MAX_WHOLE) sentence.state(field, value, FIELDS[field], term)
  else
    sentence.warn(
      'bad_amount',
      term,
      `${sentence.quote(term)} is not a usable ${field === 'parts' ? 'number of parts' : 'time'}.`,
    )
}
