import { Role } from '../words/role.ts'
import { isStable } from '../words/stablecoins.ts'
import { is, isSymbol, type Term } from '../words/term.ts'
import { type Rule, visiting } from './rule.ts'

/** What people type in place of a preposition: `w` for `with`, `2` for `to`, a dash for a slash. */
export const SHORTHAND: Rule[] = [
  visiting("'w|'n:word number|usd|percent|token|own|verb|weakVerb", (sentence, { word }, { before }) => {
    if (!is(before, Role.every)) sentence.recast(word, word?.text === 'w' ? Role.with : Role.and)
  }),
  visiting("number|usd|percent token '2|'4:word token", (sentence, { word }) => {
    if (word)
      sentence.warn('ambiguous', word, `Is ${sentence.quote(word)} an amount or a word? Write “to” or “for” out.`)
  }),
  visiting("token '-|'–|'—:dash token", (sentence, { dash }) => sentence.recast(dash, Role.slash)),
]

/** Prepositions whose meaning shows only in context. */
export const PREPOSITIONS: Rule[] = [
  // In `a quote for 1 ETH` and `a limit buy for 2 ETH`, `for` only introduces the trade.
  visiting('order|limit|quote|price for|of|on:lead', (sentence, { lead }, phrase) => {
    const { after } = phrase
    const isPair = isSymbol(after) && is(sentence.terms[sentence.terms.indexOf(after as Term) + 1], Role.to, Role.slash)
    const opensTrade = is(lead, Role.on) ? isPair || is(after, Role.number, Role.usd) : !is(after, Role.period)
    if (opensTrade && !sentence.hasBefore(phrase, Role.token)) sentence.recast(lead, Role.of)
  }),
  visiting(
    'limit?:limit verb order?:order in?:particle for|of|on:lead number|usd|percent|token:object',
    (sentence, { limit, order, particle, lead, object }, phrase) => {
      const isPlace = is(lead, Role.on) && is(object, Role.chain, Role.venue)
      const isObject = !isPlace && !isStable(object?.roles.get(Role.token))
      const isNoun = limit || order || /\b(an?|one)\s+$/i.test(sentence.text.slice(0, phrase.start))
      if (isNoun && isObject && !sentence.hasJustBefore(phrase, Role.token)) sentence.drop(particle, lead)
    },
  ),
  // `with at least 1000 USDC received`.
  visiting("with|for:lead bound number|usd token 'received|'out|'output:word", (sentence, { lead, word }) => {
    sentence.recast(lead, Role.to)
    sentence.drop(word)
  }),
  // `300 from my 1000 USDC`.
  visiting('number from:lead own number', (sentence, { lead }) => sentence.recast(lead, Role.of)),
  // `for 6300 USDC, no less`.
  visiting('number|usd token? pause:mark orBeyond', (sentence, { mark }) => sentence.drop(mark)),
  visiting("'by:word verb|weakVerb|own|token|number|usd:next", (sentence, { word, next }, { after }) => {
    if (!is(next, Role.number, Role.usd) || is(after, Role.token, Role.of, Role.worth)) sentence.recast(word, Role.with)
  }),
]
