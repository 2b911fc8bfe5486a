import { otherSide, type Side } from '../draft.ts'
import { Role } from '../words/role.ts'
import { actionOf, is } from '../words/term.ts'
import { changes, type Leg } from './legs.ts'
import type { Sentence } from './sentence.ts'
import { countsTokens, isStable, OBJECT_SIDES, symbolOf, warnDirection } from './side-rules.ts'

const MEASURES =
  /^('?s)?\s+(worth\W*($|on\s|please)|(worth\s+)?of\s+(it|them|tokens|(this|that|the)(\s+(token|coin))?)\W*($|on\s))/i

const isLeastReceived = (leg: Leg) => /^min.* (receive|out|return)/.test(leg.bound?.text ?? '')

export function statedSide(sentence: Sentence, leg: Leg, previous: Leg | undefined): Side | undefined {
  const { lead, isObject } = leg
  const action = actionOf(leg.verb) ?? ''
  const buys = OBJECT_SIDES[action] === 'buy'
  const object = isObject ? undefined : previous

  if (object && is(lead, Role.of, Role.worth) && !leg.isListed) return measuredSide(sentence, leg, object)
  // `buy 200 USDC worth`, `buy 0.1 ETH of this token`, `buy tokens worth 0.1 ETH`: that is what is paid.
  const measuresUnnamed =
    buys &&
    isObject &&
    countsTokens(leg) &&
    (is(lead, Role.worth) || MEASURES.test(sentence.text.slice(leg.asset?.end)))
  if (measuresUnnamed) return 'sell'
  if (is(lead, Role.howMuch)) return undefined
  if (!leg.asset && isLeastReceived(leg)) return 'buy'
  if (is(lead, Role.from)) return 'sell'
  if (is(lead, Role.to)) {
    // `a swap for 1 ETH to USDC`, `I want 100 USDC to ETH`.
    if (object?.isObject && is(object.lead, Role.for) && /^(swap|sell)$/.test(action)) object.side = 'sell'
    const spendsMoney =
      action === 'buy' && !!object?.size && isStable(object) && is(leg.asset, Role.token) && !isStable(leg)
    const wantsChange = /^(want|need)$/.test(action) && !is(leg.asset, Role.address)
    if (object?.isObject && !object.lead && (wantsChange || spendsMoney)) object.side = 'sell'
    return 'buy'
  }
  if (is(lead, Role.with)) {
    const isExchangedFor =
      action === 'swap' &&
      object?.side === 'sell' &&
      object.asset &&
      !leg.size &&
      !leg.isOwned &&
      lead?.text !== 'using'
    return isExchangedFor ? 'buy' : 'sell'
  }
  if (is(lead, Role.for)) {
    // `how much USDC for 2 ETH` sells the ETH; `how much USDC do I need for 2 ETH` buys it.
    if (is(previous?.lead, Role.howMuch))
      return /^(need|spend|sell|swap)$/.test(action) || sentence.has(Role.cost) ? 'buy' : 'sell'
    if (!action && !previous) return undefined
    if (!action && leg.isOwned) return 'sell'
    // `buy for $80 ETH`: the dollars are paid, not the token after them.
    if (buys && isObject && leg.asset && is(leg.size, Role.usd) && !isStable(leg)) return 'buy'
    // `take profit at $5000 for 1 ETH`: with nothing else to sell, `for` introduces the object.
    if (isObject && leg.size && /^(take profit|tp)/.test(leg.verb?.text ?? '')) return 'sell'
    if (!action && previous && !previous.size && leg.size && !previous.isOwned)
      warnDirection(sentence, leg.asset ?? leg.head)
    return buys ? 'sell' : 'buy'
  }
  if (is(lead, Role.on)) {
    // `buy ETH on $120`.
    if (buys && !leg.asset && is(leg.size, Role.usd)) return 'sell'
    // `exchange USDC on DAI`: a stablecoin is no network.
    if (action === 'swap' && object?.side === 'sell' && (isStable(leg) || changes(leg.verb))) return 'buy'
    if (!/^(spend|invest)$/.test(action) && !isObject) warnDirection(sentence, leg.asset ?? leg.head)
    return action === 'sell' ? 'sell' : 'buy'
  }
  if (is(lead, Role.in)) {
    if (isObject) return action === 'invest' ? 'buy' : OBJECT_SIDES[action]
    // `I have 1000 USDC in PEPE` tells of a position.
    if (action === 'have' && leg.asset) warnDirection(sentence, leg.asset)
    if (!buys || !object) return sentence.has(Role.cost) ? flip(object, 'buy') : 'buy'
    if (
      object.isOwned ||
      object.side === 'sell' ||
      (action === 'want' && is(object.head, Role.pronoun) && !object.asset)
    )
      return flip(object, 'sell')
    // `buy 100 USDC in ETH` may buy either.
    if (isStable(object) || !isStable(leg)) warnDirection(sentence, leg.asset ?? leg.head)
    return 'sell'
  }
  // `sell my ETH and give USDT` asks to be given it.
  if (isObject && leg.verb?.text === 'give' && actionOf(previous?.verb) === 'sell') return 'buy'
  return isObject && !is(lead, Role.amountLabel) ? OBJECT_SIDES[action] : undefined
}

function flip(object: Leg | undefined, side: Side): Side {
  if (object) object.side = side
  return otherSide(side)
}

/** `100 USDC worth of ETH` and `ETH worth 100 USDC`: the ETH is what the verb acts on, and the USDC is the other side. */
function measuredSide(sentence: Sentence, leg: Leg, object: Leg): Side | undefined {
  const side = object.side ?? 'buy'
  if (!leg.asset || symbolOf(leg) === symbolOf(object)) return object.side
  // In `a quote for 100 USDC of ETH`, no verb says otherwise, so the money is spent.
  const isUndirected = !leg.verb || is(leg.verb, Role.quote)
  if (isUndirected && object.size && !leg.size && isStable(object) && !isStable(leg)) return flip(object, 'sell')
  if (actionOf(leg.verb) === 'swap' && !is(leg.lead, Role.worth)) warnDirection(sentence, leg.asset)
  // In `buy for 300 USDC of LINK`, the preposition has already placed the USDC.
  if (object.size && !leg.size)
    return object.isObject && is(object.lead, Role.for, Role.with) ? otherSide(side) : flip(object, otherSide(side))
  if (object.size || !leg.size) warnDirection(sentence, leg.asset)
  return flip(object, side)
}
