import { is, isSymbol, type Term } from '../words/term.ts'
import { pattern } from './pattern.ts'
import type { Sentence } from './sentence.ts'

const GREETED = /^\W*(hey|hi|hello|yo|gm|dear)\s+\p{L}+\s*[,!]|^\s*((hey|hi|hello|yo|gm)\W+)?@[a-z]\w*/iu
const NUMBERED = /^\s*(step\s+\d\d?\s*[.:)-]|\d\d?[.)])\s+(?=\p{L})/iu
const HANDLE = pattern("'@ unknown:name")
const MOOD = pattern("token|pronoun?:subject 'too|'so? mood")
const PURPOSE = pattern('for:lead own?:own mood|unknown:noun mood|unknown?')
const OWN_VENUE = pattern('on|with|in|at?:lead ownVenue:venue')
const GLOSS = pattern("token:name '(:open token:symbol '):close")
const GOING_PRICE = pattern('token:subject price? at? about? number|usd:value token?')

export function withoutFiller(terms: Term[]): Term[] {
  return withoutAsker(terms).filter((term) => !is(term, 'filler', 'article') || is(term, 'token', 'number', 'period'))
}

/** In `our DAO needs to sell`, who asks changes nothing. */
function withoutAsker(terms: Term[]): Term[] {
  const wishAt = terms.findIndex((term) => term.roles.has('wish'))
  if (wishAt < 1 || !is(terms[wishAt - 1], 'unknown', 'person')) return terms
  const from = wishAt - (is(terms[wishAt - 2], 'own') ? 2 : 1)
  const opensClause = from === 0 || is(terms[from - 1], 'pause', 'and', 'filler', 'article')
  return opensClause ? terms.toSpliced(from, wishAt - from) : terms
}

/** Takes the phrases inside an order that are no part of it. */
export function readAsides(sentence: Sentence): void {
  dropAddressee(sentence)
  dropListNumber(sentence)
  dropPurpose(sentence)
  dropMood(sentence)
  dropGloss(sentence)
  questionGoingPrice(sentence)
  sentence.take(OWN_VENUE, ({ lead, venue }) => !is(venue, 'token') || (is(lead, 'on') && !sentence.has('weakVerb')))
}

/** Whoever is greeted by name or handle. */
function dropAddressee(sentence: Sentence): void {
  if (!sentence.has('unknown', 'at')) return
  const greetingEnd = GREETED.exec(sentence.text)?.[0].length ?? 0
  sentence.terms = sentence.terms.filter((term) => term.end > greetingEnd || !is(term, 'unknown', 'at'))
  sentence.take(HANDLE, ({ name }) => !!name?.text.endsWith('bot'))
}

/** `Step 1: swap …`, `2) sell …`. */
function dropListNumber(sentence: Sentence): void {
  const end = NUMBERED.exec(sentence.text)?.[0].length
  const rest = end && sentence.terms.filter((term) => term.start >= end)
  if (rest && is(rest[0], 'verb')) sentence.terms = rest
}

/** `for my rent`, `for a validator`. A bare strange word may be a token or a person. */
function dropPurpose(sentence: Sentence): void {
  sentence.take(PURPOSE, ({ lead, own, noun }, { before, after }) => {
    if (!lead || !noun || !is(before, 'token', 'chain') || (after && !is(after, 'pause', 'on', 'and'))) return false
    const isCommonNoun = !!own || /\b(an?|the)\b/i.test(sentence.raw({ start: lead.end, end: noun.start }))
    return is(noun, 'mood') || (isCommonNoun && sentence.terms.filter((term) => is(term, 'token')).length > 1)
  })
}

/** `ETH is pumping`, where that is the whole clause. */
function dropMood(sentence: Sentence): void {
  sentence.take(MOOD, ({ subject }, phrase) => {
    const { before, after, end } = phrase
    // In `ETH is pumping, sell half`, the remark is all that names the token.
    const isNeeded = is(subject, 'token') && !sentence.terms.some((term) => term.start > end && is(term, 'token'))
    const isClause = (!before || is(before, 'pause', 'and')) && (!after || is(after, 'pause', 'and', 'verb'))
    return isClause && !isNeeded && !sentence.hasBefore(phrase, 'when')
  })
}

/** `Tether (USDT)`. */
function dropGloss(sentence: Sentence): void {
  sentence.look(GLOSS, ({ name, open, symbol, close }) => {
    const repeats = name?.roles.get('token') === symbol?.roles.get('token') && isSymbol(symbol)
    if (repeats) sentence.drop(open, symbol, close)
  })
}

/** `ETH is at 4000, sell it` tells the price, and may set neither a limit nor an amount. */
function questionGoingPrice(sentence: Sentence): void {
  sentence.take(GOING_PRICE, ({ subject, value }, phrase) => {
    if (!subject || !value || !/\sis\s/i.test(sentence.raw({ start: subject.end, end: value.start }))) return false
    if (sentence.hasBefore(phrase, 'when', 'verb', 'weakVerb', 'limit', 'trigger') || !sentence.has('verb'))
      return false
    const advice = 'If so, put “at” and the price after the trade.'
    return sentence.warn('ambiguous', phrase, `Is ${sentence.quote(value)} a limit? ${advice}`)
  })
}
