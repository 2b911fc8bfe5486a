import { Role } from '../words/role.ts'
import { STABLECOINS } from '../words/stablecoins.ts'
import { is, isSymbol, type Term } from '../words/term.ts'
import { pattern } from './pattern.ts'
import type { Sentence } from './sentence.ts'

const ORDER_FOR = pattern('order|limit|quote|price for|of|on:lead')
const VERB_AS_NOUN = pattern(
  'limit?:limit verb order?:order in?:particle for|of|on:lead number|usd|percent|token:object',
)
const LEAST_RECEIVED = pattern("with|for:lead bound number|usd token 'received|'out|'output:word")
const BY = pattern("'by:word verb|weakVerb|own|token|number|usd:next")
const PART_OF = pattern('number from:lead own number')
const LATE_BOUND = pattern('number|usd token? pause:mark orBeyond')
const LETTER = pattern("'w|'n:word number|usd|percent|token|own|verb|weakVerb")
const DIGIT = pattern("number|usd|percent token '2|'4:word token")
const DASH = pattern("token '-|'–|'—:dash token")

/** Settles the prepositions whose meaning shows only in context, and what people type in their place. */
export function settlePrepositions(sentence: Sentence): void {
  settleOpeningFor(sentence)
  // `with at least 1000 USDC received`.
  sentence.look(LEAST_RECEIVED, ({ lead, word }) => {
    sentence.recast(lead, Role.to)
    sentence.drop(word)
  })
  // `300 from my 1000 USDC`.
  sentence.look(PART_OF, ({ lead }) => sentence.recast(lead, Role.of))
  // `for 6300 USDC, no less`.
  sentence.look(LATE_BOUND, ({ mark }) => sentence.drop(mark))
  sentence.look(BY, ({ word, next }, { after }) => {
    if (!is(next, Role.number, Role.usd) || is(after, Role.token, Role.of, Role.worth)) sentence.recast(word, Role.with)
  })
}

/** In `a quote for 1 ETH` and `a limit buy for 2 ETH`, `for` only introduces the trade. */
function settleOpeningFor(sentence: Sentence): void {
  sentence.look(ORDER_FOR, ({ lead }, phrase) => {
    const { after } = phrase
    const isPair = isSymbol(after) && is(sentence.terms[sentence.terms.indexOf(after as Term) + 1], Role.to, Role.slash)
    const opensTrade = is(lead, Role.on) ? isPair || is(after, Role.number, Role.usd) : !is(after, Role.period)
    if (opensTrade && !sentence.hasBefore(phrase, Role.token)) sentence.recast(lead, Role.of)
  })
  sentence.look(VERB_AS_NOUN, ({ limit, order, particle, lead, object }, phrase) => {
    const isPlace = is(lead, Role.on) && is(object, Role.chain, Role.venue)
    const isObject = !isPlace && !STABLECOINS.has(object?.roles.get(Role.token) ?? '')
    const isNoun = limit || order || /\b(an?|one)\s+$/i.test(sentence.text.slice(0, phrase.start))
    if (isNoun && isObject && !sentence.hasJustBefore(phrase, Role.token)) sentence.drop(particle, lead)
  })
}

/** `w` for `with`, `2` for `to`, a dash for a slash. */
export function settleShorthand(sentence: Sentence): void {
  sentence.look(LETTER, ({ word }, { before }) => {
    if (!is(before, Role.every)) sentence.recast(word, word?.text === 'w' ? Role.with : Role.and)
  })
  sentence.look(DIGIT, ({ word }) => {
    if (word)
      sentence.warn('ambiguous', word, `Is ${sentence.quote(word)} an amount or a word? Write “to” or “for” out.`)
  })
  sentence.look(DASH, ({ dash }) => sentence.recast(dash, Role.slash))
}
