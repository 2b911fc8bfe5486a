import { Role } from '../words/role.ts'
import { actionOf, does, is, type Term } from '../words/term.ts'
import { wants } from './binding.ts'
import type { Leg } from './legs.ts'
import { asksYesOrNo, looksUp, managesOrder } from './other-requests.ts'
import type { Sentence } from './sentence.ts'

const REQUESTS = /\b(i|i'?m|we|you|u|me|please|pls|plz|let'?s|wanna|want)\b/i

/** Whether the sentence asks for a trade at all, rather than refusing, recalling or asking about one. */
export function asksForTrade(sentence: Sentence, legs: Leg[], unread: Term[], hasPricedToken: boolean): boolean {
  const named = legs.filter((leg) => is(leg.asset, Role.token, Role.address, Role.cashtag))
  const hasSize = legs.some((leg) => leg.size && (leg.asset || !leg.isListed || named.length > 0))
  if (asksYesOrNo(sentence.text) || managesOrder(sentence.text)) return false
  const isOrder = sentence.has(Role.quote) || (named.length > 1 && named.some((leg) => leg.size))
  if (!isOrder && looksUp(sentence.text)) return false
  if (onlyTalks(sentence, legs, named, unread)) return false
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
  // What another clause denies or recalls is reported, and does not undo `move 4 WETH to USDC`.
  const [sold, bought] = named.slice(-2)
  const isPlainOrder = !!sold?.size && is(bought?.lead, Role.to, Role.for)
  const isApart = (term: Term) =>
    isPlainOrder &&
    !!sold &&
    !!bought &&
    (sentence.isBroken(term, sold.verb ?? sold.head) || sentence.isBroken(bought.head, term))
  const isOther = (term: Term) =>
    (is(term, Role.past, Role.not, Role.ask) || (is(term, Role.otherAction) && term.start < tradeEnd)) && !isApart(term)
  if (named.length === 0 || unread.some(isOther)) return false
  if (sentence.draft.type !== 'market')
    return (
      hasSize ||
      (named.length > 1 && is(named[1]?.lead, Role.to)) ||
      (unread.length === 0 && legs.some((leg) => leg.verb || leg.lead))
    )

  // `pay bob.eth 45 USDC for dinner`.
  if (named.length === 1 && named[0]?.verb?.text === 'pay' && (sentence.draft.recipient || sentence.has(Role.ens)))
    return false
  if (named.some((leg) => isPayee(sentence, leg))) return false

  if (hasSize && named.length > 2 && legs[0]?.verb?.text === 'split') return true
  const isDirected = legs.some(
    (leg, at) => at > 0 && ((leg.lead && !is(leg.lead, Role.of)) || (leg.verb && leg.isObject)),
  )
  const isPair = legs.filter((leg) => leg.asset || is(leg.size, Role.usd, Role.percent)).length > 1
  if (isPair && hasSize) {
    const isHolding = legs.every(
      (leg) => actionOf(leg.verb) === 'have' && !is(leg.lead, Role.to, Role.for, Role.howMuch),
    )
    const isOrdered = wants(legs[0]?.verb) && !legs[0]?.size && named.length === 1 && unread.length === 0
    return (
      !isHolding &&
      (isDirected || isOrdered || sentence.has(Role.howMuch) || (unread.length === 0 && !legs.at(-1)?.size))
    )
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
    does(only?.verb, 'want', 'need') &&
    !only?.isOwned &&
    !sentence.has(Role.howMuch) &&
    (!sentence.draft.recipient || /\bsend\b/i.test(sentence.text)) &&
    sentence.warnings.length === 0
  )
}

/**
 * News and opinion: `my barber is buying DOGE`, `whale swaps 12,000 ETH for USDC`. Nobody is told to trade, and there
 * are words that no order has, so the reading would have carried warnings anyway.
 */
function onlyTalks(sentence: Sentence, legs: Leg[], named: Leg[], unread: Term[]): boolean {
  const { terms, text } = sentence
  const at = terms.findIndex((term) => is(term, Role.verb))
  const verb = terms[at] ?? terms.find(actionOf)
  // `3 parts of my TWAP executed`.
  if (named.length === 0 && is(terms[at - 1], Role.own)) return true
  const strange = unread.filter((term) => is(term, Role.unknown, Role.mood, Role.person, Role.caveat))
  const strangeCount = strange.length + legs.filter((leg) => is(leg.asset, Role.unknown)).length
  if (strangeCount === 0) return false
  const before = verb && terms[terms.indexOf(verb) - 1]
  if (verb && /[^s]s$/.test(verb.text) && is(before, Role.unknown)) return true
  if (!verb) return named.length < 2 && sentence.draft.type !== 'market' && !named.some((leg) => is(leg.size, Role.usd))
  const isTold = !verb.text.endsWith('ing') && (!before || is(before, Role.pause, Role.and, Role.limit))
  const isRequest = isTold || REQUESTS.test(text.slice(0, verb.start))
  return !isRequest && strangeCount > 1 && !(named.length > 1 && named.some((leg) => leg.size))
}

/** A verb of trading that is not negated or asked about in its own clause. */
function hasLiveVerb(terms: Term[]): boolean {
  let isDenied = false
  // `cancel my order and sell …` goes on to a trade, where `do not buy and sell …` does not.
  const isCancelling = /^(cancel|approve)$/.test(terms[0]?.text ?? '')
  for (const term of terms) {
    if (is(term, Role.verb) && !isDenied) return true
    if (is(term, Role.pause) || /^(so|but)$/.test(term.text) || (term.text === 'and' && isCancelling)) isDenied = false
    else
      isDenied ||=
        is(term, Role.not, Role.ask) || /^(cancel|approve|revoke|pause|hold off|forget|undo|imagine)$/.test(term.text)
  }
  return false
}

/** `my swap from USDC to ETH failed`: the only verb is a noun, and something happened to it. */
function recallsTrade(sentence: Sentence, unread: Term[]): boolean {
  if (unread.length === 0) return false
  const [verb, another] = sentence.terms.filter((term) => is(term, Role.verb))
  if (
    !verb ||
    another ||
    !unread.some((term) => term.start > verb.start && is(term, Role.past, Role.ask, Role.setback))
  )
    return false
  return /\b(the|my|that|last)\s+$/i.test(sentence.text.slice(0, verb.start))
}

/** With no verb of trading, `5 USDC to 0x…` is a payment, unless the address is known or said to be a token. */
function isPayee(sentence: Sentence, { asset, lead, verb, isObject }: Leg): boolean {
  if (!asset || !is(asset, Role.address) || sentence.has(Role.quote, Role.howMuch)) return false
  const isGiven = is(lead, Role.to) && does(verb, 'spend', 'swap', 'invest')
  const isToken =
    /token\s+(at\s+)?0x|contract|\bca\b/i.test(sentence.text) ||
    sentence.lexicon.coreTokens.some(({ address }) => address === asset.text)
  return isGiven || (!isToken && (/^(to|for|from)$/.test(lead?.text ?? '') || (isObject && verb?.text === 'pay')))
}
