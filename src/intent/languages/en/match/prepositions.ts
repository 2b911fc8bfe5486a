import { fits } from '../../../engine/pattern.ts'
import type { Sentence } from '../../../engine/sentence.ts'
import { getSymbol, isSymbol } from '../../../engine/term.ts'
import { isStable } from '../../../symbols.ts'

/** What people type in place of a preposition: `w` for `with`, `2` for `to`, a dash for a slash. */
export function settleShorthand(sentence: Sentence): void {
  sentence.look("'w|'n:word number|usd|percent|token|own|verb|weakVerb", ({ word }, { before }) => {
    if (!fits(before, 'every')) sentence.recast(word, word?.text === 'w' ? 'with' : 'and')
  })
  sentence.look("number|usd|percent token '2|'4:word token", ({ word }) => {
    if (word) sentence.warn('ambiguous.digitForWord', word)
  })
  // `limit buy 0.5 ETH 2900`.
  sentence.look(
    'limit order? .buy|.sell number token { number|usd:price } $|pause|on',
    ({ price }) => price && sentence.insertBefore(price, 'at'),
  )
  sentence.look("token '-|'–|'—:dash token", ({ dash }) => sentence.recast(dash, 'slash'))
}

/** Prepositions whose meaning shows only in context. */
export function settlePrepositions(sentence: Sentence): void {
  // In `a quote for 1 ETH` and `a limit buy for 2 ETH`, `for` only introduces the trade.
  sentence.look('order|limit|quote|price for|of|on:lead', ({ lead }, phrase) => {
    const { after } = phrase
    const isPair = isSymbol(after) && fits(sentence.beside(after, 1), 'to|slash')
    const opensTrade = fits(lead, 'on') ? isPair || fits(after, 'number|usd') : !fits(after, 'period')
    if (opensTrade && !sentence.hasBefore(phrase, 'token')) sentence.recast(lead, 'of')
  })
  sentence.look(
    'limit?:limit verb order?:order in?:particle for|of|on:lead number|usd|percent|token:object',
    ({ limit, order, particle, lead, object }, phrase) => {
      const isPlace = fits(lead, 'on') && fits(object, 'chain|venue')
      const isObject = !isPlace && !isStable(getSymbol(object))
      const isNoun = limit || order || /\b(an?|one)\s+$/i.test(sentence.text.slice(0, phrase.start))
      const last = sentence.filter("token|'.|';|'!|'?").findLast((term) => term.end <= phrase.start)
      if (isNoun && isObject && !fits(last, 'token')) sentence.drop(particle, lead)
    },
  )
  // `with at least 1000 USDC received`.
  sentence.look("with|for:lead bound number|usd token 'received|'out|'output:word", ({ lead, word }) => {
    sentence.recast(lead, 'to')
    sentence.drop(word)
  })
  // `300 from my 1000 USDC`.
  sentence.look('number from:lead own number', ({ lead }) => sentence.recast(lead, 'of'))
  // `for 6300 USDC, no less`.
  sentence.look('number|usd token? pause:mark orBeyond', ({ mark }) => sentence.drop(mark))
  sentence.look("'by:word verb|weakVerb|own|token|number|usd:next", ({ word, next }, { after }) => {
    if (!fits(next, 'number|usd') || fits(after, 'token|of|worth')) sentence.recast(word, 'with')
  })
}
