import { SYMBOLS } from '../words/symbols.ts'
import { is, type Role, recast, type Term } from '../words/term.ts'
import { pattern } from './pattern.ts'
import type { Sentence } from './sentence.ts'

/** A reason ends at anything that could be a term of the order. */
const ENDS_REASON = `pause and verb number usd percent period all when stop address ens slippage every frequency on with
  trigger chain otherChain twap`.split(/\s+/) as Role[]

const MOOD = pattern("token|pronoun?:subject 'too|'so? mood")
const OWN_VENUE = pattern('on|with|in|at?:lead ownVenue:venue')
const GLOSS = pattern("token:name '(:open token:symbol '):close")
const SHORTHAND = pattern("number|usd|percent token '2|'4:word token")
const WANTED_DONE = pattern('token|pronoun|balance to? past:verb')
const ORDER_FOR = pattern('order|limit|quote|price for|of|on:lead')
const OWNED = pattern('token|all pronoun? weakVerb:verb')
const SUPPOSING = pattern('when:word verb')
const BY = pattern("'by:word verb|weakVerb|own|token|number|usd:next")
const DASH = pattern("token '-|'–|'—:dash token")
const GREETED = /^\W*(hey|hi|hello|yo|gm|dear) +\p{L}+ *[,!]|^ *@[a-z]\w*/iu

/** Drops the words that are no part of the order, and settles those whose role shows only in context. */
export function readAsides(sentence: Sentence): void {
  const recastAs = (term: Term | undefined, role: Role, value?: string) =>
    term && sentence.replace(term, recast(term, term, role, value))

  // Whoever is greeted by name or handle is no part of the order.
  const greetingEnd = GREETED.exec(sentence.text.replace(/\s/g, ' '))?.[0].length ?? 0
  sentence.terms = sentence.terms.filter((term) => term.end > greetingEnd || !is(term, 'unknown', 'at'))
  dropReasons(sentence)
  sentence.take(MOOD, ({ subject }, phrase) => {
    // In `ETH is pumping, sell half`, the remark is all that names the token.
    const isNeeded =
      is(subject, 'token') && !sentence.terms.some((term) => term.start > phrase.end && is(term, 'token'))
    return (
      !isNeeded &&
      !sentence.hasBefore(phrase, 'when') &&
      !(subject && phrase.before && !is(phrase.before, 'pause', 'and'))
    )
  })
  sentence.take(OWN_VENUE, ({ lead, venue }) => !is(venue, 'token') || (is(lead, 'on') && !sentence.has('weakVerb')))
  sentence.look(GLOSS, ({ name, open, symbol, close }) => {
    const repeats =
      name?.roles.get('token') === symbol?.roles.get('token') && SYMBOLS.has(symbol?.text.toUpperCase() ?? '')
    if (repeats) for (const term of [open, symbol, close]) recastAs(term, 'filler')
  })
  sentence.look(SHORTHAND, ({ word }) => {
    if (word)
      sentence.warn('ambiguous', word, `Is ${sentence.quote(word)} an amount or a word? Write “to” or “for” out.`)
  })
  // `I need 100 USDC converted to ETH`.
  sentence.look(WANTED_DONE, ({ verb }) => {
    const wish = sentence.terms.find((term) => /^(want|need)$/.test(term.roles.get('weakVerb') ?? ''))
    if (!verb || !wish || wish.end > verb.start || /^(bought|purchased)$/.test(verb.text)) return
    for (const term of [wish, verb]) recastAs(term, 'verb', 'swap')
  })
  // In `a quote for 1 ETH`, `for` only introduces the trade.
  sentence.look(ORDER_FOR, ({ lead }, phrase) => {
    const opensTrade = is(lead, 'on') ? is(phrase.after, 'number', 'usd') : !is(phrase.after, 'period')
    if (opensTrade && !sentence.hasBefore(phrase, 'token')) recastAs(lead, 'of')
  })
  // In `all the ETH I have`, the verb says whose it is and has no object of its own.
  sentence.look(OWNED, ({ verb }, { after }) => {
    if (verb?.roles.get('weakVerb') === 'have' && !is(after, 'number', 'usd', 'token')) recastAs(verb, 'filler')
  })
  // `what do I get if I swap 1 ETH` sets no condition.
  sentence.look(SUPPOSING, ({ word }, phrase) => {
    if (word?.text === 'if' && !sentence.hasBefore(phrase, 'verb')) recastAs(word, 'filler')
  })
  sentence.look(BY, ({ word, next }, { after }) => {
    if (!is(next, 'number', 'usd') || is(after, 'token', 'of', 'worth')) recastAs(word, 'with')
  })
  sentence.look(DASH, ({ dash }) => recastAs(dash, 'slash'))
  sentence.terms = sentence.terms.filter((term) => !is(term, 'filler'))
}

function dropReasons(sentence: Sentence): void {
  if (!sentence.has('reason')) return
  const kept: Term[] = []
  let reason: Term[] | undefined
  for (const term of sentence.terms) {
    if (reason && is(term, ...ENDS_REASON) && !is(term, 'token', 'mood')) {
      // In `I think I should not sell`, the clause was about the trade after all.
      if (!is(term, 'pause', 'and')) kept.push(...reason.filter((word) => !is(word, 'unknown', 'reason', 'pronoun')))
      reason = undefined
    }
    if (is(term, 'reason')) reason ??= []
    if (reason) reason.push(term)
    else kept.push(term)
  }
  sentence.terms = kept
}
