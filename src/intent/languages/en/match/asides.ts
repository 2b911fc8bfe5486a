import { networkById } from '../../../../market/networks.ts'
import { contains, fits } from '../../../engine/pattern.ts'
import type { Sentence } from '../../../engine/sentence.ts'
import { getSymbol, isSymbol } from '../../../engine/term.ts'

const GREETED = /^\W*(hey|hi|hello|yo|gm|dear)\s+\p{L}+\s*[,!]/iu
const TIME_OF_DAY = /^\W*(morning|afternoon|evening)(\s+(all|team|folks))?\s*[,!.]/i
const NUMBERED = /^\s*(step\s+\d\d?\s*[.:)-]|\(?\d\d?[.)])\s+(?=\p{L})/iu
const BLANK =
  /(\{+|<|\[)\s*[a-z_ ]{0,12}(amount|token|symbol|chain|network|address|recipient|price)\w{0,8}\s*(\}+|>|\])/i
const TICKET =
  /^\W*(re\W+)?((ticket|case|request|issue|order|proposal|task)\s*(#|no\.?\s*)\d+\s*[.:,)-]|(test(\s+case)?|case|example|task|prompt|scenario)\s*#?\d+\s*:)/i
const SIGNED =
  /\b(thanks|thank\s+you|regards|cheers|sincerely|best\s+wishes)\s*[,!.]\s*[-–—]?\s*\p{L}+(\s+\p{L}+)?\.?\s*$/iu

/** Reads what frames a message, by its punctuation: a greeting, a signature, a list number, a template's blank. */
export function matchFraming(sentence: Sentence): void {
  questionBlank(sentence)
  dropAddressee(sentence)
  dropListNumber(sentence)
}

/** `{{amount}}` and `<token>` are left over from a template. */
function questionBlank(sentence: Sentence): void {
  const blank = BLANK.exec(sentence.text)
  if (blank) sentence.warn('unread_words.blank', { start: blank.index, end: blank.index + blank[0].length })
}

/** Whoever is greeted by name, and whoever signs. */
function dropAddressee(sentence: Sentence): void {
  const timeEnd = sentence.has('trigger') && TIME_OF_DAY.exec(sentence.text)?.[0].length
  if (timeEnd) sentence.terms = sentence.terms.filter((term) => term.start >= timeEnd)
  if (!sentence.has('unknown')) return
  const greetingEnd = GREETED.exec(sentence.text)?.[0].length ?? 0
  const signedAt = SIGNED.exec(sentence.text)?.index ?? sentence.text.length
  sentence.terms = sentence.terms.filter(
    (term) => (term.end > greetingEnd && term.start < signedAt) || !fits(term, 'unknown'),
  )
}

/** `Step 1: swap …`, `2) sell …`, `Ticket #45: …`. */
function dropListNumber(sentence: Sentence): void {
  const ticketEnd = TICKET.exec(sentence.text)?.[0].length
  if (ticketEnd) sentence.terms = sentence.terms.filter((term) => term.start >= ticketEnd)
  const end = NUMBERED.exec(sentence.text)?.[0].length
  const rest = end && sentence.terms.filter((term) => term.start >= end)
  if (rest && fits(rest[0], 'verb')) sentence.terms = rest
}

/** The phrases inside an order that are no part of it. */
export function settleAsides(sentence: Sentence): void {
  // `Order 2: …`.
  sentence.take('order number', (_, { end }) => /^\s*:/.test(sentence.text.slice(end)))
  // `for my rent`, `for a validator`, `to take profit`. A bare strange word may be a token or a person.
  sentence.take("token|chain { to 'take_profit|'take_profits|'buy_the_dip|'cash_out } $|pause")
  sentence.take(
    "token|chain { for:lead own?:own mood|unknown:noun mood|unknown? mood|unknown|'fund|'mint? } $|pause|on|and",
    ({ lead, own, noun }) => {
      if (!lead || !noun) return false
      const isCommonNoun = !!own || /\b(an?|the)\b/i.test(sentence.raw({ start: lead.end, end: noun.start }))
      return (
        fits(noun, 'mood') ||
        (!!own && noun.text.endsWith("'s")) ||
        (isCommonNoun && sentence.filter('token').length > 1)
      )
    },
  )
  // `ETH is pumping`, where that is the whole clause.
  sentence.take("$|pause|and { token|pronoun?:subject 'too|'so? mood } $|pause|and|verb", ({ subject }, phrase) => {
    // In `ETH is pumping, sell half`, the remark is all that names the token.
    const later = sentence.terms.filter((term) => term.start > phrase.end)
    const named = later.filter((term) => fits(term, 'token')).length
    const isNeeded = fits(subject, 'token') && named < (contains(later, 'pronoun') ? 2 : 1)
    return !isNeeded && !sentence.hasBefore(phrase, 'when')
  })
  // `Tether (USDT)`, `Base (8453)`.
  sentence.look("chain:name network? '(:open chainId?:label number:id '):close", ({ name, open, label, id, close }) => {
    const repeats = networkById(Number(id?.roles.get('number')))?.slug === name?.roles.get('chain')
    if (repeats) sentence.drop(open, label, id, close)
  })
  sentence.look("token:name '(:open token:symbol '):close", ({ name, open, symbol, close }) => {
    const repeats = getSymbol(name) === getSymbol(symbol) && isSymbol(symbol)
    if (repeats) sentence.drop(open, symbol, close)
  })
  // `give me 2 quotes`.
  sentence.look("number:count 'quotes|'routes", ({ count }) => sentence.drop(count))
  // `USDC (6 decimals)`. An amount is always in whole tokens, so one that looks like base units keeps its warning.
  for (const pattern of ["'( number 'decimals ')", "'( 'decimals number ')", "with|pause number 'decimals"])
    sentence.take(pattern, () => !/\d{5}/.test(sentence.text.replace(/0x\w+/gi, '')))
  // `ETH is at 4000, sell it` tells the price, and may set neither a limit nor an amount.
  sentence.take('token:subject price? at? about? number|usd:value token?', ({ subject, value }, phrase) => {
    if (!subject || !value || !/\sis\s/i.test(sentence.raw({ start: subject.end, end: value.start }))) return false
    if (sentence.hasBefore(phrase, 'when|verb|weakVerb|limit|trigger') || !sentence.has('verb')) return false
    return sentence.warn('ambiguous.statedPrice', phrase, { value })
  })
  sentence.take("at percent level|'profit|'loss", (_, phrase) =>
    sentence.warn('unsupported_condition.relativePrice', phrase),
  )
  sentence.take(
    "number 'wei|'gwei",
    (_, phrase) => !sentence.hasBefore(phrase, 'when|trigger|bound') && sentence.warn('bad_amount.baseUnits', phrase),
  )
  // Alone, `send it` is a cheer.
  sentence.take("$|pause { 'send 'it } $|pause")
  sentence.take("token ~ token { 'through|'thru|'via 'cow }")
  sentence.take(
    'on|with|in|at?:lead ownVenue:venue',
    ({ lead, venue }) =>
      (!fits(venue, 'token') && (!!lead || venue?.text !== 'cow')) || (fits(lead, 'on') && !sentence.has('weakVerb')),
  )
}
