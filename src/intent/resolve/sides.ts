import { otherSide, type Side } from '../draft.ts'
import type { Findings } from '../findings.ts'
import { type Asset, type Frame, getObjectSide, isBroken, type Leg } from '../frame.ts'
import { isMajor } from '../symbols.ts'
import { countsTokens, does, isLedBy, isMoney } from './legs.ts'

/** Gives a side to each leg whose own words left that open, from the other legs. */
export function resolveSides(found: Findings, frame: Frame): void {
  for (const leg of frame.legs) leg.side ??= inferSide(found, frame, leg)
  for (const leg of frame.legs) checkSide(found, frame, leg)
}

const isBare = (leg: Leg) => !leg.verb && !leg.size && !leg.isOwned

function inferSide(found: Findings, frame: Frame, leg: Leg): Side {
  const { legs } = frame
  const { asset } = leg
  const previous = legs[legs.indexOf(leg) - 1]
  if (!asset) return inferSizeSide(found, legs, leg)

  const sided = legs.filter((other) => other.side && other.asset)
  // In `ETH is cheap, spend $500 on it`, it is what the dollars buy.
  const spendsDollars = (other: Leg) => does(other, 'spend') && !other.asset && other.size?.unit === 'usd'
  if (sided.length === 0 && isBare(leg) && !isMoney(leg) && legs.some(spendsDollars)) return 'buy'

  const twin = sided.find((other) => asset.symbol && other.asset?.symbol === asset.symbol)
  // `300 DAI to DAI` has one token on both sides.
  const isOpposed = legs.length === 2 && !twin?.isObject && isLedBy(twin, 'to', 'for', 'with')
  const repeats = leg.isListed || isLedBy(leg, 'amountLabel', 'howMuch') || !previous || leg.size
  if (twin?.side && !isOpposed && repeats) return twin.side

  if (previous?.side && previous.lead === 'howMuch') return otherSide(previous.side)
  const named = { ...leg, asset }
  if (previous?.side && !leg.isObject && !leg.lead) return inferFromPrevious(found, legs, [previous, named])
  const other = sided[0] ?? legs.find((candidate) => candidate.side)
  if (other && (other.asset || other.lead)) return inferFromOther(found, frame, [other, named])

  if (leg.lead === 'howMuch') return frame.asksCost ? 'sell' : 'buy'
  // `AAVE looks good, put 400 USDC in it`.
  const isPutIn = (candidate: Leg) => does(candidate, 'invest') && candidate.isObject && countsTokens(candidate)
  if (!leg.verb && !leg.size && legs.some(isPutIn)) return 'buy'
  if (legs.some((candidate) => candidate !== leg && candidate.asset)) return 'sell'

  const action = (leg.verb ?? frame.verbs[0])?.action
  // `$7 of ETH a day`, as one orders in a shop.
  if (!action && leg.size?.unit === 'usd' && !leg.isOwned && !isMoney(leg) && found.draft.type === 'twap') return 'buy'
  if (action === 'invest' && (isMoney(leg) || leg.isOwned || leg.size?.unit === 'percent')) return 'sell'
  if (action === 'invest' && !countsTokens(leg)) return 'buy'
  if (!getObjectSide(action)) found.warn('ambiguous.side', asset)
  return getObjectSide(action) ?? 'sell'
}

/** A leg that has its side, and a token that has none yet. */
type Pair = [sided: Leg, open: Leg & { asset: Asset }]

/** For a token with no verb or preposition of its own. */
function inferFromPrevious(found: Findings, legs: Leg[], [previous, leg]: Pair): Side {
  const side = previous.side ?? 'sell'
  const mayPay = side === 'buy' && !previous.size && !!leg.size && !isMoney(previous)
  // `daily buys of ETH, 300 USDC each`: money that follows an unsized purchase pays for it.
  if (leg.isListed) return mayPay && isMoney(leg) && found.draft.type === 'twap' ? 'sell' : side
  // In `swap 100 or 200 USDC for ETH`, what is bought comes later.
  if (!previous.asset)
    return side === 'sell' && leg.size && !legs.some((other) => other.asset && other.side === 'buy') ? 'buy' : side

  // Two tokens side by side are a pair, unless the words around them suggest a list or a measure.
  const isPair = side === 'sell' ? !leg.size || !!previous.size : !leg.size && isMoney(leg) && !isMoney(previous)
  // `buy PEPE 0.1 ETH`, as bots take it.
  const isPaid = mayPay && found.draft.type !== 'limit' && (isMoney(leg) || leg.asset.symbol === 'ETH')
  if (!(isPair || isPaid) || previous !== legs.find((other) => other.asset)) found.warn('ambiguous.side', leg.asset)
  return otherSide(side)
}

