import { type Choices, contains, endsClause, fits } from '../../../engine/pattern.ts'
import { getAction, getSymbol, isSymbol, type Term } from '../../../engine/term.ts'
import { isMute, wants } from '../words/lexicon.ts'

export interface Clause {
  words: Term[]
  /** The mark or conjunction that ends it. */
  end?: Term
}

export function splitClauses(terms: Term[]): Clause[] {
  let clause: Clause = { words: [] }
  const clauses = [clause]
  const startNext = () => {
    clause = { words: [] }
    clauses.push(clause)
  }
  let isQualified = false
  for (const term of terms) {
    // People leave out the comma: `ETH is mooning sell it`, `sell it for ETH I am done`.
    const before = clause.words.at(-1)
    const runsOn =
      fits(term, 'verb') || fits(term, "'move|'put|'turn|'switch")
        ? fits(before, 'mood') && !isQualified
        : fits(term, 'subject') && fits(before, 'token|chain|period')
    if (runsOn || fits(term, 'reason')) startNext()
    isQualified ||= fits(term, 'not|ask|when')
    if (endsClause(term)) {
      clause.end = term
      startNext()
    } else clause.words.push(term)
  }
  return clauses
}

/** The index of the clause with the most of an order in it, or -1 if none has enough. */
export function findOrder(clauses: Clause[]): number {
  const scores = clauses.map(({ words }) => {
    const count = <Source extends string>(choices: Choices<Source>) => Number(contains<Source>(words, choices))
    const objects = count('token|address') + count('number|usd|percent|all')
    if (count('verb|quote')) return 1 + objects * 2 + count('pronoun')
    return count('past') || words.some(tellsHolding)
      ? 0
      : objects + count('weakVerb') * (count('pronoun|amendment') + count('to|for|with'))
  })
  const best = Math.max(...scores)
  return best > 1 ? scores.indexOf(best) : -1
}

/** What the order's own clause says, which decides what a remark may leave out. */
export interface OrderClause {
  symbols: Set<string | undefined>
  hasVerb: boolean
  network?: string
  /** `swap it there`: the network was named earlier. */
  pointsThere: boolean
  /** Whether it has a pronoun or preposition that another clause may have to complete. */
  isOpen: boolean
  /** `I heard of ZORP, buy it with 50 USDC`: a strange word is the token. */
  needsName: boolean
  /** `sell it`, `swap them`: what is sold was named earlier. */
  sellsPronoun: boolean
}

export function describeOrder(words: Term[], sentence: Term[]): OrderClause {
  const named = words.filter((term, at) => getSymbol(term) && !mayNameNetwork(term, words[at - 1])).map(getSymbol)
  if (words.some((term) => term.roles.get('verb') === 'unwrap')) named.push(named[0]?.slice(1))
  return {
    symbols: new Set(named),
    hasVerb: contains(words, 'verb|quote'),
    network: findNetwork(words)[1]?.roles.get('chain'),
    pointsThere: words.some((term, at) => term.text === 'there' && (!words[at + 1] || fits(words[at - 1], 'token'))),
    isOpen: contains(words, 'pronoun|to|for|with|in') || fits(words.at(-1), 'worth'),
    sellsPronoun: words.some((term, at) => isSellingPronoun(term, words.slice(at + 1, at + 4))),
    needsName:
      (contains(words, 'pronoun') || fits(words.at(-1), 'worth') || words.some(lacksObject)) &&
      sentence.filter(getSymbol).length < 2,
  }
}

function isSellingPronoun(verb: Term, following: Term[]): boolean {
  const object = following.find((term) => !fits(term, 'all|percent|of'))
  return fits(object, 'pronoun') && /^(sell|swap|invest|spend)$/.test(getAction(verb) ?? '')
}

/** `buy some with 20 USDC`. */
function lacksObject(verb: Term, at: number, words: Term[]): boolean {
  return (
    fits(verb, 'verb') &&
    fits(
      words.slice(at + 1).find((term) => !isMute(term)),
      'with|for|to',
    )
  )
}

const FIGURE = 'number|usd|percent|bps|period|fraction'
const TERM = 'slippage|limit|every|frequency|twap|split|expiry|recipient|network|chain|otherChain|venue'
/** Any of these may be a term of the order, so a clause that has one is read word by word. */
const BINDING = `${FIGURE}|${TERM}|when|trigger|stop|address|ens|cashtag|quote|howMuch|caveat` as const
const MOVED = /^(dropped|fell|rose|pumped|dipped|crashed|dumped|rallied|jumped|tanked|gained|did)$/

const ARRIVED = /^(landed|arrived|came|cleared|unlocked|vested)$/

/** `Arbitrum` and `on ETH` may say where to trade. */
function mayNameNetwork(term: Term, before: Term | undefined): boolean {
  const isToken = isSymbol(term) || fits(term, "'ethereum|'bitcoin")
  return fits(term, 'chain|otherChain|venue') && (!isToken || fits(before, 'on'))
}

/** Whether a word of a remark may be a term of the order. */
export function binds(term: Term, at: number, words: Term[]): boolean {
  const [before, after] = [words[at - 1], words[at + 1]]
  if (fits(term, 'token')) return mayNameNetwork(term, before)
  // `rent is due soon`.
  if (term.text === 'soon' && before?.text === 'due') return false
  if (recallsMove(term, at, words)) return false
  if (fits(term, 'recalled|mood') || (term.text === 'before' && !after)) return false
  if (fits(words[0], 'reason') && fits(term, 'filler|slippage')) return false
  if (fits(term, 'frequency') && fits(before, 'own') && fits(after, 'mood|unknown')) return false
  if (term.text === 'only' && fits(before, 'unknown|person')) return false
  if (before?.text === 'since' && (fits(term, 'period') || /^20[012]\d$/.test(term.text))) return !!after
  // `on Zorp` may be a network and `I want ZORP` a token.
  if (fits(term, 'on')) return fits(after, 'unknown') && !(fits(words[0], 'reason') && fits(before, 'otherAction'))
  if (fits(term, 'unknown')) return !after && wants(before)
  if (at === 0 && fits(term, 'ask|otherAction'))
    return !fits(after, 'copula') && !words.some(({ text }) => ARRIVED.test(text))
  return fits(term, BINDING)
}

/** The figure in `it dropped 10%` or `I am up 3x`. */
function recallsMove(term: Term, at: number, words: Term[]): boolean {
  if (!fits(term, 'percent') && !(fits(term, 'number') && words[at + 1]?.text === 'x')) return false
  const move = words[at - 1]?.text ?? ''
  return MOVED.test(move) || (/^(up|down)$/.test(move) && fits(words[at - 2], 'copula'))
}

export function tellsHolding(term: Term, at: number, words: Term[]): boolean {
  const isLabel = term.text === 'balance' && fits(words[at + 1], 'number|copula|filler')
  return isLabel || fits(term, "'shows|'says") || fits(term, 'gained') || term.roles.get('weakVerb') === 'have'
}

/** The words `on Base`, or none. */
export function findNetwork(words: Term[]): Term[] {
  const at = words.findIndex((term, index) => fits(term, 'on') && fits(words[index + 1], 'chain'))
  return at < 0 ? [] : words.slice(at, at + 2)
}
