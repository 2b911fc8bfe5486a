import { is, isAny, isSymbol, type Role, type Term } from '../words/term.ts'
import { type Clause, clausesOf, findOrder, has } from './clauses.ts'
import { antecedentIn, holdingIn } from './holdings.ts'
import { actionOf } from './legs.ts'

/** Any of these may be a term of the order, so a clause that has one is read word by word. */
const BINDING = new Set(
  `number usd percent bps period fraction when trigger stop address ens cashtag slippage limit every frequency twap split
  expiry recipient network chain otherChain venue quote howMuch caveat`.split(/\s+/),
)
const CHATTER: Role[] = ['unknown', 'person', 'mood', 'reason', 'past', 'recalled', 'setback']
const WORTH_A_LOOK: Role[] = [...CHATTER, 'not', 'caveat', 'gained', 'balance', 'wallet', 'otherAction']
const SELLS = /^(sell|swap|invest|spend)$/
const MOVED = /^(dropped|fell|rose|pumped|dipped|crashed|dumped|rallied|jumped|tanked|gained|did)$/
/** Caveats that, in a reason, say nothing of how to trade. */
const LIKINGS = /^(prefer|rather|should|few|couple|forget|save)$/
const PLACES: Role[] = ['to', 'in', 'at', 'on', 'with', 'within', 'over']

/** What the order's own clause says, which decides what a remark may leave out. */
interface Order {
  symbols: Set<string | undefined>
  hasVerb: boolean
  hasNetwork: boolean
  /** Whether it has a pronoun or preposition that another clause may have to complete. */
  isOpen: boolean
  /** `I heard of ZORP, buy it with 50 USDC`: a strange word is the token. */
  needsName: boolean
  /** `sell it`, `swap them`: what is sold was named earlier. */
  sellsPronoun: boolean
}

const symbolOf = (term: Term) => term.roles.get('token')

/**
 * Drops the clauses that only talk around the order, such as `rent is due` and `because I am bullish`. Their words
 * cannot be listed, so they are known by shape: a statement in which nothing could be an amount, condition or place.
 */
export function withoutRemarks(terms: Term[]): Term[] {
  if (!terms.some((term) => isAny(term, WORTH_A_LOOK))) return terms
  const clauses = clausesOf(terms)
  const orderAt = findOrder(clauses)
  const order = clauses[orderAt] && describe(clauses[orderAt].words, terms)
  if (!order) return terms
  const kept: Term[] = []
  for (const [at, clause] of clauses.entries()) {
    const { words, end } = clause
    // What is followed by `so` is a reason.
    const leadsOn = end?.text === 'so' || (clauses[at + 1]?.words.length === 0 && clauses[at + 1]?.end?.text === 'so')
    const isRemark = at < orderAt ? isPreamble(clause, order, leadsOn) : at > orderAt && isAfterword(words)
    const left = (isRemark && remainsOf(words, order)) || (at < orderAt && heldIn(words, order)) || words
    // `since I have 5 ETH` opens an order. Elsewhere a reason that was not understood stays, to be reported.
    const opensOrder =
      is(left[0], 'reason') &&
      (left.length === 1 || (at <= orderAt && has(left, 'token', 'verb') && !is(left[1], 'to')))
    kept.push(...left.slice(opensOrder ? 1 : 0))
    if (end) kept.push(end)
  }
  return kept
}

function heldIn(words: Term[], order: Order): Term[] | undefined {
  const holding = holdingIn(words, order.isOpen)
  const isPlain = holding && !has(holding, 'unknown', 'otherAction', 'person')
  return (!isPlain && order.sellsPronoun && antecedentIn(words, binds)) || holding
}

function describe(words: Term[], sentence: Term[]): Order {
  const named = words.filter((term, at) => symbolOf(term) && !namesNetwork(term, words[at - 1])).map(symbolOf)
  if (words.some((term) => term.roles.get('verb') === 'unwrap')) named.push(named[0]?.slice(1))
  return {
    symbols: new Set(named),
    hasVerb: has(words, 'verb', 'quote'),
    hasNetwork: words.some((term, at) => is(term, 'chain') && is(words[at - 1], 'on')),
    isOpen: has(words, 'pronoun', 'to', 'for', 'with', 'in'),
    sellsPronoun: words.some((term, at) => SELLS.test(actionOf(term) ?? '') && is(words[at + 1], 'pronoun')),
    needsName: has(words, 'pronoun') && sentence.filter(symbolOf).length < 2,
  }
}

/** `Arbitrum` and `on ETH` may say where to trade. */
function namesNetwork(term: Term, before: Term | undefined): boolean {
  const isToken = isSymbol(term) || /^(ethereum|bitcoin)$/.test(term.text)
  return is(term, 'chain', 'otherChain', 'venue') && (!isToken || is(before, 'on'))
}

function binds(term: Term, at: number, words: Term[]): boolean {
  const [before, after] = [words[at - 1], words[at + 1]]
  if (is(term, 'token')) return namesNetwork(term, before)
  if (recallsMove(term, at, words)) return false
  if (is(term, 'recalled', 'mood') || (term.text === 'before' && !after)) return false
  if (is(words[0], 'reason') && is(term, 'filler', 'slippage')) return false
  if (is(term, 'frequency') && is(before, 'own') && is(after, 'mood', 'unknown')) return false
  if (term.text === 'only' && is(before, 'unknown', 'person')) return false
  if (before?.text === 'since' && (is(term, 'period') || /^20[012]\d$/.test(term.text))) return !!after
  // `on Zorp` may be a network and `I want ZORP` a token.
  if (is(term, 'on')) return is(after, 'unknown') && !(is(words[0], 'reason') && is(before, 'otherAction'))
  if (is(term, 'unknown')) return !after && wants(before)
  if (at === 0 && is(term, 'ask', 'otherAction')) return !is(after, 'copula')
  for (const role of term.roles.keys()) if (BINDING.has(role)) return true
  return false
}

