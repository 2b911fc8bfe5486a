import { mendedRoles, rolesOf, startsPhrase } from './lexicon.ts'
import { joinQuantities } from './quantities.ts'
import { type Piece, scan } from './scan.ts'
import { WORDLIKE_SYMBOLS } from './symbols.ts'
import { is, type Role, recast, type Term, withoutRole } from './term.ts'

const UNKNOWN = new Map<Role, string>([['unknown', '']])
const EMOJI = /^[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}]$/u
const LEADS_TO_TOKEN: Role[] = ['verb', 'weakVerb', 'to', 'for', 'with', 'from', 'of', 'worth', 'own', 'howMuch', 'per']
const SIZES: Role[] = ['number', 'digit', 'scale', 'dollar', 'percentSign', 'fraction', 'all']

/** The terms of a sentence that can bear on the trade, in order. */
export function lex(text: string, decimalComma: boolean): Term[] {
  const terms = joinQuantities(settleWordlikeSymbols(lookUp(scan(text))), text, decimalComma)
  return terms.filter((term) => !is(term, 'filler', 'article') || is(term, 'token', 'number', 'period'))
}

function lookUp(pieces: Piece[]): Term[] {
  const terms: Term[] = []
  for (let at = 0; at < pieces.length; ) {
    const [term, length] = longestPhrase(pieces, at) ?? [loneTerm(pieces[at] as Piece, terms.at(-1)), 1]
    if (term.roles !== UNKNOWN || !EMOJI.test(term.text)) terms.push(term)
    at += length
  }
  return terms
}

function longestPhrase(pieces: Piece[], from: number): [Term, length: number] | undefined {
  const start = pieces[from]?.start ?? 0
  let longest: [Term, number] | undefined
  let text = ''
  for (let at = from; at === from || startsPhrase(text); at++) {
    const piece = pieces[at]
    if (!piece) break
    text += (text && ' ') + (piece.kind === 'word' ? piece.text.replace("'", '') : piece.text)
    const roles = rolesOf(text)
    if (roles) longest = [{ text, start, end: piece.end, roles }, at - from + 1]
  }
  return longest
}

function loneTerm({ kind, text, start, end }: Piece, previous: Term | undefined): Term {
  const term = { text, start, end, roles: UNKNOWN }
  if (kind === 'mark') return term
  if (kind !== 'word') return recast(term, term, kind, text)
  const symbol = rolesOf(text.replace(/^\$|'s$/g, ''))?.get('token')
  if (text.startsWith('$')) {
    return { ...term, roles: new Map<Role, string>([['cashtag', ''], symbol ? ['token', symbol] : ['unknown', '']]) }
  }
  return symbol
    ? recast(term, term, 'token', symbol)
    : { ...term, roles: mendedRoles(text, is(previous, 'on')) ?? UNKNOWN }
}

/** Decides whether `ape`, `one`, `safe` and their like are tokens or English, by their neighbours. */
function settleWordlikeSymbols(terms: Term[]): Term[] {
  const settled: Term[] = []
  for (const [at, term] of terms.entries()) {
    if (!is(term, 'token') || !WORDLIKE_SYMBOLS.has(term.text.toUpperCase())) {
      settled.push(term)
      continue
    }
    const before = settled.findLast(({ text }) => !/^(the|some|more|me|enough|exactly|:)$/.test(text))
    const after = terms[at + 1]
    const isToken = is(term, 'filler', 'verb', 'weakVerb', 'digit', 'about')
      ? fillsTokenSlot(term, before, after)
      : !before ||
        is(before, ...LEADS_TO_TOKEN, ...SIZES, 'in', 'on', 'when', 'slash', 'token', 'and', 'pause', 'limit')
    if (!isToken) settled.push(withoutRole(term, 'token'))
    else if (is(term, 'ownVenue', 'otherChain') && is(before, 'on')) settled.push(term)
    else settled.push(recast(term, term, 'token', term.roles.get('token')))
  }
  return settled
}

/** For words that also have a part in the grammar, both neighbours must agree. */
function fillsTokenSlot(term: Term, before: Term | undefined, after: Term | undefined): boolean {
  if (is(before, 'digit', 'scale') && is(term, 'digit') && !is(after, 'to', 'for', 'with')) return false
  if (is(before, 'weakVerb', 'verb') && is(term, 'digit')) return false
  if (is(before, 'to') && is(term, 'verb', 'weakVerb') && after?.text === 'into') return false
  const opensPhrase = is(
    after,
    'token',
    'own',
    'of',
    'verb',
    'quote',
    'price',
    'parts',
    'unit',
    'article',
    'every',
    ...SIZES,
  )
  return is(before, ...LEADS_TO_TOKEN, ...SIZES) && !opensPhrase
}
