import { networkById } from '../../market/networks.ts'
import { Role } from '../words/role.ts'
import { is, isSymbol } from '../words/term.ts'
import { type Rule, taking, visiting } from './rule.ts'

/** The phrases inside an order that are no part of it. */
export const ASIDES: Rule[] = [
  // `Order 2: …`.
  taking('order number', (sentence, _, { end }) => /^\s*:/.test(sentence.text.slice(end))),
  // `for my rent`, `for a validator`, `to take profit`. A bare strange word may be a token or a person.
  taking('to verb:verb', (_sentence, { verb }, { before, after }) => {
    const endsOrder = is(before, Role.token, Role.chain) && (!after || is(after, Role.pause))
    return endsOrder && /^(take profits?|buy the dip|cash out)$/.test(verb?.text ?? '')
  }),
  taking(
    "for:lead own?:own mood|unknown:noun mood|unknown? mood|unknown|'fund|'mint?",
    (sentence, { lead, own, noun }, { before, after }) => {
      if (!lead || !noun || !is(before, Role.token, Role.chain) || (after && !is(after, Role.pause, Role.on, Role.and)))
        return false
      const isCommonNoun = !!own || /\b(an?|the)\b/i.test(sentence.raw({ start: lead.end, end: noun.start }))
      return (
        is(noun, Role.mood) ||
        (!!own && noun.text.endsWith("'s")) ||
        (isCommonNoun && sentence.terms.filter((term) => is(term, Role.token)).length > 1)
      )
    },
  ),
  // `ETH is pumping`, where that is the whole clause.
  taking("token|pronoun?:subject 'too|'so? mood", (sentence, { subject }, phrase) => {
    const { before, after, end } = phrase
    // In `ETH is pumping, sell half`, the remark is all that names the token.
    const later = sentence.terms.filter((term) => term.start > end)
    const named = later.filter((term) => is(term, Role.token)).length
    const isNeeded = is(subject, Role.token) && named < (later.some((term) => is(term, Role.pronoun)) ? 2 : 1)
    const isClause =
      (!before || is(before, Role.pause, Role.and)) && (!after || is(after, Role.pause, Role.and, Role.verb))
    return isClause && !isNeeded && !sentence.hasBefore(phrase, Role.when)
  }),
  // `Tether (USDT)`, `Base (8453)`.
  visiting(
    "chain:name network? '(:open chainId?:label number:id '):close",
    (sentence, { name, open, label, id, close }) => {
      const repeats = networkById(Number(id?.roles.get(Role.number)))?.slug === name?.roles.get(Role.chain)
      if (repeats) sentence.drop(open, label, id, close)
    },
  ),
  visiting("token:name '(:open token:symbol '):close", (sentence, { name, open, symbol, close }) => {
    const repeats = name?.roles.get(Role.token) === symbol?.roles.get(Role.token) && isSymbol(symbol)
    if (repeats) sentence.drop(open, symbol, close)
  }),
  // `give me 2 quotes`.
  visiting("number:count 'quotes|'routes", (sentence, { count }) => sentence.drop(count)),
  // `USDC (6 decimals)`. An amount is always in whole tokens, so one that looks like base units keeps its warning.
  ...["'( number 'decimals ')", "'( 'decimals number ')", "with|pause number 'decimals"].map((source) =>
    taking(source, ({ text }) => !/\d{5}/.test(text.replace(/0x\w+/gi, ''))),
  ),
  // `ETH is at 4000, sell it` tells the price, and may set neither a limit nor an amount.
  taking('token:subject price? at? about? number|usd:value token?', (sentence, { subject, value }, phrase) => {
    if (!subject || !value || !/\sis\s/i.test(sentence.raw({ start: subject.end, end: value.start }))) return false
    if (
      sentence.hasBefore(phrase, Role.when, Role.verb, Role.weakVerb, Role.limit, Role.trigger) ||
      !sentence.has(Role.verb)
    )
      return false
    const advice = 'If so, put “at” and the price after the trade.'
    return sentence.warn('ambiguous', phrase, `Is ${sentence.quote(value)} a limit? ${advice}`)
  }),
  taking("at percent level|'profit|'loss|'premium|'discount|'higher|'lower", (sentence, _, phrase) =>
    sentence.warn(
      'unsupported_condition',
      phrase,
      `${sentence.quote(phrase)} is relative. Give the price itself, or set it on the Limit tab.`,
    ),
  ),
  taking("at number 'am|'pm|'oclock", (sentence, _, phrase) =>
    sentence.warn(
      'unsupported_condition',
      phrase,
      `An order can wait for a price, but not for a time such as ${sentence.quote(phrase)}.`,
    ),
  ),
  taking(
    "number 'wei|'gwei",
    (sentence, _, phrase) =>
      !sentence.hasBefore(phrase, Role.when, Role.trigger, Role.bound) &&
      sentence.warn('bad_amount', phrase, `Give ${sentence.quote(phrase)} in whole tokens, as in “0.5 ETH”.`),
  ),
  // Alone, `send it` is a cheer.
  taking(
    "'send 'it",
    (_sentence, _, { before, after }) => (!before || is(before, Role.pause)) && (!after || is(after, Role.pause)),
  ),
  taking(
    'on|with|in|at?:lead ownVenue:venue',
    (sentence, { lead, venue }) =>
      (!is(venue, Role.token) && (!!lead || venue?.text !== 'cow')) ||
      (is(lead, Role.on) && !sentence.has(Role.weakVerb)),
  ),
]
