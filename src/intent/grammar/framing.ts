import { Role } from '../words/role.ts'
import { is } from '../words/term.ts'
import type { Sentence } from './sentence.ts'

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
export function readFraming(sentence: Sentence): void {
  questionBlank(sentence)
  dropAddressee(sentence)
  dropListNumber(sentence)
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
  const timeEnd = sentence.has(Role.trigger) && TIME_OF_DAY.exec(sentence.text)?.[0].length
  if (timeEnd) sentence.terms = sentence.terms.filter((term) => term.start >= timeEnd)
  if (!sentence.has(Role.unknown)) return
  const greetingEnd = GREETED.exec(sentence.text)?.[0].length ?? 0
  const signedAt = SIGNED.exec(sentence.text)?.index ?? sentence.text.length
  sentence.terms = sentence.terms.filter(
    (term) => (term.end > greetingEnd && term.start < signedAt) || !is(term, Role.unknown),
  )
}

/** `Step 1: swap …`, `2) sell …`, `Ticket #45: …`. */
function dropListNumber(sentence: Sentence): void {
  const ticketEnd = TICKET.exec(sentence.text)?.[0].length
  if (ticketEnd) sentence.terms = sentence.terms.filter((term) => term.start >= ticketEnd)
  const end = NUMBERED.exec(sentence.text)?.[0].length
  const rest = end && sentence.terms.filter((term) => term.start >= end)
  if (rest && is(rest[0], Role.verb)) sentence.terms = rest
}
