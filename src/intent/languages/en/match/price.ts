import { type Captures, fits } from '../../../engine/pattern.ts'
import type { Phrase, Sentence } from '../../../engine/sentence.ts'
import { getDirection, getSymbol, type Term } from '../../../engine/term.ts'
import type { Price } from '../../../frame.ts'
import { isStable } from '../../../symbols.ts'
import { describeAsset, describeQuantity } from './describe.ts'

const PRICE = 'about? number|usd:value token|address?:quote'
const TAIL = "limit? price|'level|'mark? orBeyond?:beyond"
const VALUE = `${PRICE} orBeyond?:earlyBeyond per|slash?:per token|address?:unit each?:each ${TAIL}`

const PHRASES = {
  condition: `when:when price? of|per? '1|'one|own? token|pronoun?:subject price? worth? to? moves|reaches?:move to|at|'until|'till? bound?:bound ${VALUE}`,
  pairCondition: `when:when price? of? token:subject slash|in token:quote price? moves|reaches?:move to|at? bound?:bound number:value ${TAIL}`,
  equation: `with|at price? of? '1|'one token:subject for|to? ${VALUE}`,
  equality: `pause '1|'one token:subject ${VALUE}`,
  labelled: `with|at|for?:lead bound?:bound limit? token?:subject price:label of|at|to? bound?:laterBound ${VALUE}`,
  at: `at:lead bound?:bound limit? of? ${VALUE}`,
  limit: `with? limit:label of|at? ${VALUE}`,
  perToken: `for|with? bound?:bound ${PRICE} per|slash:per token|address:unit ${TAIL}`,
  each: `for|with? bound?:bound ${PRICE} each:label ${TAIL}`,
  level: `level:bound ${VALUE}`,
}

/** `currently at 9300 USDC` tells a balance or the going price. */
const STANDS_AT = /\b(currently|now|still|sitting|am|is|are|i.?m|it.?s|we.?re)\s+at\s+$/i

/** Takes the words that state a price. Which token they price is settled once both sides are known. */
export function matchPrice(sentence: Sentence, offset?: Price): Price | undefined {
  let price = offset
  const [saysLimit, isStop] = [sentence.has('limit'), sentence.has('stop')]
  sentence.look('trigger:word to number|usd', ({ word }) => {
    if (!word || !/^on (a|the next) (dip|pullback)$/.test(word.text)) return
    sentence.insertBefore(word, 'when')
    sentence.recast(word, 'moves', 'down')
  })
  for (const [kind, pattern] of Object.entries(PHRASES)) {
    sentence.take(pattern, (captures, phrase) => {
      const { value, subject, unit, quote, move, bound, laterBound, earlyBeyond, beyond, when } = captures
      if (!value || !statesPrice(sentence, captures, { kind, ...phrase })) return false
      if (price) return sentence.warn('several_actions.secondPrice', phrase)
      const before = sentence.text.slice(0, value.start)
      const isRemark =
        !sentence.hasBefore(phrase, 'verb|weakVerb|limit') || (!when && /,\s*it.?s\s+at\s+$/i.test(before))
      if (isRemark && STANDS_AT.test(before)) return sentence.warn('ambiguous.priceBeforeTrade', phrase, { value })
      const priced = unit ?? (fits(subject, 'token') ? subject : undefined)
      price = {
        start: phrase.start,
        end: phrase.end,
        value: describeQuantity(value),
        quote: quote && describeAsset(sentence, quote),
        subject: priced && describeAsset(sentence, priced),
        directions: [move, bound, laterBound, earlyBeyond, beyond].map(getDirection),
        isCondition: !!when,
        isRate: /per|=|each/i.test(sentence.raw(phrase)),
        isStop,
      }
      // In `bid 145 USDC each for 20 AAVE`, what follows `for` is the verb's object.
      const opens = /^(buy|sell)$/.test(phrase.before?.roles.get('verb') ?? '')
      const namesObject = kind === 'each' || kind === 'perToken' || countsGoods(sentence, phrase)
      if (opens && fits(phrase.after, 'for') && namesObject) sentence.recast(phrase.after, 'of')
      return true
    })
  }
  if (price) sentence.take("at pronoun price|'level")
  sentence.take('with|in? limit')
  if ((price || saysLimit) && sentence.draft.type === 'market') sentence.draft.type = 'limit'
  return price
}

/** `for 2 ETH` after the phrase, where `for 500 USDC` would be money. */
function countsGoods({ terms }: Sentence, { after }: Phrase): boolean {
  const [size, token] = terms.slice(terms.indexOf(after as Term) + 1)
  return fits(size, 'number') && fits(token, 'token') && !isStable(getSymbol(token))
}

function statesPrice(sentence: Sentence, captures: Captures, phrase: Phrase & { kind: string }): boolean {
  const { when, lead, label, subject, move, bound, value, per, unit, each } = captures
  const { kind } = phrase
  if (!per !== !unit || (unit && fits(subject, 'token') && getSymbol(subject) !== getSymbol(unit))) return false
  // `at 60 USDC per week` is the size of a part.
  const isPace = /^\s*(per|an?|\/)\s*(hour|day|week|month)/i.test(sentence.text.slice(phrase.end))
  if (fits(lead, 'at') && !subject && !unit && isPace) {
    sentence.recast(lead, 'with')
    return false
  }
  // `if I get 8000` may be a total.
  if (move?.text === 'get' && !subject && !unit && !each) return false
  // `if 3 AAVE` tells of no price.
  if (when && sentence.beside(when, 1) === value && !fits(value, 'usd') && !unit) return false
  // `drops $100` is a change, not a price.
  if (when) return !fits(move, 'moves') || sentence.beside(move, 1) !== value
  if (kind === 'equality') return sentence.raw(phrase).includes('=')
  if (kind === 'labelled' && subject && !lead) return false
  // `<3` is more often a heart.
  if (kind === 'level') return fits(phrase.before, 'token|address|pause') && sentence.raw(phrase) !== '<3'
  if (kind === 'each' && fits(phrase.after, 'for')) return true
  if (unit && (sentence.hasBefore(phrase, 'weakVerb') || (fits(per, 'per') && sentence.has('verb')))) return true
  if (kind === 'each' && (bound || fits(phrase.before, '.spend')) && sentence.draft.type !== 'twap') return true
  if (kind === 'labelled' && /^(target|entry|exit|strike)/.test(label?.text ?? '')) return true
  return kind === 'equation' || fits(lead, 'at') || sentence.hasBefore(phrase, 'token|address')
}
