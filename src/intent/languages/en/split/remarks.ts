import { contains, fits } from '../../../engine/pattern.ts'
import { getAction, getSymbol, type Term } from '../../../engine/term.ts'
import { wants } from '../words/lexicon.ts'
import { binds, type Clause, describeOrder, findNetwork, findOrder, type OrderClause, splitClauses } from './clauses.ts'
import { findAntecedent, findHolding } from './holdings.ts'

const CHATTER = 'unknown|person|mood|reason|past|recalled|setback'
const WORTH_A_LOOK = `${CHATTER}|not|caveat|gained|balance|wallet|otherAction` as const

/**
 * Drops the clauses that only talk around the order, such as `rent is due` and `because I am bullish`. Their words
 * cannot be listed, so they are known by shape: a statement in which nothing could be an amount, condition or place.
 */
export function withoutRemarks(terms: Term[]): Term[] {
  if (!contains(terms, WORTH_A_LOOK)) return terms
  const clauses = splitClauses(terms)
  if (clauses.length === 1 && !fits(terms[0], 'reason')) return terms
  const orderAt = findOrder(clauses)
  const order = clauses[orderAt] && describeOrder(clauses[orderAt].words, terms)
  if (!order) return terms
  const kept: Term[] = []
  for (const [at, clause] of clauses.entries()) {
    const { words, end } = clause
    // What is followed by `so` is a reason.
    const leadsOn = end?.text === 'so' || (clauses[at + 1]?.words.length === 0 && clauses[at + 1]?.end?.text === 'so')
    // In `I am out of gas on Base, swap there`, the remark names the network.
    const saysWhere = order.pointsThere || (!order.network && at < orderAt && tellsWhereabouts(words))
    const where = saysWhere ? findNetwork(words) : []
    const rest = words.filter((term) => !where.includes(term))
    const isRemark =
      at < orderAt ? isPreamble({ words: rest, end }, order, leadsOn) : at > orderAt && isAfterword(words)
    const remains = isRemark && getRemains(rest, order)
    const left = (remains && [...remains, ...where]) || (at < orderAt && findHeld(words, order)) || words
    // `since I have 5 ETH` opens an order. Elsewhere a reason that was not understood stays, to be reported.
    const opensOrder =
      fits(left[0], 'reason') &&
      (left.length === 1 || (at <= orderAt && contains(left, 'token|verb') && !fits(left[1], 'to')))
    kept.push(...left.slice(opensOrder ? 1 : 0))
    if (end) kept.push(end)
  }
  return kept
}

function findHeld(words: Term[], order: OrderClause): Term[] | undefined {
  const holding = findHolding(words, order.isOpen)
  const isPlain = holding && !contains(holding, 'unknown|otherAction|person')
  return (!isPlain && order.sellsPronoun && findAntecedent(words)) || holding
}

/**
 * What the order needs of a remark: the token in `PEPE is done, sell it`, the verb in `time to buy big: 5 ETH`.
 * Undefined if it may be asking for another token.
 */
function getRemains(
  words: Term[],
  { symbols, hasVerb, isOpen, needsName, sellsPronoun }: OrderClause,
): Term[] | undefined {
  const others = words.filter((term) => fits(term, 'token') && !symbols.has(getSymbol(term)))
  const verbs = words.filter((term) => fits(term, 'verb'))
  if (verbs.length > 0 && (others.length > 0 || (!hasVerb && contains(words, 'not|ask|past')))) return undefined
  if (others.length === 0)
    return needsName && !contains(words, 'token') && contains(words, 'unknown') ? undefined : hasVerb ? [] : verbs
  if (symbols.size > 1) return words.some(wants) ? undefined : []
  // `I do not like USDT, swap it`.
  if (sellsPronoun && others.length === 1 && contains(words, 'not') && !contains(words, 'to|for|with|from'))
    return others
  if (contains(words, 'weakVerb|to|for|with|from|not')) return undefined
  return symbols.size === 1 && !isOpen ? [] : others
}

const PLACES = 'to|in|at|on|with|within|over'
/** Caveats that, in a reason, say nothing of how to trade. */
const LIKINGS = /^(prefer|rather|should|few|couple|forget|save)$/
/** Caveats that are only background in a statement of its own: `The pool is thin.` */
const BACKGROUND =
  /^(the (pool|farm|vault)|multisig|timing|yet|floor|budget|prefer|few|couple|nearly|several|leave|only)$/

