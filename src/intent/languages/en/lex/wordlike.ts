import { contains, fits } from '../../../engine/pattern.ts'
import { getSymbol, recast, type Term, withoutRole } from '../../../engine/term.ts'
import { isNetworkFirst } from '../words/lexicon.ts'

/** A word of an amount, before `joinQuantities` has made one term of them. */
export const SIZE_WORD = 'number|digit|scale|dollar|percentSign|fraction|all'
const LEADS_TO_TOKEN = `verb|weakVerb|to|for|with|from|of|worth|own|howMuch|per|gained|${SIZE_WORD}` as const
const MAY_LEAD_TO_TOKEN = 'in|on|at|when|slash|token|and|pause|limit|reason'
const TAKES_NO_VERB = 'of|worth|own|on|with|for|from'
const STANDS_BEFORE_NAME = 'to|in|at|token'
const OPENS_OBJECT = `token|own|pronoun|to|${SIZE_WORD}` as const
const HAS_PART_IN_GRAMMAR = 'filler|verb|weakVerb|digit|about|caveat|mood'
const OPENS_PHRASE = `token|own|of|verb|quote|price|parts|unit|article|every|${SIZE_WORD}` as const
const PASSED_OVER =
  /^(the|some|more|me|enough|exactly|old|(erc ?20 )?token|erc 20|coin|enter|(as|however) (much|many)|[:="'`*])$/
const TALKS_OF = /^(that|every|about|should|overweight|like|love|hate|whatever)$|ing$| (on|of|in|with)$/

/** Decides whether `ape`, `one`, `safe` and their like are tokens or English, by their neighbours. */
export function settleWordlikeSymbols(terms: Term[]): Term[] {
  if (!contains(terms, 'wordlike')) return terms
  const symbols = new Set(
    terms.filter((term) => fits(term, 'token') && !fits(term, 'wordlike') && !isNetworkFirst(term)).map(getSymbol),
  )
  let before: Term | undefined
  return terms.map((term, at) => {
    if (!fits(term, 'wordlike')) {
      const isPassed = PASSED_OVER.test(term.text) || (term.text === 'is' && fits(before, 'weakVerb|verb'))
      if (!isPassed || !fits(term, 'filler|setback')) before = term
      return term
    }
    const after = terms[at + 1]
    const isToken = fits(term, HAS_PART_IN_GRAMMAR)
      ? fillsTokenSlot(term, before, after) || (symbols.size < 2 && isOnlyCandidate(term, before, after))
      : followsLead(before) || symbols.has(getSymbol(term)) || (symbols.size < 2 && completesTrade(terms, at))
    if (isToken) symbols.add(getSymbol(term))
    before = settle(term, isToken, before)
    return before
  })
}

function followsLead(before: Term | undefined): boolean {
  return !before || fits(before, LEADS_TO_TOKEN) || fits(before, MAY_LEAD_TO_TOKEN) || TALKS_OF.test(before.text)
}

/** In a sentence that lacks a token: `a LINK to GHO quote`, `pay by LINK`. */
function completesTrade(terms: Term[], at: number): boolean {
  const [before, after] = [terms[at - 1], terms[at + 1]]
  if (fits(after, 'to|for|with|slash') && fits(terms[at + 2], 'token|own')) return !fits(before, 'pronoun|copula')
  return (
    (/^(tokens?|coins?)$/.test(after?.text ?? '') && !fits(before, 'article')) ||
    fits(before, "'by|'w|'asset|'target|'most|'treasurys|'src|'dst|'sum|'a_little")
  )
}

function settle(term: Term, isToken: boolean, before: Term | undefined): Term {
  if (!isToken) return withoutRole(withoutRole(term, 'wordlike'), 'token')
  const mayBePlace = fits(term, 'ownVenue|otherChain') && fits(before, "on|'through|'thru|'via")
  return mayBePlace ? term : recast(term, 'token', getSymbol(term))
}

/** In a sentence that lacks a token, a verb with no object, or filler after a preposition: `convert 5 USDC to MOVE`. */
function isOnlyCandidate(term: Term, before: Term | undefined, after: Term | undefined): boolean {
  if (fits(term, 'digit|about') || !before) return fits(after, 'slash')
  if (fits(term, 'verb|weakVerb')) {
    const hasObject = fits(after, OPENS_OBJECT) && !fits(before, SIZE_WORD)
    return !hasObject && (fits(before, STANDS_BEFORE_NAME) || fits(before, SIZE_WORD) || fits(before, "'by|'w"))
  }
  return fits(before, 'on|of') && fits(after, '$|every|frequency|over|pause')
}

/** For words that also have a part in the grammar, both neighbours must agree. */
function fillsTokenSlot(term: Term, before: Term | undefined, after: Term | undefined): boolean {
  if (!before && after?.text === 'is') return true
  if (fits(before, 'on') && after?.text === 'tokens') return true
  if (fits(term, "'ape|'near") && (fits(before, SIZE_WORD) || fits(before, 'of|worth|own'))) return true
  // `buy MOVE every day`, `100 USDC into APE`: no verb can stand there.
  const isObject = fits(before, 'verb')
    ? !fits(after, SIZE_WORD)
    : fits(before, TAKES_NO_VERB) || before?.text === 'into'
  if (fits(term, 'verb|weakVerb') && isObject && after?.text !== 'into') return true
  if (term.text === 'ape') {
    const isTalkedOf = !!before && TALKS_OF.test(before.text) && !fits(after, SIZE_WORD) && !fits(after, 'token|to')
    const endsPhrase = fits(before, 'to|for|with') && !fits(after, "token|own|to|number|'$")
    if (isTalkedOf || endsPhrase || fits(before, 'in|on') || after?.text === 'to') return true
  }
  if (fits(before, 'digit|scale') && fits(term, 'digit') && !fits(after, 'to|for|with')) return false
  if (fits(before, 'weakVerb|verb') && fits(term, 'digit')) return false
  if (fits(before, 'to') && fits(term, 'verb|weakVerb') && after?.text === 'into') return false
  return fits(before, LEADS_TO_TOKEN) && !fits(after, OPENS_PHRASE)
}
