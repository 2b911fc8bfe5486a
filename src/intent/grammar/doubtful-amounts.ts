import { isLess, parseRatio, ratio } from '../../market/ratio.ts'
import { Role } from '../words/role.ts'
import { actionOf, is } from '../words/term.ts'
import type { SizedLeg } from './legs.ts'
import type { Sentence } from './sentence.ts'

const VAGUE_PART =
  /\b(some|bit|little|piece)(\s+(of\s+(it|them|that|this|those)|for|to|into|in)\b|\W*$)|\b(the\s+(rest|remainder)|a\s+(little|bit)|trim|profits?|for\s+gas)\b/i

const PART_OF = /\b(some|bit|little|piece|enough)\s+of\s+((my|our|the|these|those)\s+)?$/i

const MAY_BE_PRICE = 'a price? Write an amount as in “sell $500 of ETH”, and a price as in “sell 1 ETH at $4000”.'

/** `more than 100 USDC`, `some of my 5 ETH`, `I have 5 ETH, sell a bit`, `sell my ETH, 2 ETH left`. */
export function isInexact({ text }: Sentence, { size, asset, bound, verb, isObject }: SizedLeg): boolean {
  if (verb && !isObject && /^\s+left\b/i.test(text.slice((asset ?? size).end))) return true
  if (isObject && /^((more|less|greater) than|over|above|under|below)$/.test(bound?.text ?? '')) return true
  if (is(size, Role.percent)) return /^(\s+[\w.]+){0,3}\s+(but|except)\s+(for\s+)?\$?\d/i.test(text.slice(size.end))
  if (!is(size, Role.number)) return false
  return actionOf(verb) === 'have' ? VAGUE_PART.test(text.slice(size.end)) : PART_OF.test(text.slice(0, size.start))
}

/** What else a lone amount may have been meant as: `sell ETH for $4000`, `buy ETH for under 3000 USDC`, `…, 0.5%`. */
export function rivalMeaning(
  { size, asset, lead, bound, side, isObject, isOwned }: SizedLeg,
  value: string,
  needsPrice: boolean,
): string | undefined {
  // To a trading bot, `/buy 0x… 0.1` spends 0.1 of the native coin.
  if (
    isObject &&
    side === 'buy' &&
    is(asset, Role.address) &&
    is(size, Role.number) &&
    (asset?.start ?? 0) < size.start
  )
    return 'what you pay? Put the amount before its token.'
  // `limit sell ETH 4000`.
  if (isObject) return needsPrice && asset && asset.start < size.start ? MAY_BE_PRICE : undefined
  if (is(size, Role.percent))
    return !asset && !isOwned && !isLess(ratio(5n), parseRatio(value))
      ? 'the slippage? Write it as in “5% of my ETH” or “with 0.5% slippage”.'
      : undefined
  const mayBePrice =
    (needsPrice && is(lead, Role.for)) ||
    is(bound, Role.level, Role.orBeyond) ||
    bound?.text === 'less than' ||
    (!asset && !!bound && (side === 'sell' || is(size, Role.number))) ||
    (!asset && is(lead, Role.for) && (is(size, Role.number) || side === 'buy' || bound))
  return mayBePrice ? MAY_BE_PRICE : undefined
}

/** `30` in `I turn 30 today, buy 1 ETH with USDC`: a bare number that nothing ties to the other amount. */
export function isStray(sentence: Sentence, { size, asset, lead, bound }: SizedLeg, other: SizedLeg): boolean {
  // `100 to 200 USDC` is a range.
  if (
    !asset &&
    is(other.lead, Role.to) &&
    !sentence.raw({ start: size.end, end: other.lead?.start ?? 0 }).trim() &&
    size.end < other.size.start
  )
    return true
  // It may be the token ONE.
  if (!asset && size.text === 'one' && size.start > other.size.start) return true
  if (asset || bound || !is(size, Role.number) || is(lead, Role.for, Role.to, Role.amountLabel)) return false
  return (
    is(lead, Role.in, Role.on, Role.of) ||
    (!is(other.lead, Role.for) && !other.bound && sentence.isBroken(size, other.size))
  )
}

/** `buy 1 ETH with my 5000 USDC`, `sell enough of my 2 ETH for 500 USDC`, `sell 2 ETH, I need 500 USDC`. */
export function isHoldingOrNeed(sentence: Sentence, first: SizedLeg, counter: SizedLeg): boolean {
  if (counter.isOwned && is(counter.lead, Role.with, Role.from)) return true
  if (PART_OF.test(sentence.text.slice(0, first.size.start))) return true
  const actions = [first, counter].map(({ verb }) => actionOf(verb))
  const areApart = counter.isObject && !counter.bound && sentence.isBroken(first.size, counter.size)
  return areApart && actions.includes('sell') && (actions.includes('need') || actions.includes('buy'))
}
