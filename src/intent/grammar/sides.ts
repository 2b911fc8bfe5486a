import { otherSide, type Side } from '../draft.ts'
import { Role } from '../words/role.ts'
import { isMajor, STABLECOINS } from '../words/stablecoins.ts'
import { actionOf, is, type Term } from '../words/term.ts'
import { changes, type Leg } from './legs.ts'
import type { Sentence } from './sentence.ts'

const OBJECT_SIDES: Partial<Record<string, Side>> = {
  swap: 'sell',
  sell: 'sell',
  spend: 'sell',
  have: 'sell',
  wrap: 'sell',
  unwrap: 'sell',
  buy: 'buy',
  want: 'buy',
  need: 'buy',
}

const symbolOf = (leg: Leg | undefined) => leg?.asset?.roles.get(Role.token)
const isStable = (leg: Leg | undefined) => STABLECOINS.has(symbolOf(leg) ?? '')
const isLeastReceived = (leg: Leg) => /^min.* (receive|out|return)/.test(leg.bound?.text ?? '')
const countsTokens = (leg: Leg | undefined) => !!leg?.asset && is(leg.size, Role.number)

/** Decides, for each leg, whether it is sold or bought: from its verb and preposition, or else from the other legs. */
export function assignSides(sentence: Sentence, legs: Leg[]): void {
  for (const [at, leg] of legs.entries())
    leg.side = isAfterthought(leg, legs.slice(0, at)) ? undefined : statedSide(sentence, leg, legs[at - 1])
  for (const [at, leg] of legs.entries()) leg.side ??= impliedSide(sentence, leg, legs, legs[at - 1])
  for (const [at, leg] of legs.entries()) checkSide(sentence, leg, legs.slice(0, at))
}

export function warnDirection(sentence: Sentence, term: Term): void {
  const advice = 'Try “sell … for …” or “buy … with …”.'
  sentence.warn('ambiguous', term, `It is not clear whether ${sentence.quote(term)} is sold or bought. ${advice}`)
}

/** `from ETH to USDC for 0.1 ETH`: once both tokens are named, an amount belongs to whichever it repeats. */
function isAfterthought(leg: Leg, earlier: Leg[]): boolean {
  const [a, b] = earlier
  const repeats = [a, b].some((other) => symbolOf(other) && symbolOf(other) === symbolOf(leg) && !other?.size)
  return (
    repeats &&
    !!leg.size &&
    !leg.isObject &&
    is(leg.lead, Role.for, Role.with) &&
    (b ? a?.side !== b.side && !!b.side : !!a?.side)
  )
}

