import { Role } from '../words/role.ts'
import { is, type Term } from '../words/term.ts'
import { actionOf, type Leg } from './legs.ts'
import type { Sentence } from './sentence.ts'

/** A single question of fact: `do I need ETH for gas?`, `are whales selling ETH?`. */
const YES_OR_NO =
  /^\s*((do|will)\s+(i|we)\s+(need|have)|(how\s+)?does|do\s+you\s+support|has|are(?!\s+you)|is(?!\s+(it|there)))\s+[^\s?,;.\d][^?,;.\d]*\?*\s*$/i

/** `show my open orders`, `what is the status of my swap`. */
const LOOKS_UP =
  /^\W*(\S+\s+){0,3}(show|list|view|track|status\s+of)\s+(me\s+)?(all\s+)?(my|our)\s+([\w/]+\s+){0,3}(orders?|swaps?|trades?)\b(?!.*\b(and|then)\b)/i

/** Whether the sentence asks for a trade at all, rather than refusing, recalling or asking about one. */
export function asksForTrade(sentence: Sentence, legs: Leg[], unread: Term[], hasPricedToken: boolean): boolean {
  const named = legs.filter((leg) => is(leg.asset, Role.token, Role.address, Role.cashtag))
  const hasSize = legs.some((leg) => leg.size && (leg.asset || !leg.isListed || named.length > 0))
  if (YES_OR_NO.test(sentence.text) || (sentence.has(Role.own) && LOOKS_UP.test(sentence.text))) return false
  if (sentence.has(Role.verb)) {
    const swapsUnknowns = legs.length > 1 && legs.every((leg) => leg.asset && actionOf(leg.verb) === 'swap')
    return (
      hasLiveVerb(sentence.terms) &&
      !recallsTrade(sentence, unread) &&
      !unread.some((term) => term.text === 'history') &&
      (named.length > 0 || hasSize || hasPricedToken || swapsUnknowns)
    )
  }
  // In `put it in ETH and lend the rest`, the other action follows a trade.
  const tradeEnd = named[1]?.lead && named[1].verb ? named[1].head.end : Number.POSITIVE_INFINITY
  const isOther = (term: Term) =>
    is(term, Role.past, Role.not, Role.ask) || (is(term, Role.otherAction) && term.start < tradeEnd)
  if (named.length === 0 || unread.some(isOther)) return false
  if (sentence.draft.type !== 'market')
    return hasSize || (unread.length === 0 && legs.some((leg) => leg.verb || leg.lead))

  // `give 5 USDC to 0x…` is a payment.
  if (
    legs.some(
      (leg) =>
        is(leg.asset, Role.address) &&
        is(leg.lead, Role.to) &&
        /^(spend|swap|invest)$/.test(leg.verb?.roles.get(Role.weakVerb) ?? ''),
    )
  )
    return false

  if (hasSize && named.length > 2 && legs[0]?.verb?.text === 'split') return true
  const isDirected = legs.some(
    (leg, at) => at > 0 && ((leg.lead && !is(leg.lead, Role.of)) || (leg.verb && leg.isObject)),
  )
  const isPair = legs.filter((leg) => leg.asset || is(leg.size, Role.usd, Role.percent)).length > 1
  if (isPair && hasSize) {
    const isHolding = legs.every(
      (leg) => actionOf(leg.verb) === 'have' && !is(leg.lead, Role.to, Role.for, Role.howMuch),
    )
    return !isHolding && (isDirected || sentence.has(Role.howMuch) || (unread.length === 0 && !legs.at(-1)?.size))
  }
  if (sentence.has(Role.quote)) return named.length > 1
  if (
    unread.length > 0 ||
    sentence.has(Role.balance, Role.cost) ||
    named.length < legs.filter((leg) => leg.asset).length
  )
    return false
  if (isPair)
    return (
      legs.some(
        (leg) =>
          is(leg.lead, Role.to, Role.for, Role.with) ||
          (is(leg.lead, Role.in) && leg.verb) ||
          (leg !== legs[0] && leg.verb && leg.isObject),
      ) && !legs.every((leg) => actionOf(leg.verb) === 'have')
    )
  const [only] = named
  if (actionOf(only?.verb) === 'invest' && is(only?.size, Role.usd)) return true
  return (
    /^(want|need)$/.test(actionOf(only?.verb) ?? '') &&
    !only?.isOwned &&
    !sentence.has(Role.howMuch) &&
    !sentence.draft.recipient &&
    sentence.warnings.length === 0
  )
}

/** A verb of trading that is not negated or asked about in its own clause. */
function hasLiveVerb(terms: Term[]): boolean {
  let isDenied = false
  for (const term of terms) {
    if (is(term, Role.verb) && !isDenied) return true
    if (is(term, Role.pause) || /^(so|but)$/.test(term.text)) isDenied = false
    else isDenied ||= is(term, Role.not, Role.ask) || /^(cancel|approve|revoke)$/.test(term.text)
  }
  return false
}

/** `my swap from USDC to ETH failed`: the only verb is a noun, and something happened to it. */
function recallsTrade(sentence: Sentence, unread: Term[]): boolean {
  const [verb, another] = sentence.terms.filter((term) => is(term, Role.verb))
  if (
    !verb ||
    another ||
    !unread.some((term) => term.start > verb.start && is(term, Role.past, Role.ask, Role.setback))
  )
    return false
  return /\b(the|my|that|last)\s+$/i.test(sentence.text.slice(0, verb.start))
}
