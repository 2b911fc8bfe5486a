import { buildLexicon, type Lexicon } from '../../../engine/lexicon.ts'
import { fits } from '../../../engine/pattern.ts'
import type { Role } from '../../../engine/role.ts'
import { type Piece, scan } from '../../../engine/scan.ts'
import { recast, type Term } from '../../../engine/term.ts'
import { FILLER_KINDS } from '../words/filler.ts'
import { getRoles, LEXICON } from '../words/lexicon.ts'
import { TOPICS } from './topics.ts'
import { COMMAND_WORDS, QUESTION_FILLER } from './words.ts'

// Commands have a lexicon of their own: to a trade, `open`, `last` and `in my wallet` are filler.
const COMMAND_LEXICON = buildLexicon([
  { interjection: [FILLER_KINDS.greetings, FILLER_KINDS.courtesy, FILLER_KINDS.hedges].join() },
  COMMAND_WORDS,
  { otherAction: TOPICS, pause: ',', mood: QUESTION_FILLER },
])

const NAMES: Role[] = ['token', 'wordlike', 'chain', 'network', 'otherChain', 'venue', 'ownVenue']

/** The terms of a sentence as a command. From `tradeTerms` it takes quantities, tags and mended names of networks. */
export function lexCommand(text: string, tradeTerms: Term[]): Term[] {
  const pieces = scan(text)
  const terms: Term[] = []
  for (const [at, piece] of pieces.entries()) {
    if (piece.start < (terms.at(-1)?.end ?? 0)) continue
    const word = lookUp(COMMAND_LEXICON, pieces, at)
    const name = lookUp(LEXICON, pieces, at, NAMES)
    const lent = tradeTerms.find((term) => term.start === piece.start && isLent(term))
    // `one` and `perp` are English before they are tokens. A `$` makes sure.
    const candidates = fits(name, 'wordlike') || fits(word, 'otherAction') ? [word, name, lent] : [name, word, lent]
    const longest = candidates.reduce((best, term) => (term && term.end > (best?.end ?? 0) ? term : best))
    terms.push(longest ?? guessTerm(piece))
  }
  return terms
}

const isLent = (term: Term) =>
  fits(term, 'number|usd|percent|period|cashtag|interjection') ||
  (term.roles.size === 1 && fits(term, 'chain')) ||
  /^@./.test(term.text)

/** The longest phrase at a place. Given any roles, it must have one of them, and keeps only those. */
function lookUp(lexicon: Lexicon, pieces: Piece[], from: number, only?: Role[]): Term | undefined {
  let term: Term | undefined
  let branch: Lexicon | undefined = lexicon
  for (let at = from; branch && at < pieces.length; at++) {
    const { kind, text, end } = pieces[at] as Piece
    branch = branch.next.get(text) ?? (kind === 'word' ? branch.next.get(text.replace("'", '')) : undefined)
    const all = branch?.value
    const roles = all && only ? new Map([...all].filter(([role]) => only.includes(role))) : all
    if (branch && roles?.size) term = { text: branch.text, start: (pieces[from] as Piece).start, end, roles }
  }
  return term
}

function guessTerm(piece: Piece): Term {
  if (piece.kind === 'address' || piece.kind === 'ens') return recast(piece, piece.kind)
  // `ETH's price`, `ethusd`.
  const symbol = getRoles(piece.text.replace(/('s|usd)$/, ''))?.get('token')
  return recast(piece, symbol ? 'token' : 'unknown', symbol)
}
