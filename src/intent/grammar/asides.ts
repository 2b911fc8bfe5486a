import { networkById } from '../../market/networks.ts'
import { Role } from '../words/role.ts'
import { PARTICLES } from '../words/side-words.ts'
import { is, isMute, isSymbol, recast, type Term } from '../words/term.ts'
import { pattern } from './pattern.ts'
import type { Sentence } from './sentence.ts'

const GREETED = /^\W*(hey|hi|hello|yo|gm|dear)\s+\p{L}+\s*[,!]/iu
const TIME_OF_DAY = /^\W*(morning|afternoon|evening)(\s+(all|team|folks))?\s*[,!.]/i
const NUMBERED = /^\s*(step\s+\d\d?\s*[.:)-]|\(?\d\d?[.)])\s+(?=\p{L})/iu
const BLANK =
  /(\{+|<|\[)\s*[a-z_ ]{0,12}(amount|token|symbol|chain|network|address|recipient|price)\w{0,8}\s*(\}+|>|\])/i
const TICKET =
  /^\W*(re\W+)?((ticket|case|request|issue|order|proposal|task)\s*(#|no\.?\s*)\d+\s*[.:,)-]|(test|case|example|task|prompt|scenario)\s*#?\d+\s*:)/i
const SIGNED =
  /\b(thanks|thank\s+you|regards|cheers|sincerely|best\s+wishes)\s*[,!.]\s*[-–—]?\s*\p{L}+(\s+\p{L}+)?\.?\s*$/iu
const MOOD = pattern("token|pronoun?:subject 'too|'so? mood")
const PURPOSE = pattern("for:lead own?:own mood|unknown:noun mood|unknown? mood|unknown|'fund|'mint?")
const TO_TAKE_PROFIT = pattern('to verb:verb')
const OWN_VENUE = pattern('on|with|in|at?:lead ownVenue:venue')
const GLOSS = pattern("token:name '(:open token:symbol '):close")
const CHAIN_GLOSS = pattern("chain:name network? '(:open chainId?:label number:id '):close")
const DECIMALS = ["'( number 'decimals ')", "'( 'decimals number ')", "with|pause number 'decimals"].map(pattern)
const NUMBERED_ORDER = pattern('order number')
const COUNTED_QUOTES = pattern("number:count 'quotes|'routes")
const SEND_IT = pattern("'send 'it")
const GOING_PRICE = pattern('token:subject price? at? about? number|usd:value token?')

export function withoutFiller(terms: Term[]): Term[] {
  const said = withoutAsker(terms)
  let tokens = 0
  for (const term of said) if (is(term, Role.token, Role.address)) tokens++
  const kept: Term[] = []
  for (let at = 0; at < said.length; at++) {
    const term = said[at] as Term
    if (!isMute(term)) kept.push(term)
    else if (term.text === 'should' && is(said[at + 1], Role.token)) kept.push(recast(term, term, Role.when))
    else if (tokens < 2 && standsForName(said[at - 1], term, said[at + 1])) kept.push(recast(term, term, Role.unknown))
  }
  return kept
}

/** In `swap 100 USDC for DEAL`, what is elsewhere filler stands where the missing token should. */
function standsForName(before: Term | undefined, term: Term, after: Term | undefined): boolean {
  if (!is(term, Role.filler) || !is(before, Role.number, Role.to, Role.for, Role.of) || PARTICLES.has(term.text))
    return false
  const endsLeg =
    !after || is(after, Role.pause, Role.on) || (is(before, Role.number) && is(after, Role.to, Role.for, Role.with))
  return endsLeg && /^[a-z]+$/.test(term.text)
}

/** In `our DAO needs to sell`, who asks changes nothing. */
function withoutAsker(terms: Term[]): Term[] {
  const wishAt = terms.findIndex((term) => term.roles.has(Role.wish))
  if (wishAt < 1 || !is(terms[wishAt - 1], Role.unknown, Role.person)) return terms
  const from = wishAt - (is(terms[wishAt - 2], Role.own) ? 2 : 1)
  const opensClause = from === 0 || is(terms[from - 1], Role.pause, Role.and, Role.filler, Role.article)
  return opensClause ? terms.toSpliced(from, wishAt - from) : terms
}

/** Takes the phrases inside an order that are no part of it. */
export function readAsides(sentence: Sentence): void {
  questionBlank(sentence)
  dropAddressee(sentence)
  dropListNumber(sentence)
  dropPurpose(sentence)
  dropMood(sentence)
  dropGloss(sentence)
  sentence.look(COUNTED_QUOTES, ({ count }) => sentence.drop(count))
  dropDecimals(sentence)
  questionGoingPrice(sentence)
  // Alone, `send it` is a cheer.
  sentence.take(
    SEND_IT,
    (_, { before, after }) => (!before || is(before, Role.pause)) && (!after || is(after, Role.pause)),
  )
  sentence.take(
    OWN_VENUE,
    ({ lead, venue }) =>
      (!is(venue, Role.token) && (!!lead || venue?.text !== 'cow')) ||
      (is(lead, Role.on) && !sentence.has(Role.weakVerb)),
  )
}

/** `{{amount}}` and `<token>` are left over from a template. */
function questionBlank(sentence: Sentence): void {
  const blank = BLANK.exec(sentence.text)
  if (!blank) return
  const span = { start: blank.index, end: blank.index + blank[0].length }
  sentence.warn('unread_words', span, `${sentence.quote(span)} is a blank that has not been filled in.`)
}

/** Whoever is greeted by name, and whoever signs. */
function dropAddressee(sentence: Sentence): void {
  if (sentence.has(Role.trigger) && TIME_OF_DAY.test(sentence.text)) {
    const end = TIME_OF_DAY.exec(sentence.text)?.[0].length ?? 0
    sentence.terms = sentence.terms.filter((term) => term.start >= end)
  }
  if (!sentence.has(Role.unknown)) return
  const greetingEnd = GREETED.exec(sentence.text)?.[0].length ?? 0
  const signedAt = SIGNED.exec(sentence.text)?.index ?? sentence.text.length
  sentence.terms = sentence.terms.filter(
    (term) => (term.end > greetingEnd && term.start < signedAt) || !is(term, Role.unknown),
  )
}

/** `Step 1: swap …`, `2) sell …`, `Ticket #45: …`. */
function dropListNumber(sentence: Sentence): void {
  sentence.take(NUMBERED_ORDER, (_, { end }) => /^\s*:/.test(sentence.text.slice(end)))
  const ticketEnd = TICKET.exec(sentence.text)?.[0].length
  if (ticketEnd) sentence.terms = sentence.terms.filter((term) => term.start >= ticketEnd)
  const end = NUMBERED.exec(sentence.text)?.[0].length
  const rest = end && sentence.terms.filter((term) => term.start >= end)
  if (rest && is(rest[0], Role.verb)) sentence.terms = rest
}

/** `for my rent`, `for a validator`, `to take profit`. A bare strange word may be a token or a person. */
function dropPurpose(sentence: Sentence): void {
  sentence.take(TO_TAKE_PROFIT, ({ verb }, { before, after }) => {
    const endsOrder = is(before, Role.token, Role.chain) && (!after || is(after, Role.pause))
    return endsOrder && /^(take profits?|buy the dip|cash out)$/.test(verb?.text ?? '')
  })
  sentence.take(PURPOSE, ({ lead, own, noun }, { before, after }) => {
    if (!lead || !noun || !is(before, Role.token, Role.chain) || (after && !is(after, Role.pause, Role.on, Role.and)))
      return false
    const isCommonNoun = !!own || /\b(an?|the)\b/i.test(sentence.raw({ start: lead.end, end: noun.start }))
    return (
      is(noun, Role.mood) ||
      (!!own && noun.text.endsWith("'s")) ||
      (isCommonNoun && sentence.terms.filter((term) => is(term, Role.token)).length > 1)
    )
  })
}

/** `ETH is pumping`, where that is the whole clause. */
function dropMood(sentence: Sentence): void {
  sentence.take(MOOD, ({ subject }, phrase) => {
    const { before, after, end } = phrase
    // In `ETH is pumping, sell half`, the remark is all that names the token.
    const later = sentence.terms.filter((term) => term.start > end)
    const named = later.filter((term) => is(term, Role.token)).length
    const isNeeded = is(subject, Role.token) && named < (later.some((term) => is(term, Role.pronoun)) ? 2 : 1)
    const isClause =
      (!before || is(before, Role.pause, Role.and)) && (!after || is(after, Role.pause, Role.and, Role.verb))
    return isClause && !isNeeded && !sentence.hasBefore(phrase, Role.when)
  })
}

/** `USDC (6 decimals)`. An amount is always in whole tokens, so one that looks like base units keeps its warning. */
function dropDecimals(sentence: Sentence): void {
  for (const steps of DECIMALS)
    sentence.take(steps, () => !/\d{5}(?![\da-f])/i.test(sentence.text.replace(/0x\w+/gi, '')))
}

/** `Tether (USDT)`, `Base (8453)`. */
function dropGloss(sentence: Sentence): void {
  sentence.look(CHAIN_GLOSS, ({ name, open, label, id, close }) => {
    const repeats = networkById(Number(id?.roles.get(Role.number)))?.slug === name?.roles.get(Role.chain)
    if (repeats) sentence.drop(open, label, id, close)
  })
  sentence.look(GLOSS, ({ name, open, symbol, close }) => {
    const repeats = name?.roles.get(Role.token) === symbol?.roles.get(Role.token) && isSymbol(symbol)
    if (repeats) sentence.drop(open, symbol, close)
  })
}

/** `ETH is at 4000, sell it` tells the price, and may set neither a limit nor an amount. */
function questionGoingPrice(sentence: Sentence): void {
  sentence.take(GOING_PRICE, ({ subject, value }, phrase) => {
    if (!subject || !value || !/\sis\s/i.test(sentence.raw({ start: subject.end, end: value.start }))) return false
    if (
      sentence.hasBefore(phrase, Role.when, Role.verb, Role.weakVerb, Role.limit, Role.trigger) ||
      !sentence.has(Role.verb)
    )
      return false
    const advice = 'If so, put “at” and the price after the trade.'
    return sentence.warn('ambiguous', phrase, `Is ${sentence.quote(value)} a limit? ${advice}`)
  })
}
