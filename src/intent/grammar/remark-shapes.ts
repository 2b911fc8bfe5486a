import { is, isAny, type Role, type Term } from '../words/term.ts'
import { binds, wants } from './binding.ts'
import { type Clause, has } from './clauses.ts'
import { actionOf } from './legs.ts'
import type { Order } from './order-clause.ts'

export const CHATTER: Role[] = ['unknown', 'person', 'mood', 'reason', 'past', 'recalled', 'setback']
const PLACES: Role[] = ['to', 'in', 'at', 'on', 'with', 'within', 'over']
/** Caveats that, in a reason, say nothing of how to trade. */
const LIKINGS = /^(prefer|rather|should|few|couple|forget|save)$/

/** Before the order. `At dawn` and `do not rush` say how to trade, and one strange word may be a network. */
export function isPreamble({ words, end }: Clause, order: Order, leadsOn: boolean): boolean {
  const [first, second] = words
  // `Mainnet is too dear, so swap on Base` only talks about the first network.
  const aboutOther = order.network && is(first, 'chain') && has(words, 'copula')
  const about = words
    .slice(aboutOther ? 1 : 0)
    .filter((term) => !order.network || term.roles.get('chain') !== order.network)
  const bindsOrder = (term: Term, at: number) => binds(term, at, about) && !(leadsOn && LIKINGS.test(term.text))
  // `To repay a friend, …`, `I want to vote, so …`.
  const isPurpose =
    (has(words, 'otherAction') && is(first, 'to')) || (leadsOn && has(words, 'otherAction', 'not', 'caveat'))
  const isDislike = is(first, 'subject') && is(second, 'not') && has(words, 'token')
  if (!(has(about, ...CHATTER) || isPurpose || isDislike) || about.some(bindsOrder)) return false
  if (order.hasVerb && !leadsOn && givesOrder(words, end)) return false
  if (end?.text === '?' && !has(words, 'subject', 'mood')) return false
  if (is(first, 'unknown') && words.slice(1).every((term) => is(term, 'filler') && !is(term, 'copula')))
    return !!order.network || end?.text === '!'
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

/** `sell my ZORP and …` is half of the trade, or another one. */
function givesOrder(words: Term[], end: Term | undefined): boolean {
  const verbAt = words.findIndex((term) => is(term, 'verb') || (is(term, 'weakVerb') && is(end, 'and')))
  const action = actionOf(words[verbAt])
  const isImperative = !words[verbAt]?.text.endsWith('ing') && words[verbAt - 1]?.text !== 'the'
  return (
    !!action &&
    isImperative &&
    !/^(want|need|have)$/.test(action) &&
    words.slice(verbAt).some((term) => is(term, 'unknown') && term.text !== 'time')
  )
}

/** `I know the risks`, `the chart looks fine`: a subject, then what may be its verb. */
function isStatement(words: Term[]): boolean {
  if (words.length < 3 || words.some((term) => /^(ill|will)$/.test(term.text))) return false
  if (is(words[0], 'subject')) return true
  const hasDeterminer = is(words[0], 'own') || /^(the|this|that)$/.test(words[0]?.text ?? '')
  return hasDeterminer && words.slice(2).some((term) => is(term, 'unknown') && /[^s]s$|ed$/.test(term.text))
}

/** After the order, where words more often change it, only a reason or a plain statement is a remark. */
export function isAfterword(words: Term[]): boolean {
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