function inferFromOther(found: Findings, { legs, breaks }: Frame, [other, leg]: Pair): Side {
  const side = other.side ?? 'sell'
  // In `I like ONDO, put $80 into it`, the pronoun stands for it.
  if (!other.asset && other.isPronoun && !leg.lead && !leg.size && leg.start < other.start) return side
  // In `BTC is up, sell 1 ETH`, BTC is only talked about.
  if (!isBare(leg) || leg.lead || !other.verb?.isTrade) return otherSide(side)
  // In `PEPE is done, sell half for ETH`, it is what the verb lacks.
  const lacking = legs.find((one) => one.side && !one.asset && (one.size?.unit !== 'usd' || does(one, 'buy', 'sell')))
  // `buy some with 100 USDC` has no object but it.
  const isObject = other.isObject && does(other, 'buy') && other.lead === 'with'
  if (lacking?.side !== otherSide(side) && !isObject && isBroken(breaks, leg, other))
    found.warn('ambiguous.side', leg.asset)
  return otherSide(side)
}

/** An amount away from its token measures the first token named: `swap USDC to ETH, amount 100`. */
function inferSizeSide(found: Findings, legs: Leg[], leg: Leg): Side {
  const { size } = leg
  const first = legs.find((other) => other.asset)
  if (!first || legs.indexOf(first) > legs.indexOf(leg)) return getObjectSide(leg.verb?.action) ?? 'sell'
  if (!size) return first.side ?? 'sell'
  // In `I want ARB. I pay with USDC, 510 of it`, the pronoun is the nearest token.
  const nearest = legs[legs.indexOf(leg) - 1]
  if (size.unit === 'percent' || (size.isOfPronoun && nearest?.side === 'sell' && nearest.asset && !nearest.size))
    return 'sell'

  const isLabelled = leg.isListed || leg.lead === 'amountLabel'
  const isClear =
    size.unit === 'usd'
      ? isLabelled || !leg.isApproximate
      : (isLabelled || (leg.isObject && !!first.size && first.side !== 'buy')) && !isLedBy(first, 'to', 'for', 'with')
  // `buyToken: ETH, sellToken: USDC, amount: 100` leaves open which it counts.
  const isDoubtful = !isClear || (first.side === 'buy' && first.verb?.isKey) || fitsSecondToken(leg, first, legs)
  const { type } = found.draft
  const isSettled = type === 'twap' ? first.size : type === 'market' && fitsOnlySold(leg, legs)
  if (isDoubtful && !isSettled) found.warn('ambiguous.looseAmount', size)
  return first.side ?? 'sell'
}

/** `buy LINK with UNI, 30` may pay 30 UNI, and in `sell ETH for USDC, amount 4000` the figure looks like dollars. */
function fitsSecondToken({ size, lead }: Leg, first: Leg, legs: Leg[]): boolean {
  const second = legs.find((other) => other.asset && other.side !== first.side)
  if (!second || second.size || first.size || size?.unit !== 'token') return false
  if (first.side === 'buy' && lead !== 'amountLabel') return true
  return isMoney(second) && isMajor(first.asset?.symbol) && Number(size.value) >= (first.side === 'buy' ? 50 : 500)
}

/** In `USDC to ETH 500` and `ETH to USDC 0.3`, nobody would mean that much of the second token, or that price. */
function fitsOnlySold(leg: Leg, legs: Leg[]): boolean {
  const [sold, bought, last] = legs
  const isTrailing = last === leg && legs.length === 3 && !leg.lead && !leg.bound
  if (!isTrailing || sold?.side !== 'sell' || sold.size || bought?.size || leg.size?.unit !== 'token') return false
  const count = Number(leg.size.value)
  return isMoney(sold)
    ? count >= 20 && count < 1000 && isMajor(bought?.asset?.symbol)
    : isMoney(bought) && count < 10 && isMajor(sold.asset?.symbol)
}

function checkSide(found: Findings, { legs, breaks, price }: Frame, leg: Leg): void {
  const { asset, verb } = leg
  const earlier = legs.slice(0, legs.indexOf(leg))
  if (asset && leg.side === 'buy' && leg.isOwned && !verb?.isTopUp) found.warn('ambiguous.side', asset)
  if (!verb || !leg.isObject || leg.lead) return

  if (asset) {
    // In `ETH I hand you and DAI …`, the verb may belong to the token before it.
    const last = earlier.at(-1)
    const followsLooseToken = last?.asset && !last.verb && !last.lead && !isBroken(breaks, last.asset, verb)
    if (followsLooseToken && leg.isListed && last.side !== getObjectSide(verb.action))
      found.warn('ambiguous.side', asset)
    return
  }
  // `buy ETH and sell it`, `swap ETH for USDC, then sell half`: a second trade of what the first one brought.
  const named = earlier.filter((other) => other.asset)
  const bought = named.filter((other) => other.side === 'buy')
  // In `if WBTC falls, use 500 USDT to buy it`, it is the token that is priced.
  if (price?.subject && price.start < leg.start && does(leg, 'buy') && bought.length === 0) return
  const isSecondTrade = does(leg, 'buy')
    ? named.length > 0 && bought.every((other) => other.verb?.isTrade)
    : does(leg, 'sell', 'swap') && bought.some((other) => other.verb?.isTrade || does(other, 'invest'))
  if (isSecondTrade) found.warn('several_actions.secondTrade', verb)
}
