import { CHAIN_SLUGS } from '../../../../market/networks.ts'
import type { Lexicon } from '../../../engine/lexicon.ts'
import { fits } from '../../../engine/pattern.ts'
import { type Piece, scan } from '../../../engine/scan.ts'
import { getSymbol, isSymbol, recast, spanning, type Term, withoutRole, withRole } from '../../../engine/term.ts'
import { isOneEditApart } from '../../../one-edit.ts'
import { getRoles, isNetworkFirst, LEXICON } from '../words/lexicon.ts'
import { getPlainKind } from '../words/plain-english.ts'
import { foldMoments } from './moments.ts'
import { joinQuantities } from './quantities.ts'
import { SIZE_WORD, settleWordlikeSymbols } from './wordlike.ts'

const EMOJI = /^[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}]$/u

/** Long enough that one slip cannot come from another word. Slips in short words are listed in the vocabulary. */
const MENDABLE = ['convert', 'exchange', 'purchase', 'slippage', 'please', 'swapping', 'recipient', 'mainnet']

/** The terms of a sentence, in order. */
export function lex(text: string, decimalComma: boolean): Term[] {
  return joinQuantities(
    settlePlaces(settleWordlikeSymbols(settleTags(lookUp(foldMoments(scan(text), text)), text))),
    decimalComma,
  )
}

/** Takes the longest known phrase at each place. */
function lookUp(pieces: Piece[]): Term[] {
  const terms: Term[] = []
  for (let from = 0; from < pieces.length; from++) {
    const first = pieces[from] as Piece
    const previous = terms.at(-1)
    // In `my APE in two parts`, `ape in` is no verb.
    const standsAlone =
      first.text === 'ape' &&
      (fits(previous, `own|of|verb|'into|${SIZE_WORD}`) || (fits(previous, 'to|for') && fits(terms.at(-2), 'token')))
    let term: Term | undefined
    let branch: Lexicon | undefined = LEXICON
    for (let at = from; branch && at < pieces.length && !(standsAlone && term); at++) {
      const { kind, text, end } = pieces[at] as Piece
      // `we're` is not `were`.
      branch = branch.next.get(text) ?? (kind === 'word' ? branch.next.get(text.replace("'", '')) : undefined)
      if (!branch?.value) continue
      term = { text: branch.text, start: first.start, end, roles: branch.value }
      from = at
    }
    const next = term ?? guessTerm(first, previous)
    // `Arbitrum One`, with a slip in its first word.
    if (next.text === 'one' && previous?.roles.get('chain') === 'arbitrum' && !fits(previous, 'token'))
      previous.end = next.end
    else terms.push(next)
  }
  return terms
}

