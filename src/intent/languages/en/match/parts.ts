import { MAX_UINT32 } from '../../../draft.ts'
import { type Captures, fits } from '../../../engine/pattern.ts'
import type { Phrase, Sentence } from '../../../engine/sentence.ts'
import { recast, type Term } from '../../../engine/term.ts'
import type { Wording } from './scope.ts'

export const TIME = 'next? period|unit:time'
const SIZED_PARTS = "'clips|'chunks|'lots|'increments|'slices|'batches|'tranches|'steps"
/** After an interval, these count how often the amount is traded. */
const REPEATS = "'buys|'purchases|'sells|'sales|'rounds"
/** Parts of a whole. */
const SHARES = "'parts|'slices|'chunks|'pieces|'portions|'splits|'tranches|'clips|'batches|'lots"
const SLICE = 'number|usd|percent:size worth|of? token?:token'
const INTERVAL = [
  "pause 'one period|frequency:time",
  `'one|'1 parts every? ${TIME}`,
  `every ${TIME} 'one|'1 parts`,
  `every ${TIME}`,
  `with|at|in? apart of? every? period:time`,
  `with|at|in? period:time apart`,
  "on|with|in|at? frequency:time 'basis|'cadence|'fills|'executions|'intervals?",
  "'once period:time",
]
const SLICES = [
  `in|to|with? parts of ${SLICE} perPart?`,
  'in|to|with number|usd|percent:size parts',
  'in|to|with number|usd:size token:token parts',
  `${SLICE} perPart`,
  `pause perPart ${SLICE}`,
]

export function matchPartsAndInterval(sentence: Sentence, wording: Wording): void {
  // `at a rate of 1 ETH an hour` is no price, unlike `at a rate of 3000 USDC per ETH`.
  sentence.look(
    "{ at:lead 'rate|'pace|'speed:noun of:of number|usd|percent token? every|period } !token",
    ({ lead, noun, of }) => {
      sentence.recast(lead, 'pause')
      sentence.drop(noun, of)
    },
  )
  // `repeat 10 times`, `waiting 10 minutes between each`.
  sentence.look(
    "'repeat|'repeated|'repeating|'waiting|'wait|'pausing:word pronoun? for?:lead number|period times|apart?:noun",
    ({ word, lead, noun }) => (noun || (lead && word?.text.startsWith('repeat'))) && sentence.drop(word),
  )
  matchCount(sentence, wording)
  matchIntervals(sentence, wording)
}

