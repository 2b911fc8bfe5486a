import type { Span } from '../reading.ts'
import { Role } from '../words/role.ts'
import { isStable } from '../words/stablecoins.ts'
import { actionOf, is, type Term } from '../words/term.ts'
import { type Captures, pattern } from './pattern.ts'
import type { Phrase, Sentence } from './sentence.ts'
import { tokenOf } from './tokens.ts'

export interface PricePhrase extends Span {
  value: Term
  /** The token being priced, and the token that the price is in. */
  subject?: Term
  quote?: Term
  directions: (string | undefined)[]
  isCondition: boolean
}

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

const PATTERNS = Object.entries(PHRASES).map(([kind, source]) => ({ kind, steps: pattern(source) }))
const ON_A_DIP = pattern('trigger:word to number|usd')
const AT_THAT_PRICE = pattern("at pronoun price|'level")

/** `currently at 9300 USDC` tells a balance or the going price. */
const STANDS_AT = /\b(currently|now|still|sitting|am|is|are|i.?m|it.?s|we.?re)\s+at\s+$/i

const LIMIT = pattern('with|in? limit')

/** `up` for `rises`, `at least` and `or more`; `down` for their opposites. */
export function directionOf(term: Term | undefined): string | undefined {
  return term?.roles.get(Role.moves) ?? term?.roles.get(Role.bound) ?? term?.roles.get(Role.orBeyond)
}

/** Takes the words that state a price. Which token they price is settled once both sides are known. */
export function readPrice(sentence: Sentence): PricePhrase | undefined {
  let price: PricePhrase | undefined
  const saysLimit = sentence.has(Role.limit)
  sentence.look(ON_A_DIP, ({ word }) => {
    if (!word || !/^on (a|the next) (dip|pullback)$/.test(word.text)) return
    sentence.insertBefore(word, Role.when)
    sentence.recast(word, Role.moves, 'down')
  })
  for (const { kind, steps } of PATTERNS) {
    if (!sentence.mayMatch(steps)) continue
    sentence.take(steps, (captures, phrase) => {
      const { value, subject, unit, quote, move, bound, laterBound, earlyBeyond, beyond, when } = captures
      if (!value || !statesPrice(sentence, kind, captures, phrase)) return false
      if (price)
        return sentence.warn(
          'several_actions',
          phrase,
          `An order has one price, so ${sentence.quote(phrase)} was left out.`,
        )
      const before = sentence.text.slice(0, value.start)
      const isRemark =
        !sentence.hasBefore(phrase, Role.verb, Role.weakVerb, Role.limit) ||
        (!when && /,\s*it.?s\s+at\s+$/i.test(before))
      if (isRemark && STANDS_AT.test(before))
        return sentence.warn('ambiguous', phrase, `Is ${sentence.quote(value)} a limit? If so, put it after the trade.`)
      price = {
        start: phrase.start,
        end: phrase.end,
        value,
        quote,
        subject: unit ?? (is(subject, Role.token) ? subject : undefined),
        directions: [move, bound, laterBound, earlyBeyond, beyond].map(directionOf),
        isCondition: !!when,
      }
      // In `bid 145 USDC each for 20 AAVE`, what follows `for` is the verb's object.
      const opens = /^(buy|sell)$/.test(phrase.before?.roles.get(Role.verb) ?? '')
      if (
        opens &&
        is(phrase.after, Role.for) &&
        (kind === 'each' || kind === 'perToken' || countsGoods(sentence, phrase))
      )
        sentence.recast(phrase.after, Role.of)
      return true
    })
  }
  if (price) sentence.take(AT_THAT_PRICE)
  sentence.take(LIMIT)
  if ((price || saysLimit) && sentence.draft.type === 'market') sentence.draft.type = 'limit'
  return price
}

/** `for 2 ETH` after the phrase, where `for 500 USDC` would be money. */
function countsGoods({ terms }: Sentence, { after }: Phrase): boolean {
  const [size, token] = terms.slice(terms.indexOf(after as Term) + 1)
  return is(size, Role.number) && is(token, Role.token) && !isStable(token?.roles.get(Role.token))
}

function statesPrice(
  sentence: Sentence,
  kind: string,
  { when, lead, label, subject, move, bound, value, per, unit, each }: Captures,
  phrase: Phrase,
): boolean {
  if (
    !per !== !unit ||
    (subject && unit && is(subject, Role.token) && tokenOf(sentence, subject) !== tokenOf(sentence, unit))
  )
    return false
  // `at 60 USDC per week` is the size of a part.
  if (
    is(lead, Role.at) &&
    !subject &&
    !unit &&
    /^\s*(per|an?|\/)\s*(hour|day|week|month)/i.test(sentence.text.slice(phrase.end))
  ) {
    sentence.recast(lead, Role.with)
    return false
  }
  // `if I get 8000` may be a total.
  if (move?.text === 'get' && !subject && !unit && !each) return false
  // `if 3 AAVE` tells of no price.
  if (when && sentence.terms[sentence.terms.indexOf(when) + 1] === value && !is(value, Role.usd) && !unit) return false
  // `drops $100` is a change, not a price.
  if (when) return !is(move, Role.moves) || sentence.terms[sentence.terms.indexOf(move as Term) + 1] !== value
  if (kind === 'equality') return sentence.raw(phrase).includes('=')
  if (kind === 'labelled' && subject && !lead) return false
  // `<3` is more often a heart.
  if (kind === 'level') return is(phrase.before, Role.token, Role.address, Role.pause) && sentence.raw(phrase) !== '<3'
  if (kind === 'each' && is(phrase.after, Role.for)) return true
  if (unit && (sentence.hasBefore(phrase, Role.weakVerb) || (is(per, Role.per) && sentence.has(Role.verb)))) return true
  if (kind === 'each' && (bound || actionOf(phrase.before) === 'spend') && sentence.draft.type !== 'twap') return true
  if (kind === 'labelled' && /^(target|entry|exit|strike)/.test(label?.text ?? '')) return true
  return kind === 'equation' || is(lead, Role.at) || sentence.hasBefore(phrase, Role.token, Role.address)
}
