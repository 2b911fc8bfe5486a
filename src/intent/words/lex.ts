import { type Entry, type Lexicon, mendedRoles, rolesOf } from './lexicon.ts'
import { joinQuantities } from './quantities.ts'
import { type Piece, scan } from './scan.ts'
import { settleTags } from './tags.ts'
import { is, isAny, type Role, recast, type Term, withoutRole, withRole } from './term.ts'

const UNKNOWN = new Map<Role, string>([['unknown', '']])
const EMOJI = /^[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}]$/u
const LEADS_TO_TOKEN: Role[] = [
  'verb',
  'weakVerb',
  'to',
  'for',
  'with',
  'from',
  'of',
  'worth',
  'own',
  'howMuch',
  'per',
  'gained',
]
const PASSED_OVER = new Set(['the', 'some', 'more', 'me', 'enough', 'exactly', 'old', ':'])
const TALKS_OF = /^(that|every|about|like|love|hate|whatever)$|ing$| (on|of|in|with)$/
const SIZES: Role[] = ['number', 'digit', 'scale', 'dollar', 'percentSign', 'fraction', 'all']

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
    const standsAlone = first.text === 'ape' && (is(previous, 'own', 'of', 'verb') || isAny(previous, SIZES))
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
  if (kind === 'mark') return EMOJI.test(text) ? withRole(recast(term, term, 'filler'), 'interjection') : term
  if (kind !== 'word') return recast(term, term, kind, text)
  const symbol = rolesOf(lexicon, text.replace(/^\$|'s$/g, ''))?.get('token')
  if (text.startsWith('$')) {
    return { ...term, roles: new Map<Role, string>([['cashtag', ''], symbol ? ['token', symbol] : ['unknown', '']]) }
  }
  if (symbol) return recast(term, term, 'token', symbol)
  const roles = mendedRoles(lexicon, text, is(previous, 'on'))
  return roles ? { ...term, roles } : recast(term, term, 'unknown', lexicon.plainKindOf?.(text))
}

/** Decides whether `ape`, `one`, `safe` and their like are tokens or English, by their neighbours. */
function settleWordlikeSymbols(terms: Term[]): Term[] {
  if (!terms.some((term) => is(term, 'wordlike'))) return terms
  const settled: Term[] = []
  let before: Term | undefined
  for (let at = 0; at < terms.length; at++) {
    const term = terms[at] as Term
    const previous = settled[at - 1]
    if (previous && !PASSED_OVER.has(previous.text)) before = previous
    if (!is(term, 'wordlike')) {
      settled.push(term)
      continue
    }
    const after = terms[at + 1]
    const isToken = isAny(term, ['filler', 'verb', 'weakVerb', 'digit', 'about', 'caveat', 'mood'])
      ? fillsTokenSlot(term, before, after)
      : !before ||
        isAny(before, LEADS_TO_TOKEN) ||
        isAny(before, SIZES) ||
        isAny(before, ['in', 'on', 'at', 'when', 'slash', 'token', 'and', 'pause', 'limit', 'reason']) ||
        TALKS_OF.test(before.text)
    if (!isToken) settled.push(withoutRole(withoutRole(term, 'wordlike'), 'token'))
    else if (is(term, 'ownVenue', 'otherChain') && is(before, 'on')) settled.push(term)
    else settled.push(recast(term, term, 'token', term.roles.get('token')))
  }
  return settled
}

/** For words that also have a part in the grammar, both neighbours must agree. */
function fillsTokenSlot(term: Term, before: Term | undefined, after: Term | undefined): boolean {
  if (!before && after?.text === 'is') return true
  if (term.text === 'ape' && (is(before, 'in', 'on') || after?.text === 'to')) return true
  if (is(before, 'digit', 'scale') && is(term, 'digit') && !is(after, 'to', 'for', 'with')) return false
  if (is(before, 'weakVerb', 'verb') && is(term, 'digit')) return false
  if (is(before, 'to') && is(term, 'verb', 'weakVerb') && after?.text === 'into') return false
  const opensPhrase =
    isAny(after, SIZES) ||
    isAny(after, ['token', 'own', 'of', 'verb', 'quote', 'price', 'parts', 'unit', 'article', 'every'])
  return (isAny(before, LEADS_TO_TOKEN) || isAny(before, SIZES)) && !opensPhrase
}