function statedSide(sentence: Sentence, leg: Leg, previous: Leg | undefined): Side | undefined {
  const { lead, isObject } = leg
  const action = actionOf(leg.verb) ?? ''
  const buys = OBJECT_SIDES[action] === 'buy'
  const object = isObject ? undefined : previous

  if (object && is(lead, Role.of, Role.worth) && !leg.isListed) return measuredSide(sentence, leg, object)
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

function impliedSide(sentence: Sentence, leg: Leg, legs: Leg[], previous: Leg | undefined): Side {
  const sided = legs.filter((other) => other.side && other.asset)
  // In `ETH is cheap, spend $500 on it`, it is what the dollars buy.
  const spendsDollars = (other: Leg) => actionOf(other.verb) === 'spend' && !other.asset && is(other.size, Role.usd)
  if (
    sided.length === 0 &&
    leg.asset &&
    !leg.verb &&
    !leg.size &&
    !leg.isOwned &&
    !isStable(leg) &&
    legs.some(spendsDollars)
  )
    return 'buy'
  const twin = sided.find((other) => symbolOf(leg) && symbolOf(other) === symbolOf(leg))
  // `300 DAI to DAI` has one token on both sides.
  const isOpposed = legs.length === 2 && !twin?.isObject && is(twin?.lead, Role.to, Role.for, Role.with)
  if (
    twin?.side &&
    !isOpposed &&
    (leg.isListed || is(leg.lead, Role.amountLabel, Role.howMuch) || !previous || leg.size)
  )
    return twin.side

  if (!leg.asset) return looseSizeSide(sentence, leg, legs)
  if (previous?.side && !leg.isObject && !leg.lead && !is(previous.lead, Role.howMuch)) {
    // `daily buys of ETH, 300 USDC each`: money that follows an unsized purchase pays for it.
    const pays = previous.side === 'buy' && !previous.size && !!leg.size && isStable(leg) && !isStable(previous)
    if (leg.isListed) return pays && sentence.draft.type === 'twap' ? 'sell' : previous.side
    // Two tokens side by side are a pair, unless the words around them suggest a list or a measure.
    const isPair =
      previous.side === 'sell' ? !leg.size || !!previous.size : !leg.size && isStable(leg) && !isStable(previous)
    // `buy PEPE 0.1 ETH`, as bots take it.
    const isPaid =
      previous.side === 'buy' &&
      !previous.size &&
      !!leg.size &&
      !isStable(previous) &&
      sentence.draft.type === 'market' &&
      (isStable(leg) || symbolOf(leg) === 'ETH')
    if (previous.asset && !((isPair || isPaid) && previous === legs.find((other) => other.asset)))
      warnDirection(sentence, leg.asset)
    return previous.asset ? otherSide(previous.side) : previous.side === 'sell' && leg.size ? 'buy' : previous.side
  }
  if (previous?.side && is(previous.lead, Role.howMuch)) return otherSide(previous.side)
  const other = sided[0] ?? legs.find((candidate) => candidate.side)
  if (other?.side && (other.asset || other.lead)) {
    // In `I like ONDO, put $80 into it`, the pronoun stands for it.
    if (!other.asset && is(other.head, Role.pronoun) && !leg.lead && !leg.size && leg.head.start < other.head.start)
      return other.side
    // In `BTC is up, sell 1 ETH`, BTC is only talked about.
    const isRemark = !leg.verb && !leg.lead && !leg.size && !leg.isOwned && is(other.verb, Role.verb)
    // In `PEPE is done, sell half for ETH`, it is what the verb lacks.
    const lacking = legs.find(
      (candidate) =>
        candidate.side &&
        !candidate.asset &&
        (!is(candidate.size, Role.usd) || /^(buy|sell)$/.test(actionOf(candidate.verb) ?? '')),
    )
    if (isRemark && lacking?.side && lacking.side !== other.side) return lacking.side
    if (isRemark && sentence.isBroken(leg.head, other.head)) warnDirection(sentence, leg.asset)
    return otherSide(other.side)
  }
  if (is(leg.lead, Role.howMuch)) return sentence.has(Role.cost) ? 'sell' : 'buy'
  // `AAVE looks good, put 400 USDC in it`.
  const isPutIn = (other: Leg) => actionOf(other.verb) === 'invest' && other.isObject && countsTokens(other)
  if (!leg.verb && !leg.size && legs.some(isPutIn)) return 'buy'
  if (legs.some((candidate) => candidate !== leg && candidate.asset)) return 'sell'

  const action = actionOf(leg.verb ?? sentence.terms.find(actionOf)) ?? ''
  // `$7 of ETH a day`, as one orders in a shop.
  if (!action && is(leg.size, Role.usd) && !leg.isOwned && !isStable(leg) && sentence.draft.type === 'twap')
    return 'buy'
  if (action === 'invest' && (isStable(leg) || leg.isOwned || is(leg.size, Role.percent))) return 'sell'
  if (action === 'invest' && !countsTokens(leg)) return 'buy'
  if (!OBJECT_SIDES[action]) warnDirection(sentence, leg.asset)
  return OBJECT_SIDES[action] ?? 'sell'
}

/** An amount away from its token measures the first token named: `swap USDC to ETH, amount 100`. */
function looseSizeSide(sentence: Sentence, leg: Leg, legs: Leg[]): Side {
  const first = legs.find((other) => other.asset)
  if (!first || legs.indexOf(first) > legs.indexOf(leg)) return OBJECT_SIDES[actionOf(leg.verb) ?? ''] ?? 'sell'
  if (is(leg.size, Role.percent)) return 'sell'
  const isLabelled = leg.isListed || is(leg.lead, Role.amountLabel)
  const isClear = is(leg.size, Role.usd)
    ? isLabelled || !leg.isApproximate
    : (isLabelled || (leg.isObject && !!first.size && first.side !== 'buy')) &&
      !is(first.lead, Role.to, Role.for, Role.with)
  const isSlice = sentence.draft.type === 'twap' && first.size
  // `buyToken: ETH, sellToken: USDC, amount: 100` leaves open which it counts.
  const isKeyedBuy = first.side === 'buy' && /\Btoken$/.test(first.verb?.text ?? '')
  if (leg.size && (!isClear || isKeyedBuy) && !isSlice && !fitsOnlySold(sentence, leg, legs)) {
    sentence.warn(
      'ambiguous',
      leg.size,
      `What does ${sentence.quote(leg.size)} measure? Put an amount before its token, or “at” before a price.`,
    )
  }
  return first.side ?? 'sell'
}

/** In `USDC to ETH 500` and `ETH to USDC 0.3`, nobody would mean that much of the second token, or that price. */
function fitsOnlySold(sentence: Sentence, leg: Leg, legs: Leg[]): boolean {
  const [sold, bought, last] = legs
  const isTrailing = last === leg && legs.length === 3 && !leg.lead && !leg.bound && sentence.draft.type === 'market'
  if (!isTrailing || sold?.side !== 'sell' || sold.size || bought?.size || !is(leg.size, Role.number)) return false
  const count = Number(leg.size?.roles.get(Role.number))
  return isStable(sold)
    ? count >= 20 && count < 1000 && isMajor(symbolOf(bought))
    : isStable(bought) && count < 10 && isMajor(symbolOf(sold))
}

function checkSide(sentence: Sentence, leg: Leg, earlier: Leg[]): void {
  const action = actionOf(leg.verb) ?? ''
  if (leg.side === 'buy' && leg.isOwned && leg.asset && leg.verb?.text !== 'top up') warnDirection(sentence, leg.asset)
  // In `ETH I hand you and DAI …`, the verb may belong to the token before it.
  const last = earlier.at(-1)
  const followsLooseToken =
    last?.asset && !last.verb && !last.lead && leg.verb && !sentence.isBroken(last.asset, leg.verb)
  if (followsLooseToken && leg.asset && leg.isObject && leg.isListed && !leg.lead && last.side !== OBJECT_SIDES[action])
    warnDirection(sentence, leg.asset)
  if (leg.asset || !leg.isObject || leg.lead || !leg.verb || earlier.length === 0) return
  // `buy ETH and sell it`, `swap ETH for USDC, then sell half`: a second trade of what the first one brought.
  const named = earlier.filter((other) => other.asset)
  const bought = named.findLast(
    (other) => other.side === 'buy' && (is(other.verb, Role.verb) || actionOf(other.verb) === 'invest'),
  )
  const isSecondTrade =
    action === 'buy'
      ? named.length > 0 && !named.some((other) => other.side === 'buy' && !is(other.verb, Role.verb))
      : /^(sell|swap)$/.test(action) && bought
  if (isSecondTrade) warnSecondTrade(sentence, leg.verb)
}

export function warnSecondTrade(sentence: Sentence, verb: Term): void {
  sentence.warn('several_actions', verb, 'Plainswap places one order at a time. Make the second trade after the first.')
}
