import { type Entry, type Lexicon, mendedRoles, rolesOf } from './lexicon.ts'
import { joinQuantities } from './quantities.ts'
import { Role } from './role.ts'
import { Roles } from './role-set.ts'
import { type Piece, scan } from './scan.ts'
import { settleTags } from './tags.ts'
import { is, isAny, recast, type Term, withoutRole, withRole, withRoles } from './term.ts'

const UNKNOWN = new Roles(Role.unknown)
const EMOJI = /^[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}]$/u
const LEADS_TO_TOKEN: Role[] = [
  Role.verb,
  Role.weakVerb,
  Role.to,
  Role.for,
  Role.with,
  Role.from,
  Role.of,
  Role.worth,
  Role.own,
  Role.howMuch,
  Role.per,
  Role.gained,
]
const PASSED_OVER = new Set(['the', 'some', 'more', 'me', 'enough', 'exactly', 'old', ':'])
const TALKS_OF = /^(that|every|about|like|love|hate|whatever)$|ing$| (on|of|in|with)$/
const SIZES: Role[] = [Role.number, Role.digit, Role.scale, Role.dollar, Role.percentSign, Role.fraction, Role.all]

/** The terms of a sentence, in order. */
export function lex(lexicon: Lexicon, text: string, decimalComma: boolean): Term[] {
  return joinQuantities(
    settleWordlikeSymbols(settleTags(lookUp(lexicon, scan(text), /[^ -&(-~]/.test(text)), text)),
    text,
    decimalComma,
  )
}

/** Takes the longest known phrase at each place. */
function lookUp(lexicon: Lexicon, pieces: Piece[], mayHaveApostrophe: boolean): Term[] {
  const terms: Term[] = []
  for (let from = 0; from < pieces.length; from++) {
    const first = pieces[from] as Piece
    const previous = terms.at(-1)
    // In `my APE in two parts`, `ape in` is no verb.
    const standsAlone = first.text === 'ape' && (is(previous, Role.own, Role.of, Role.verb) || isAny(previous, SIZES))
    let term: Term | undefined
    let entry: Entry | undefined = lexicon.phrases
    for (let at = from; entry?.next && at < pieces.length && !(standsAlone && term); at++) {
      const { kind, text, end } = pieces[at] as Piece
      entry = entry.next.get(mayHaveApostrophe && kind === 'word' ? text.replace("'", '') : text)
      if (!entry?.roles) continue
      term = { text: entry.text, start: first.start, end, roles: entry.roles }
      from = at
    }
    terms.push(term ?? loneTerm(lexicon, first, previous))
  }
  return terms
}

function loneTerm(lexicon: Lexicon, { kind, text, start, end }: Piece, previous: Term | undefined): Term {
  const term = { text, start, end, roles: UNKNOWN }
  if (kind === 'mark') return EMOJI.test(text) ? withRole(recast(term, term, Role.filler), Role.interjection) : term
  if (kind !== 'word') return recast(term, term, Role[kind], text)
  const symbol = rolesOf(lexicon, text.replace(/^\$|'s$/g, ''))?.get(Role.token)
  if (text.startsWith('$'))
    return withRole(recast(term, term, Role.cashtag), symbol ? Role.token : Role.unknown, symbol)
  if (symbol) return recast(term, term, Role.token, symbol)
  const roles = mendedRoles(lexicon, text, is(previous, Role.on))
  return roles ? withRoles(term, roles) : recast(term, term, Role.unknown, lexicon.plainKindOf?.(text))
}

/** Decides whether `ape`, `one`, `safe` and their like are tokens or English, by their neighbours. */
function settleWordlikeSymbols(terms: Term[]): Term[] {
  if (!terms.some((term) => is(term, Role.wordlike))) return terms
  const settled: Term[] = []
  let before: Term | undefined
  for (let at = 0; at < terms.length; at++) {
    const term = terms[at] as Term
    const previous = settled[at - 1]
    if (previous && !PASSED_OVER.has(previous.text)) before = previous
    if (!is(term, Role.wordlike)) {
      settled.push(term)
      continue
    }
    const after = terms[at + 1]
    const isToken = isAny(term, [Role.filler, Role.verb, Role.weakVerb, Role.digit, Role.about, Role.caveat, Role.mood])
      ? fillsTokenSlot(term, before, after)
      : !before ||
        isAny(before, LEADS_TO_TOKEN) ||
        isAny(before, SIZES) ||
        isAny(before, [
          Role.in,
          Role.on,
          Role.at,
          Role.when,
          Role.slash,
          Role.token,
          Role.and,
          Role.pause,
          Role.limit,
          Role.reason,
        ]) ||
        TALKS_OF.test(before.text)
    if (!isToken) settled.push(withoutRole(withoutRole(term, Role.wordlike), Role.token))
    else if (is(term, Role.ownVenue, Role.otherChain) && is(before, Role.on)) settled.push(term)
    else settled.push(recast(term, term, Role.token, term.roles.get(Role.token)))
  }
  return settled
}

/** For words that also have a part in the grammar, both neighbours must agree. */
function fillsTokenSlot(term: Term, before: Term | undefined, after: Term | undefined): boolean {
  if (!before && after?.text === 'is') return true
  if (term.text === 'ape' && (is(before, Role.in, Role.on) || after?.text === 'to')) return true
  if (is(before, Role.digit, Role.scale) && is(term, Role.digit) && !is(after, Role.to, Role.for, Role.with))
    return false
  if (is(before, Role.weakVerb, Role.verb) && is(term, Role.digit)) return false
  if (is(before, Role.to) && is(term, Role.verb, Role.weakVerb) && after?.text === 'into') return false
  const opensPhrase =
    isAny(after, SIZES) ||
    isAny(after, [
      Role.token,
      Role.own,
      Role.of,
      Role.verb,
      Role.quote,
      Role.price,
      Role.parts,
      Role.unit,
      Role.article,
      Role.every,
    ])
  return (isAny(before, LEADS_TO_TOKEN) || isAny(before, SIZES)) && !opensPhrase
}