/** The figure in `it dropped 10%` or `I am up 3x`. */
function recallsMove(term: Term, at: number, words: Term[]): boolean {
  if (!is(term, 'percent') && !(is(term, 'number') && words[at + 1]?.text === 'x')) return false
  const move = words[at - 1]?.text ?? ''
  return MOVED.test(move) || (/^(up|down)$/.test(move) && is(words[at - 2], 'copula'))
}

const wants = (term: Term | undefined) => /^(want|need)$/.test(term?.roles.get('weakVerb') ?? '')

/** Before the order. `At dawn` and `do not rush` say how to trade, and one strange word may be a network. */
function isPreamble({ words, end }: Clause, order: Order, leadsOn: boolean): boolean {
  const [first, second] = words
  // `Mainnet is too dear, so swap on Base` only talks about the first network.
  const about = order.hasNetwork && is(first, 'chain') && has(words, 'copula') ? words.slice(1) : words
  const bindsOrder = (term: Term, at: number) => binds(term, at, about) && !(leadsOn && LIKINGS.test(term.text))
  // `To repay a friend, …`, `I want to vote, so …`.
  const isPurpose =
    (has(words, 'otherAction') && is(first, 'to')) || (leadsOn && has(words, 'otherAction', 'not', 'caveat'))
  if (!(has(about, ...CHATTER) || isPurpose) || about.some(bindsOrder)) return false
  if (end?.text === '?' && !has(words, 'subject', 'mood')) return false
  if (is(first, 'unknown') && words.slice(1).every((term) => is(term, 'filler') && !is(term, 'copula')))
    return order.hasNetwork || end?.text === '!'
  if (first?.text === 'too' || (leadsOn && !isAny(first, PLACES))) return true
  if (is(first, 'not')) {
    const shunsSomethingElse = is(second, 'wish') && !has(words, 'verb', 'weakVerb', 'pronoun', 'token')
    return shunsSomethingElse || /^(not|no|cant)$/.test(first?.text ?? '')
  }
  // `To test the plugin` and `for tax reasons` give a purpose, where `to Zorp` and `for Bob` name a place or a person.
  if (is(first, 'to')) return words.length > 2 && !has(words, 'own', 'person', 'wallet', 'token')
  if (is(first, 'for')) return is(second, 'own', 'article', 'mood') || (words.length > 2 && has(words, 'mood'))
  return !(isAny(first, PLACES) || is(first, 'from', 'next'))
}

/** `I know the risks`, `the chart looks fine`: a subject, then what may be its verb. */
function isStatement(words: Term[]): boolean {
  if (words.length < 3 || words.some((term) => /^(ill|will)$/.test(term.text))) return false
  if (is(words[0], 'subject')) return true
  const hasDeterminer = is(words[0], 'own') || /^(the|this|that)$/.test(words[0]?.text ?? '')
  return hasDeterminer && words.slice(2).some((term) => is(term, 'unknown') && /[^s]s$|ed$/.test(term.text))
}

/** After the order, where words more often change it, only a reason or a plain statement is a remark. */
function isAfterword(words: Term[]): boolean {
  if (!has(words, ...CHATTER) || has(words, 'all', 'setback') || words.some(binds)) return false
  if (is(words.at(-1), 'not')) return false
  if (is(words[0], 'reason')) return !words.some((term, at) => is(term, 'verb') && !is(words[at - 1], 'own'))
  // `I want it done overnight` is a wish about the order, where `I want some exposure` and `I am broke` are not.
  const describes =
    has(words, 'copula') && (is(words[0], 'subject') || !is(words[0], 'copula')) && !has(words, 'weakVerb', 'price')
  const isNarrated = isStatement(words) && !has(words, 'weakVerb', 'price', 'wallet', 'token', 'wish', 'keep', 'bound')
  // `taxes will not pay themselves`, `she earned it`: a denial or a deed of someone else's.
  const isOfOthers = words.length > 2 && (is(words[0], 'mood', 'person') || words[0]?.text === 'nobody')
  if (isOfOthers && !has(words, 'verb', 'send', 'otherAction', 'token', 'wallet', 'wish') && !words.some(wants))
    return !words.some((term) => isAny(term, PLACES)) && !words.some((term) => /^(gets?|receives?)$/.test(term.text))
  const directs = (term: Term, at: number) =>
    isAny(term, ['verb', 'not', 'ask', 'otherAction', 'send']) ||
    (isAny(term, PLACES) && !is(words[at + 1], 'mood')) ||
    (wants(term) && at === words.length - 1)
  return (describes || isNarrated || has(words, 'mood')) && !words.some(directs)
}

/**
 * What the order needs of a remark: the token in `PEPE is done, sell it`, the verb in `time to buy big: 5 ETH`.
 * Undefined if it may be asking for another token.
 */
function remainsOf(words: Term[], { symbols, hasVerb, isOpen, needsName }: Order): Term[] | undefined {
  const others = words.filter((term) => is(term, 'token') && !symbols.has(symbolOf(term)))
  const verbs = words.filter((term) => is(term, 'verb'))
  if (verbs.length > 0 && (others.length > 0 || (!hasVerb && has(words, 'not', 'ask', 'past')))) return undefined
  if (others.length === 0)
    return needsName && !has(words, 'token') && has(words, 'unknown') ? undefined : hasVerb ? [] : verbs
  if (symbols.size > 1) return words.some(wants) ? undefined : []
  if (has(words, 'weakVerb', 'to', 'for', 'with', 'from', 'not')) return undefined
  return symbols.size === 1 && !isOpen ? [] : others
}
