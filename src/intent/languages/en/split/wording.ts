import { type Captures, findPhrase, fits, hasContext, parsePattern } from '../../../engine/pattern.ts'
import { getSymbol, type Term } from '../../../engine/term.ts'
import type { Asset } from '../../../frame.ts'
import type { Span } from '../../../reading.ts'
import type { Spread } from '../../../spread.ts'
import { lex } from '../lex/lex.ts'
import { isMute, isNetworkFirst } from '../words/lexicon.ts'

/** Terms that follow one another, leaving filler aside. */
export interface Stretch extends Span {
  first: Term
  last: Term
}

export interface Found extends Stretch {
  captures: Captures
  before?: Term
  after?: Term
}

/** Filler to one order, but not to several. */
const TELLING =
  "'evenly|'equally|'equal|'even|'tokens|'token|'coins|'coin|'assets|'asset|'crypto|'cryptos|'funds|'small|'diversify|':"

export const listSaid = (terms: Term[]) => terms.filter((term) => !isMute(term) || fits(term, TELLING))

/** One order's terms while they are being put as a plain single trade, and what was taken out of them. */
export class Wording {
  /** The terms without filler. */
  said: Term[]

  constructor(
    readonly text: string,
    public terms: Term[],
    readonly spread: Spread = { warnings: [] },
  ) {
    this.said = listSaid(terms)
  }

  copy(): Wording {
    return new Wording(this.text, this.terms, { ...this.spread, warnings: [...this.spread.warnings] })
  }

  /** The first match of the pattern that passes the test. */
  find(source: string, test: (found: Found) => unknown = () => true): Found | undefined {
    const { said } = this
    const pattern = parsePattern(source)
    for (let match = findPhrase(pattern, said, 0); match; match = findPhrase(pattern, said, match.from + 1)) {
      if (!hasContext(pattern, said, match)) continue
      const { from, next, captures } = match
      const found = { ...stretch(said.slice(from, next)), captures, before: said[from - 1], after: said[next] }
      if (test(found)) return found
    }
    return undefined
  }

  /** Finds a phrase and takes it out. */
  take(source: string, test?: (found: Found) => unknown): Found | undefined {
    const found = this.find(source, test)
    if (found) this.replace(found)
    return found
  }

  replace({ first, last }: Stretch, ...terms: Term[]): void {
    const from = this.terms.indexOf(first)
    this.terms = this.terms.toSpliced(from, this.terms.indexOf(last) - from + 1, ...terms)
    this.said = listSaid(this.terms)
  }

  /** The term so many places after this one. */
  beside(term: Term, places: number): Term | undefined {
    return this.said[this.said.indexOf(term) + places]
  }
}

/** Of one term or more. */
export function stretch(terms: Term[]): Stretch {
  const [first, last] = [terms[0] as Term, terms.at(-1) as Term]
  return { first, last, start: first.start, end: last.end }
}

/** The terms of words that the sentence leaves unsaid, or says in another way at `span`. */
export const supply = (words: string, { start, end }: Span) =>
  lex(words, false).map((term) => ({ ...term, start, end }))

/** A token, where `Polygon` is a network. */
export const isName = (term: Term | undefined): boolean =>
  !!term && fits(term, 'token|address|cashtag') && !isNetworkFirst(term)

/** Joins the members of a list. */
export const isJoint = (term: Term | undefined) => fits(term, "'and|'&|',|'+|'plus|'n|'also")

export const toAsset = (term: Term): Asset => ({
  start: term.start,
  end: term.end,
  spelling: term.text,
  symbol: getSymbol(term),
})

export const BRIDGES = "'bridge|'bridging"
/** Verbs that ask for a bridge if they lead to a network. */
export const CARRIES =
  `${BRIDGES}|'move|'moving|'send|'sending|'transfer|'transferring|'migrate|'shift|'port|'bring|'teleport|'deposit|'withdraw|'ship|'deliver|'hop` as const

export const isBridging = (term: Term | undefined) => fits(term, CARRIES)
