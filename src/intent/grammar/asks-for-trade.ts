import { is, type Term } from '../words/term.ts'
import { actionOf, type Leg } from './legs.ts'
import type { Sentence } from './sentence.ts'

/** Whether the sentence asks for a trade at all, rather than refusing, recalling or asking about one. */
export function asksForTrade(sentence: Sentence, legs: Leg[], unread: Term[], hasPricedToken: boolean): boolean {
  const named = legs.filter((leg) => is(leg.asset, 'token', 'address', 'cashtag'))
  const hasSize = legs.some((leg) => leg.size)
  if (sentence.has('verb')) {
    const swapsUnknowns = legs.length > 1 && legs.every((leg) => leg.asset && actionOf(leg.verb) === 'swap')
    return (
      hasLiveVerb(sentence.terms) &&
      !unread.some((term) => term.text === 'history') &&
      (named.length > 0 || hasSize || hasPricedToken || swapsUnknowns)
    )
  }
  if (named.length === 0 || unread.some((term) => is(term, 'otherAction', 'past', 'not', 'ask'))) return false
  if (sentence.draft.type !== 'market')
    return hasSize || (unread.length === 0 && legs.some((leg) => leg.verb || leg.lead))

  // `give 5 USDC to 0x…` is a payment.
  if (
    legs.some(
      (leg) =>
        is(leg.asset, 'address') && is(leg.lead, 'to') && /^(spend|swap)$/.test(leg.verb?.roles.get('weakVerb') ?? ''),
    )
  )
    return false

  const isDirected = legs.some((leg, at) => at > 0 && (leg.lead || (leg.verb && leg.isObject)))
  const isPair = legs.filter((leg) => leg.asset || is(leg.size, 'usd', 'percent')).length > 1
  if (isPair && hasSize) {
    const isHolding = legs.every((leg) => actionOf(leg.verb) === 'have' && !is(leg.lead, 'to', 'for', 'howMuch'))
    return !isHolding && (isDirected || sentence.has('howMuch') || (unread.length === 0 && !legs.at(-1)?.size))
  }
  if (sentence.has('quote')) return named.length > 1
  if (unread.length > 0 || sentence.has('balance', 'cost') || named.length < legs.filter((leg) => leg.asset).length)
    return false
  if (isPair)
    return (
      legs.some(
        (leg) =>
          is(leg.lead, 'to', 'for', 'with') ||
          (is(leg.lead, 'in') && leg.verb) ||
          (leg !== legs[0] && leg.verb && leg.isObject),
      ) && !legs.every((leg) => actionOf(leg.verb) === 'have')
    )
  const [only] = named
  return (
    /^(want|need)$/.test(actionOf(only?.verb) ?? '') &&
    !only?.isOwned &&
    !sentence.has('howMuch') &&
    !sentence.draft.recipient &&
    sentence.warnings.length === 0
  )
}

/** A verb of trading that is not negated or asked about in its own clause. */
function hasLiveVerb(terms: Term[]): boolean {
  let isDenied = false
  for (const term of terms) {
    if (is(term, 'verb') && !isDenied) return true
    if (is(term, 'pause')) isDenied = false
    else isDenied ||= is(term, 'not', 'ask') || /^(cancel|approve|revoke)$/.test(term.text)
  }
  return false
}
