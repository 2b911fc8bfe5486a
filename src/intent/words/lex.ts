import { type Entry, type Lexicon, mendedRoles, rolesOf } from './lexicon.ts'
import { settlePlaces } from './places.ts'
import { joinQuantities } from './quantities.ts'
import { Role } from './role.ts'
import { Roles } from './role-set.ts'
import { type Piece, scan } from './scan.ts'
import { settleTags } from './tags.ts'
import { is, isAmong, recast, type Term, withRole, withRoles } from './term.ts'
import { SIZES, settleWordlikeSymbols } from './wordlike.ts'

const UNKNOWN = new Roles(Role.unknown)
const EMOJI = /^[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}]$/u

/** The terms of a sentence, in order. */
export function lex(lexicon: Lexicon, text: string, decimalComma: boolean): Term[] {
  return joinQuantities(
    settlePlaces(settleWordlikeSymbols(settleTags(lookUp(lexicon, scan(text), /[^ -&(-~]/.test(text)), text))),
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
    const standsAlone =
      first.text === 'ape' &&
      (is(previous, Role.own, Role.of, Role.verb) ||
        isAmong(previous, SIZES) ||
        previous?.text === 'into' ||
        (is(previous, Role.to, Role.for) && is(terms.at(-2), Role.token)))
    let term: Term | undefined
    let entry: Entry | undefined = lexicon.phrases
    for (let at = from; entry?.next && at < pieces.length && !(standsAlone && term); at++) {
      const { kind, text, end } = pieces[at] as Piece
      // `we're` is not `were`.
      entry =
        entry.next.get(text) ??
        (mayHaveApostrophe && kind === 'word' ? entry.next.get(text.replace("'", '')) : undefined)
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
