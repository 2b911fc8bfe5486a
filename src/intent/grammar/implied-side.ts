import { otherSide, type Side } from '../draft.ts'
import { Role } from '../words/role.ts'
import { isMajor } from '../words/stablecoins.ts'
import { actionOf, does, is } from '../words/term.ts'
import type { Leg } from './legs.ts'
import type { Sentence } from './sentence.ts'
import { countsTokens, isStable, OBJECT_SIDES, symbolOf, warnDirection } from './side-rules.ts'

export function impliedSide(sentence: Sentence, leg: Leg, legs: Leg[], previous: Leg | undefined): Side {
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
    if (previous.asset) return otherSide(previous.side)
    // In `swap 100 or 200 USDC for ETH`, what is bought comes later.
    return previous.side === 'sell' && leg.size && !sided.some((other) => other.side === 'buy') ? 'buy' : previous.side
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
        candidate.side && !candidate.asset && (!is(candidate.size, Role.usd) || does(candidate.verb, 'buy', 'sell')),
    )
    if (isRemark && lacking?.side && lacking.side !== other.side) return lacking.side
    // `buy some with 100 USDC` has no object but it.
    const isObject = other.isObject && does(other.verb, 'buy') && is(other.lead, Role.with)
    if (isRemark && !isObject && sentence.isBroken(leg.head, other.head)) warnDirection(sentence, leg.asset)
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
  // In `I want ARB. I pay with USDC, 510 of it`, the pronoun is the nearest token.
  const nearest = legs[legs.indexOf(leg) - 1]
  const isOfIt = /^\s+of\s+(it|them)\b/i.test(sentence.text.slice(leg.size?.end))
  if (isOfIt && nearest?.side === 'sell' && nearest.asset && !nearest.size) return 'sell'
  const isLabelled = leg.isListed || is(leg.lead, Role.amountLabel)
  const isClear = is(leg.size, Role.usd)
    ? isLabelled || !leg.isApproximate
    : (isLabelled || (leg.isObject && !!first.size && first.side !== 'buy')) &&
      !is(first.lead, Role.to, Role.for, Role.with)
  const isSlice = sentence.draft.type === 'twap' && first.size
  // `buyToken: ETH, sellToken: USDC, amount: 100` leaves open which it counts.
  const isKeyedBuy = first.side === 'buy' && /\Btoken$/.test(first.verb?.text ?? '')
  const isDoubtful = !isClear || isKeyedBuy || fitsSecondToken(leg, first, legs)
  if (leg.size && isDoubtful && !isSlice && !fitsOnlySold(sentence, leg, legs)) {
    sentence.warn(
      'ambiguous',
      leg.size,
      `What does ${sentence.quote(leg.size)} measure? Put an amount before its token, or “at” before a price.`,
    )
  }
  return first.side ?? 'sell'
}

/** `buy LINK with UNI, 30` may pay 30 UNI, and in `sell ETH for USDC, amount 4000` the figure looks like dollars. */
function fitsSecondToken(leg: Leg, first: Leg, legs: Leg[]): boolean {
  const second = legs.find((other) => other.asset && other.side !== first.side)
  if (!second || second.size || first.size || !is(leg.size, Role.number)) return false
  if (first.side === 'buy' && !is(leg.lead, Role.amountLabel)) return true
  const count = Number(leg.size?.roles.get(Role.number))
  return isStable(second) && isMajor(symbolOf(first)) && count >= (first.side === 'buy' ? 50 : 500)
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
