import { Role } from '../words/role.ts'
import { roleSet } from '../words/role-set.ts'
import { actionOf, is, isAny, type Term } from '../words/term.ts'
import { binds, wants } from './binding.ts'
import { type Clause, has, hasAmong } from './clauses.ts'
import { networkIn } from './holdings.ts'
import type { Order } from './order-clause.ts'

export const CHATTER_ROLES = 'unknown person mood reason past recalled setback'
const CHATTER = roleSet(CHATTER_ROLES)
const PLACES: Role[] = [Role.to, Role.in, Role.at, Role.on, Role.with, Role.within, Role.over]
/** Caveats that, in a reason, say nothing of how to trade. */
const LIKINGS = /^(prefer|rather|should|few|couple|forget|save)$/
/** Caveats that are only background in a statement of its own: `The pool is thin.` */
const BACKGROUND =
  /^(the (pool|farm|vault)|multisig|timing|yet|floor|budget|prefer|few|couple|nearly|several|leave|only)$/

/** Before the order. `At dawn` and `do not rush` say how to trade, and one strange word may be a network. */
export function isPreamble({ words, end }: Clause, order: Order, leadsOn: boolean): boolean {
  const [first, second] = words
  // `Mainnet is too dear, so swap on Base` only talks about the first network.
  const aboutOther = order.network && is(first, Role.chain) && has(words, Role.copula)
  const about = words
    .slice(aboutOther ? 1 : 0)
    .filter((term) => !order.network || term.roles.get(Role.chain) !== order.network)
  const isAccount = (leadsOn || /^[.!;]$/.test(end?.text ?? '')) && isDeclared(words)
  const isBackground = (term: Term, at: number) =>
    isAccount && BACKGROUND.test(term.text) && !is(about[at - 1], Role.to, Role.in)
  const bindsOrder = (term: Term, at: number) =>
    binds(term, at, about) && !(leadsOn && LIKINGS.test(term.text)) && !isBackground(term, at)
  // `To repay a friend, …`, `I want to vote, so …`.
  const isPurpose =
    (has(words, Role.otherAction) && is(first, Role.to)) ||
    (isAccount && about.some(isBackground)) ||
    (leadsOn && has(words, Role.otherAction, Role.not, Role.caveat))
  const isDislike = is(first, Role.subject) && is(second, Role.not) && has(words, Role.token)
  if (!(hasAmong(about, CHATTER) || isPurpose || isDislike) || about.some(bindsOrder)) return false
  if (order.hasVerb && !leadsOn && givesOrder(words, end)) return false
  if (end?.text === '?' && !has(words, Role.subject, Role.mood)) return false
  if (is(first, Role.unknown) && words.slice(1).every((term) => is(term, Role.filler) && !is(term, Role.copula)))
    return !!order.network || end?.text === '!' || !!first?.roles.get(Role.unknown)
  if (first?.text === 'too' || (leadsOn && !isAny(first, PLACES))) return true
  if (is(first, Role.not)) {
    const shunsSomethingElse = is(second, Role.wish) && !has(words, Role.verb, Role.weakVerb, Role.pronoun, Role.token)
    return shunsSomethingElse || /^(not|no|cant)$/.test(first?.text ?? '')
  }
  // `To test the plugin` and `for tax reasons` give a purpose, where `to Zorp` and `for Bob` name a place or a person.
  if (is(first, Role.to)) {
    const actsOnSomething = is(second, Role.unknown, Role.otherAction) && is(words[2], Role.own)
    return (
      words.length > 2 &&
      (actsOnSomething || !has(words, Role.own)) &&
      !has(words, Role.person, Role.wallet, Role.token)
    )
  }
  if (is(first, Role.for))
    return (
      is(second, Role.own, Role.article, Role.mood) ||
      (words.length > 2 && (second?.text === 'the' || has(words, Role.mood) || !!second?.roles.get(Role.unknown)))
    )
  return !(isAny(first, PLACES) || is(first, Role.from, Role.next))
}