/** Before the order. `At dawn` and `do not rush` say how to trade, and one strange word may be a network. */
function isPreamble({ words, end }: Clause, order: OrderClause, leadsOn: boolean): boolean {
  const [first, second] = words
  // `Mainnet is too dear, so swap on Base` only talks about the first network.
  const aboutOther = order.network && fits(first, 'chain') && contains(words, 'copula')
  const about = words
    .slice(aboutOther ? 1 : 0)
    .filter((term) => !order.network || term.roles.get('chain') !== order.network)
  const isAccount = (leadsOn || /^[.!;]$/.test(end?.text ?? '')) && isDeclared(words)
  const isBackground = (term: Term, at: number) =>
    isAccount && BACKGROUND.test(term.text) && !fits(about[at - 1], 'to|in')
  const bindsOrder = (term: Term, at: number) =>
    binds(term, at, about) && !(leadsOn && LIKINGS.test(term.text)) && !isBackground(term, at)
  // `To repay a friend, …`, `I want to vote, so …`.
  const isPurpose =
    (contains(words, 'otherAction') && fits(first, 'to')) ||
    (isAccount && about.some(isBackground)) ||
    (leadsOn && contains(words, 'otherAction|not|caveat'))
  const isDislike = fits(first, 'subject') && fits(second, 'not') && contains(words, 'token')
  if (!(contains(about, CHATTER) || isPurpose || isDislike) || about.some(bindsOrder)) return false
  if (order.hasVerb && !leadsOn && givesOrder(words, end)) return false
  if (end?.text === '?' && !contains(words, 'subject|mood')) return false
  if (fits(first, 'unknown') && words.slice(1).every((term) => fits(term, 'filler') && !fits(term, 'copula')))
    return !!order.network || end?.text === '!' || !!first?.roles.get('unknown')
  if (first?.text === 'too' || (leadsOn && !fits(first, PLACES))) return true
  if (fits(first, 'not')) {
    const shunsSomethingElse = fits(second, 'wish') && !contains(words, 'verb|weakVerb|pronoun|token')
    return shunsSomethingElse || fits(first, "'not|'no|'cant")
  }
  // `To test the plugin` and `for tax reasons` give a purpose, where `to Zorp` and `for Bob` name a place or a person.
  if (fits(first, 'to')) {
    const actsOnSomething = fits(second, 'unknown|otherAction') && fits(words[2], 'own')
    return words.length > 2 && (actsOnSomething || !contains(words, 'own')) && !contains(words, 'person|wallet|token')
  }
  if (fits(first, 'for'))
    return (
      fits(second, 'own|article|mood') ||
      (words.length > 2 && (second?.text === 'the' || contains(words, 'mood') || !!second?.roles.get('unknown')))
    )
  return !(fits(first, PLACES) || fits(first, 'from|next'))
}

/** A statement that does not point at the order, as `I want it …` and `this is only a …` do. */
function isDeclared(words: Term[]): boolean {
  const [first] = words
  const hasSubject = fits(first, 'subject|own|person|reason') || /^(the|you are)\b/.test(first?.text ?? '')
  return hasSubject && words.length > 2 && !contains(words, 'pronoun|send|order|price') && !words.some(wants)
}

/** `you manage a wallet on Base`, `I am out of gas on Gnosis`. */
function tellsWhereabouts(words: Term[]): boolean {
  const [on] = findNetwork(words)
  const before = on && words[words.indexOf(on) - 1]
  const isPlaced = fits(before, 'wallet|copula') || /^(user|environment|(out of|low on) gas)$/.test(before?.text ?? '')
  return isPlaced && !contains(words, 'not|past|recalled|ask')
}

/** `sell my ZORP and …` is half of the trade, or another one. */
function givesOrder(words: Term[], end: Term | undefined): boolean {
  const verbAt = words.findIndex((term) => fits(term, 'verb') || (fits(term, 'weakVerb') && fits(end, 'and')))
  const action = getAction(words[verbAt])
  const isImperative = !words[verbAt]?.text.endsWith('ing') && words[verbAt - 1]?.text !== 'the'
  return (
    !!action &&
    isImperative &&
    !/^(want|need|have)$/.test(action) &&
    words.slice(verbAt).some((term) => fits(term, 'unknown') && term.text !== 'time')
  )
}

/** `I know the risks`, `the chart looks fine`: a subject, then what may be its verb. */
function isStatement(words: Term[]): boolean {
  if (words.length < 3 || words.some((term) => fits(term, "'ill|'will"))) return false
  if (fits(words[0], 'subject')) return true
  const hasDeterminer = fits(words[0], 'own') || fits(words[0], "'the|'this|'that")
  return hasDeterminer && words.slice(2).some((term) => fits(term, 'unknown') && /[^s]s$|ed$/.test(term.text))
}

/** `the car needs fixing`: every word that is not part of the grammar is known to be harmless. */
function isEveryday(words: Term[]): boolean {
  const strange = words.filter((term) => fits(term, 'unknown'))
  return (
    strange.length > 0 &&
    strange.every((term) => term.roles.get('unknown')) &&
    !contains(words, 'pronoun|order|subject')
  )
}

/** After the order, where words more often change it, only a reason or a plain statement is a remark. */
function isAfterword(words: Term[]): boolean {
  if (!contains(words, CHATTER) || contains(words, 'all|setback') || words.some(binds)) return false
  if (fits(words.at(-1), 'not')) return false
  if (fits(words[0], 'reason')) return !words.some((term, at) => fits(term, 'verb') && !fits(words[at - 1], 'own'))
  // `I want it done overnight` is a wish about the order, where `I want some exposure` and `I am broke` are not.
  const describes =
    contains(words, 'copula') &&
    (fits(words[0], 'subject') || !fits(words[0], 'copula')) &&
    !contains(words, 'weakVerb|price')
  const isNarrated =
    isStatement(words) &&
    !contains(words, 'price|wallet|token|keep|bound') &&
    (!contains(words, 'weakVerb|wish') || isEveryday(words))
  // `taxes will not pay themselves`, `she earned it`: a denial or a deed of someone else's.
  const isOfOthers = words.length > 2 && (fits(words[0], 'mood|person') || words[0]?.text === 'nobody')
  if (isOfOthers && !contains(words, 'verb|send|otherAction|token|wallet|wish') && !words.some(wants))
    return !contains(words, PLACES) && !words.some((term) => /^(gets?|receives?)$/.test(term.text))
  const directs = (term: Term, at: number) =>
    fits(term, 'verb|not|ask|otherAction|send') ||
    (fits(term, PLACES) && !fits(words[at + 1], 'mood')) ||
    (wants(term) && at === words.length - 1)
  return (describes || isNarrated || contains(words, 'mood')) && !words.some(directs)
}