function matchCount(sentence: Sentence, wording: Wording): void {
  sentence.look(`number frequency? parts of ${SLICE}`, ({ size }) => {
    wording.slice = size
  })
  // `buys of ETH` and `orders of 200 USDC` go on naming the trade; `of` measures nothing here.
  sentence.look('number frequency? parts:noun of:of', ({ noun, of }) => {
    const namesBought = fits(noun, "'buys|'purchases") && (!wording.slice || fits(wording.slice, 'usd'))
    sentence.recast(of, namesBought ? 'to' : 'pause')
  })
  sentence.take(
    "number?:count times|'twice:word every?:every period|unit|frequency:time",
    ({ count, word, every, time }, phrase) => {
      const times = word?.text === 'twice' ? !count && 2 : count && Number(sentence.getValue(count))
      const isRate = time && (word?.text === 'twice' || fits(time, 'article') || fits(every, "'per|'/"))
      if (!times || !isRate) return false
      wording.interval = phrase
      const seconds = time.roles.get('unit') ?? time.roles.get('frequency') ?? time.roles.get('period')
      return stateWhole(sentence, 'intervalSeconds', recast(time, 'period', String(Number(seconds) / times)))
    },
  )
  sentence.take(
    'in|to|over|with|for?:lead number:count frequency|period:time parts',
    ({ lead, count, time }, phrase) => {
      wording.isShared = fits(lead, 'in|to|over') || (!!lead && /\sequal\s|^through/i.test(sentence.raw(phrase)))
      wording.interval = phrase
      stateWhole(sentence, 'parts', count)
      stateWhole(sentence, 'intervalSeconds', time)
    },
  )
  sentence.take(
    'in|to|over|with|for?:lead total? of? number:count parts|times:noun total?',
    ({ lead, count, noun }, phrase) => {
      // `one batch a day` is an interval.
      const isTimed = fits(phrase.after, 'every|period') || fits(phrase.before, 'period|unit')
      if (count?.roles.get('number') === '1' && isTimed) return false
      // `in 1k clips` and `in 0.5 chunks` give a size, and `in 500 lots` may.
      if (count && fits(lead ?? phrase.before, 'in|to') && fits(noun, SIZED_PARTS)) {
        if (/k$|\./i.test(sentence.raw(count))) return false
        if (Number(count.roles.get('number')) >= 100) sentence.warn('ambiguous.countOrSize', phrase, { value: count })
      }
      const sharesOut = fits(noun, SHARES) && !fits(phrase.after, 'of')
      const countsRepeats = fits(lead, 'for') || (!lead && fits(noun, REPEATS))
      const followsInterval = sentence.hasBefore(phrase, 'every|frequency')
      if ((fits(noun, 'times') && !fits(lead, 'in')) || (countsRepeats && followsInterval)) wording.repeats = phrase
      else wording.isShared = fits(lead, 'in|to|over') || (sharesOut && !followsInterval)
      if (!lead && !sharesOut) wording.count = phrase
      // `3 times daily` and `2x` may be a count, a rate or leverage.
      if (fits(noun, 'times') && fits(phrase.after, 'frequency|every') && !sentence.hasBefore(phrase, 'pause')) {
        sentence.warn('ambiguous.timesAsParts', phrase)
      }
      return stateWhole(sentence, 'parts', count)
    },
  )
  sentence.take("{ with? parts|'x:noun number:count } !token", ({ noun, count }, phrase) => {
    if (fits(noun, 'times')) wording.repeats = phrase
    return stateWhole(sentence, 'parts', count)
  })
}

function matchIntervals(sentence: Sentence, wording: Wording): void {
  const matchInterval = ({ time }: Captures, phrase: Phrase) => {
    wording.interval = phrase
    stateWhole(sentence, 'intervalSeconds', time)
  }
  for (const pattern of INTERVAL) sentence.take(pattern, matchInterval)
  if (sentence.draft.parts)
    sentence.take(
      'of? period:time each',
      (captures, phrase) => !sentence.hasBefore(phrase, 'over') && matchInterval(captures, phrase),
    )
  sentence.take(
    'token|usd|number { period:time }',
    (captures, phrase) => fits(captures.time, 'article') && matchInterval(captures, phrase),
  )
}

/** The slice's own words stay in the sentence, to be read as an amount like any other. */
export function matchSlice(sentence: Sentence, wording: Wording): void {
  for (const pattern of SLICES) {
    sentence.look(pattern, ({ size, token }, phrase) => {
      const inPhrase = sentence.terms.filter(({ start, end }) => start >= phrase.start && end <= phrase.end)
      const marksSlice = inPhrase.filter((term) => term !== size && term !== token && !fits(term, 'pause'))
      // `at 3000 USDC each` is a price.
      const mayBePrice =
        marksSlice.every((term) => fits(term, 'each|of|worth')) &&
        (sentence.draft.type !== 'twap' || fits(phrase.before, 'at|for|bound|price'))
      if (!size || mayBePrice) return
      wording.slice = size
      sentence.draft.type = 'twap'
      sentence.drop(...marksSlice)
    })
  }
}

const ENTITY_TYPES = {
  expirySeconds: 'expiry',
  intervalSeconds: 'interval',
  durationSeconds: 'duration',
  parts: 'parts',
} as const

/** Fills a field that is a count or a number of seconds. */
export function stateWhole(sentence: Sentence, field: keyof typeof ENTITY_TYPES, term: Term | undefined): void {
  const stated = term && (term.roles.get('unit') ?? term.roles.get('frequency') ?? sentence.getValue(term))
  if (!term || !stated) return
  const value = Number(stated)
  if (value > MAX_UINT32) sentence.warn('bad_amount.tooLarge', term)
  else if (!Number.isInteger(value)) sentence.warn(field === 'parts' ? 'bad_amount.parts' : 'bad_amount.time', term)
  else sentence.state(field, value, { type: ENTITY_TYPES[field], span: term })
}