/** A statement that does not point at the order, as `I want it …` and `this is only a …` do. */
function isDeclared(words: Term[]): boolean {
  const [first] = words
  const hasSubject =
    is(first, Role.subject, Role.own, Role.person, Role.reason) || /^(the|you are)\b/.test(first?.text ?? '')
  return (
    hasSubject && words.length > 2 && !has(words, Role.pronoun, Role.send, Role.order, Role.price) && !words.some(wants)
  )
}

/** `you manage a wallet on Base`, `I am out of gas on Gnosis`. */
export function tellsWhereabouts(words: Term[]): boolean {
  const [on] = networkIn(words)
  const before = on && words[words.indexOf(on) - 1]
  const isPlaced =
    is(before, Role.wallet, Role.copula) || /^(user|environment|(out of|low on) gas)$/.test(before?.text ?? '')
  return isPlaced && !has(words, Role.not, Role.past, Role.recalled, Role.ask)
}

/** `sell my ZORP and …` is half of the trade, or another one. */
function givesOrder(words: Term[], end: Term | undefined): boolean {
  const verbAt = words.findIndex((term) => is(term, Role.verb) || (is(term, Role.weakVerb) && is(end, Role.and)))
  const action = actionOf(words[verbAt])
  const isImperative = !words[verbAt]?.text.endsWith('ing') && words[verbAt - 1]?.text !== 'the'
  return (
    !!action &&
    isImperative &&
    !/^(want|need|have)$/.test(action) &&
    words.slice(verbAt).some((term) => is(term, Role.unknown) && term.text !== 'time')
  )
}

/** `I know the risks`, `the chart looks fine`: a subject, then what may be its verb. */
function isStatement(words: Term[]): boolean {
  if (words.length < 3 || words.some((term) => /^(ill|will)$/.test(term.text))) return false
  if (is(words[0], Role.subject)) return true
  const hasDeterminer = is(words[0], Role.own) || /^(the|this|that)$/.test(words[0]?.text ?? '')
  return hasDeterminer && words.slice(2).some((term) => is(term, Role.unknown) && /[^s]s$|ed$/.test(term.text))
}

/** `the car needs fixing`: every word that is not part of the grammar is known to be harmless. */
function isEveryday(words: Term[]): boolean {
  const strange = words.filter((term) => is(term, Role.unknown))
  return (
    strange.length > 0 &&
    strange.every((term) => term.roles.get(Role.unknown)) &&
    !has(words, Role.pronoun, Role.order, Role.subject)
  )
}

/** After the order, where words more often change it, only a reason or a plain statement is a remark. */
export function isAfterword(words: Term[]): boolean {
  if (!hasAmong(words, CHATTER) || has(words, Role.all, Role.setback) || words.some(binds)) return false
  if (is(words.at(-1), Role.not)) return false
  if (is(words[0], Role.reason)) return !words.some((term, at) => is(term, Role.verb) && !is(words[at - 1], Role.own))
  // `I want it done overnight` is a wish about the order, where `I want some exposure` and `I am broke` are not.
  const describes =
    has(words, Role.copula) &&
    (is(words[0], Role.subject) || !is(words[0], Role.copula)) &&
    !has(words, Role.weakVerb, Role.price)
  const isNarrated =
    isStatement(words) &&
    !has(words, Role.price, Role.wallet, Role.token, Role.keep, Role.bound) &&
    (!has(words, Role.weakVerb, Role.wish) || isEveryday(words))
  // `taxes will not pay themselves`, `she earned it`: a denial or a deed of someone else's.
  const isOfOthers = words.length > 2 && (is(words[0], Role.mood, Role.person) || words[0]?.text === 'nobody')
  if (
    isOfOthers &&
    !has(words, Role.verb, Role.send, Role.otherAction, Role.token, Role.wallet, Role.wish) &&
    !words.some(wants)
  )
    return !words.some((term) => isAny(term, PLACES)) && !words.some((term) => /^(gets?|receives?)$/.test(term.text))
  const directs = (term: Term, at: number) =>
    isAny(term, [Role.verb, Role.not, Role.ask, Role.otherAction, Role.send]) ||
    (isAny(term, PLACES) && !is(words[at + 1], Role.mood)) ||
    (wants(term) && at === words.length - 1)
  return (describes || isNarrated || has(words, Role.mood)) && !words.some(directs)
}
