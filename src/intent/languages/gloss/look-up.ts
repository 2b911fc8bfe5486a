import { fits } from '../../engine/pattern.ts'
import { listPhrases, PhraseTree } from '../../engine/phrase-tree.ts'
import type { Role } from '../../engine/role.ts'
import type { Term } from '../../engine/term.ts'
import type { Span } from '../../reading.ts'
import { SYMBOLS, WORDLIKE_SYMBOLS } from '../../symbols.ts'
import { getRoles, LEXICON } from '../en/words/lexicon.ts'
import { getPlainKind } from '../en/words/plain-english.ts'
import type { Glossary } from '../glossary.ts'
import { cutPieces, type Piece } from './pieces.ts'

/** Stands for a word that means nothing here, and must not be taken for the English one that is spelt alike. */
export const STRANGE_WORD = 'zqx'
const NAMES: Role[] = ['token', 'chain', 'otherChain', 'venue', 'ownVenue']
/** English that is at home in any language. */
const BORROWED = new Set(
  `swap limit slippage dca twap bridge stake staking buy sell stop loss market long short nft gas dust chain smart mainnet
  to for into with from k bps usd utc gmt cet cest est gm ok`.split(/\s+/),
)

export interface Gloss extends Term {
  /** It stands as it was typed, so it keeps touching a like neighbour: `$5`, `1k`, `ETH/USDC`. */
  isVerbatim?: boolean
  isCashtag?: boolean
}

export interface Glossed {
  terms: Gloss[]
  unknown: Span[]
  /** How many of the words were found in the glossary, and are not English too. */
  ownWords: number
}

const trees = new WeakMap<Glossary, Record<'exact' | 'bare', PhraseTree<string>>>()

function getTrees(glossary: Glossary) {
  const known = trees.get(glossary)
  if (known) return known
  const grown = { exact: new PhraseTree<string>(), bare: new PhraseTree<string>() }
  for (const [gloss, list] of Object.entries(glossary.words)) {
    for (const pieces of listPhrases(list).map(cutPieces)) {
      for (const form of ['exact', 'bare'] as const)
        grown[form].grow(pieces.map((piece) => piece[form]).join(' ')).value ??= gloss
    }
  }
  trees.set(glossary, grown)
  return grown
}

export const isEnglish = ({ bare }: Piece) => !!getRoles(bare) || !!getPlainKind(bare)

/** A lone Latin letter, such as the `e` of `e.g.`, tells nothing. */
const isOwnWord = (piece: Piece) => piece.kind === 'word' && !isEnglish(piece) && !/^[a-z]$/.test(piece.exact)

export function createGloss(text: string, { start, end }: Span, role?: Role): Gloss {
  const roles = new Map(LEXICON.find(text.toLowerCase())?.value).set('word', '')
  return { text, start, end, roles: role ? roles.set(role, text) : roles }
}

/** Takes the longest known phrase at each place. */
export function lookUp(text: string, pieces: Piece[], glossary: Glossary): Glossed {
  const glossed: Glossed = { terms: [], unknown: [], ownWords: 0 }
  const words = pieces.map(({ bare }) => bare)
  const isShouted = text === text.toUpperCase() && !/\p{Script=Han}/u.test(text)
  for (let at = 0; at < pieces.length; ) {
    const piece = pieces[at] as Piece
    const written = text.slice(piece.start, piece.end)
    const found = SYMBOLS.has(written) && !isShouted ? undefined : findLongest(glossary, pieces, { words, at })
    if (found) {
      const span = { start: piece.start, end: (pieces[found.next - 1] as Piece).end }
      if (found.gloss)
        glossed.terms.push(createGloss(found.gloss, span, /^[\d.]+$/.test(found.gloss) ? 'number' : undefined))
      glossed.ownWords += pieces.slice(at, found.next).filter(isOwnWord).length
    } else if (piece.kind === 'cashtag' || WORDLIKE_SYMBOLS.has(written)) {
      // With its `$`, the grammar cannot take `LINK` for the English word.
      const symbol = written.replace('$', '')
      const isDollar = /^usd$/i.test(symbol)
      const gloss = createGloss(symbol, piece, isDollar ? undefined : 'token')
      const endsNetwork = /^one$/i.test(symbol) && fits(glossed.terms.at(-1), 'chain')
      glossed.terms.push({ ...gloss, isVerbatim: true, isCashtag: !isDollar && !endsNetwork })
    } else if (
      piece.kind !== 'word' ||
      BORROWED.has(piece.bare) ||
      NAMES.some((role) => getRoles(piece.bare)?.has(role))
    ) {
      const role = piece.kind === 'number' || piece.kind === 'address' ? piece.kind : undefined
      glossed.terms.push({
        ...createGloss(SYMBOLS.has(written) ? written : piece.exact, piece, role),
        isVerbatim: true,
      })
    } else {
      glossed.unknown.push({ start: piece.start, end: piece.end })
      const stays = /^[a-z]+$/i.test(written) && !isEnglish(piece) && !LEXICON.next.has(piece.bare)
      glossed.terms.push({ ...createGloss(stays ? written : STRANGE_WORD, piece, 'unknown'), isVerbatim: stays })
    }
    at = found?.next ?? at + 1
  }
  return glossed
}

function findLongest(glossary: Glossary, pieces: Piece[], { words, at: from }: { words: string[]; at: number }) {
  const number = glossary.readNumber?.(words, from)
  let longest: { gloss: string; next: number } | undefined
  for (const form of ['exact', 'bare'] as const) {
    let branch: PhraseTree<string> | undefined = getTrees(glossary)[form]
    for (let at = from; branch && at < pieces.length; at++) {
      branch = branch.next.get((pieces[at] as Piece)[form])
      if (branch?.value !== undefined && at >= (longest?.next ?? 0)) longest = { gloss: branch.value, next: at + 1 }
    }
  }
  longest ??= findTransposed(glossary, words[from] ?? '', from)
  return number && number.next > (longest?.next ?? 0) ? { gloss: number.decimal, next: number.next } : longest
}

/** Two letters typed the wrong way round. Any other slip could be another form of the word, such as its past tense. */
function findTransposed(glossary: Glossary, word: string, at: number) {
  if (word.length < 6 || !/^\p{L}+$/u.test(word) || LEXICON.next.has(word)) return undefined
  // The last two letters carry the ending.
  const spellings = Array.from(
    { length: word.length - 3 },
    (_, from) => word.slice(0, from) + word[from + 1] + word[from] + word.slice(from + 2),
  )
  const gloss = spellings
    .map((spelling) => getTrees(glossary).bare.next.get(spelling)?.value)
    .find((value) => value !== undefined)
  return gloss === undefined ? undefined : { gloss, next: at + 1 }
}