/** For a piece that starts no known phrase. */
function guessTerm(piece: Piece, previous: Term | undefined): Term {
  const { kind, text, start, end } = piece
  if (kind === 'mark')
    return EMOJI.test(text) ? withRole(recast(piece, 'filler'), 'interjection') : recast(piece, 'unknown')
  // If no rule takes it, it is a condition like any other.
  if (kind === 'moment') return withRole(recast(piece, kind), 'trigger')
  if (kind !== 'word') return recast(piece, kind, text)
  const symbol = getRoles(text.replace(/^\$|'s$/g, ''))?.get('token')
  if (text === '$usd') return recast(piece, 'dollar')
  if (text.startsWith('$')) return withRole(recast(piece, 'cashtag'), symbol ? 'token' : 'unknown', symbol)
  if (symbol) return recast(piece, 'token', symbol)
  const roles = mendSpelling(text, fits(previous, 'on'))
  return roles ? { text, start, end, roles } : recast(piece, 'unknown', getPlainKind(text))
}

/** The roles of the verb or network name that an unknown word misspells. Never those of a token. */
function mendSpelling(word: string, afterOn: boolean): Term['roles'] | undefined {
  // `plsss`, `nowww`.
  const drawnOut = getRoles(word.replace(/(.)\1{2,}|([yo])\2$/g, '$1$2'))
  if (drawnOut?.has('filler') && !drawnOut.has('token')) return drawnOut
  const isMeant = (known: string) => known[0] === word[0] && isOneEditApart(word, known)
  const slug = afterOn && word.length > 3 ? CHAIN_SLUGS.find(isMeant) : undefined
  if (slug) return new Map([['chain', slug]])
  const meant = MENDABLE.find(isMeant)
  return meant ? getRoles(meant) : undefined
}

/** After one of these, a tag names a token, a place or whoever receives the trade. */
const POINTERS = 'to|for|with|from|on|of|in|send|recipient|verb|number|usd'

const hasNoMeaning = (term: Term) => term.roles.size === 1 && fits(term, 'unknown|filler')

/** Makes filler of `@somebot` and `#somecause`, which address a post and say nothing of the trade. */
function settleTags(terms: Term[], text: string): Term[] {
  if (!/[@#](\p{L}|0x)/u.test(text)) return terms
  const settled: Term[] = []
  for (let at = 0; at < terms.length; at++) {
    const term = terms[at] as Term
    const name = terms[at + 1]
    const isSplit = /^[@#]$/.test(term.text) && name?.start === term.end && hasNoMeaning(name)
    if (!isSplit && !/^@(\w+_|0x)/.test(term.text)) {
      settled.push(term)
      continue
    }
    const last = isSplit ? (terms[++at] as Term) : term
    const before = settled.findLast((earlier) => !fits(earlier, 'filler|article|own|person'))
    // In `/swap@somebot`, the tag is part of the command.
    const isCommand = fits(before, 'verb') && before?.end === term.start
    const isPointedAt = fits(before, POINTERS) && !isCommand && !fits(last, "'market|'mkt|'spot")
    const tag = recast(
      { ...spanning(term, last), text: text.slice(term.start, last.end) },
      isPointedAt ? 'unknown' : 'filler',
    )
    settled.push(isPointedAt || isCommand ? tag : withRole(tag, 'interjection'))
  }
  return settled
}

/**
 * Where `on Ethereum` can only be a network, it stops being a token too. Many rules ask which tokens a sentence has
 * named so far, and a network must not change their answer. `match/network.ts` settles the harder cases.
 */
function settlePlaces(terms: Term[]): Term[] {
  for (let at = 1; at < terms.length; at++) {
    const name = terms[at] as Term
    if (!fits(name, 'chain')) continue
    if (fits(name, 'token') && isPlace(terms, at)) terms[at] = withoutRole(name, 'token')
    else if (isTraded(terms, at)) terms[at] = withoutRole(name, 'chain')
  }
  return terms
}

/** In `at ETH price` and `swap 25 base for DAI`, the name stands where only a token can. */
function isTraded(terms: Term[], at: number): boolean {
  const [before, name, after] = [terms[at - 1], terms[at] as Term, terms[at + 1]]
  if (fits(name, 'token')) return fits(after, 'price') && !fits(before, 'on')
  return fits(before, 'number') && fits(terms[at - 2], 'verb') && fits(after, '$|to|for|with')
}

function isPlace(terms: Term[], at: number): boolean {
  const [name, after] = [terms[at] as Term, terms[at + 1]]
  const onAt = terms[at - 1]?.text === 'the' ? at - 2 : at - 1
  if (!fits(terms[onAt], 'on')) return false
  if (fits(after, 'network') || isNetworkFirst(name) || (onAt === 0 && fits(after, 'pause'))) return true
  // `a quote on ETH to USDC`, `spend 5 USDC on ETH on Base`.
  if (fits(after, 'on|slash') || (isSymbol(name) && fits(after, 'to'))) return false
  const others = terms.filter(
    (term, index) => fits(term, 'token') && !fits(terms[index - 1], 'on') && !isNetworkFirst(term) && index !== at,
  )
  const symbols = new Set(others.map((term) => getSymbol(term)))
  const isRespelt = others.some((term) => term.text !== name.text && getSymbol(term) === getSymbol(name))
  return (symbols.size > 1 && (isRespelt || !symbols.has(getSymbol(name)))) || (isRespelt && !isSymbol(name))
}
