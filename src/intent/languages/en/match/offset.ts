import { parseRatio, ratio, times, toDecimal } from '../../../../market/ratio.ts'
import { type Captures, fits } from '../../../engine/pattern.ts'
import type { Sentence } from '../../../engine/sentence.ts'
import { getDecimal, getDirection } from '../../../engine/term.ts'
import type { Direction, Price } from '../../../frame.ts'
import { describeAsset } from './describe.ts'

const SUBJECT = 'when:when price? of? own? token|pronoun?:subject price?'
const LEAD = 'with|at|for? limit? price? of|at?'
const PHRASES = [
  `${SUBJECT} to? moves|reaches?:move 'by|to? 'another? about? bound? percent:size relative?:way orBeyond?`,
  `${SUBJECT} copula? 'up|'down:move 'by? about? percent:size relative?:way orBeyond?`,
  `${SUBJECT} multiple:size 'in? price?`,
  `${SUBJECT} moves|reaches|'does|'do? to? number:size 'x`,
  `${LEAD} about? '+?:plus percent:size relative:way`,
  `${LEAD} '+:plus percent:size`,
  "'on|'after|at|'following '1? percent:size moves:move",
  'at percent:size',
  "at number:size 'x",
  'at|for multiple:size price?',
]
/** `drops 10% in a day` is a speed, and `up 10% from my entry` has another base. */
const QUALIFIED = /^\s*(today|(in|within|over|during)\s+(an?|the|\d)|from\s+(?!here|now|(the\s+)?current))/i

/** Takes the words that put a price some way from the market's: `5% above market`, `if it drops 10%`, `when it doubles`. */
export function matchOffset(sentence: Sentence): Price | undefined {
  if (!sentence.has("percent|multiple|'x") || sentence.has('stop')) return undefined
  let price: Price | undefined
  for (const pattern of PHRASES) {
    sentence.take(pattern, (captures, phrase) => {
      const { size, subject, when } = captures
      const bps = getOffsetBps(captures, sentence.raw(phrase))
      const goesOn =
        fits(phrase.after, 'number|usd|token') &&
        sentence.touches(phrase, phrase.after ?? phrase) &&
        sentence.hasBefore(phrase, 'verb')
      if (!size || bps === undefined || goesOn || QUALIFIED.test(sentence.text.slice(phrase.end))) return false
      if (price) return sentence.warn('several_actions.secondPrice', phrase)
      if (!Number.isInteger(bps) || bps === 0 || bps <= -10_000 || bps > 1e7)
        return sentence.warn('bad_amount.offset', size)
      price = {
        start: phrase.start,
        end: phrase.end,
        value: { start: size.start, end: size.end, unit: 'percent', value: getDecimal(size) },
        offsetBps: bps,
        subject: subject && fits(subject, 'token') ? describeAsset(sentence, subject) : undefined,
        directions: [bps > 0 ? 'up' : 'down'],
        isCondition: !!when,
        isRate: false,
        isStop: false,
      }
      return true
    })
  }
  return price
}

/** Undefined where the words give no direction, or two. */
function getOffsetBps({ size, move, way, plus }: Captures, words: string): number | undefined {
  if (!size) return undefined
  const scale = (factor: bigint) =>
    Number(toDecimal(times(parseRatio(size.roles.get('multiple') ?? getDecimal(size)), ratio(factor)), 80))
  if (!fits(size, 'percent')) return size.flaw ? undefined : scale(10_000n) - 10_000
  const isNegative = size.flaw?.code === 'bad_amount.negative'
  const ways = [
    getDirection(move) ?? (fits(move, "'up|'down") && move?.text),
    way?.roles.get('relative'),
    plus && 'up',
    isNegative && 'down',
  ].filter(Boolean) as Direction[]
  // `falls to 80%` is no fall of 80%.
  const isLevel = !way && /\bto\s/i.test(words)
  // `when I'm up 20%` counts from what was paid, and `if it is up 20%` from the past.
  if (/\b(if|i|im|we|my)\b/i.test(words) && fits(move, "'up|'down")) return undefined
  if (new Set(ways).size !== 1 || isLevel || (size.flaw && !isNegative)) return undefined
  return scale(100n) * (ways[0] === 'up' ? 1 : -1)
}
