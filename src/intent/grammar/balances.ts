import { Role } from '../words/role.ts'
import { actionOf, does, is } from '../words/term.ts'
import type { Leg, SizedLeg } from './legs.ts'
import type { Sentence } from './sentence.ts'

const HELD = /^\s+(in\s+(my|our|the)\s+(wallet|account)|available|left)\b/i

/** `I have 12 ETH`, or `out of 12 ETH` before a part of it is sold. */
function isBalance({ text }: Sentence, leg: Leg, legs: Leg[]): boolean {
  if (leg.verb) return actionOf(leg.verb) === 'have' && leg.isObject
  if (leg.asset && HELD.test(text.slice(leg.asset.end))) return true
  const drawsOnIt = (other: Leg) =>
    other.verb &&
    actionOf(other.verb) !== 'have' &&
    other.side === 'sell' &&
    (!other.asset || is(leg.lead, Role.from, Role.of, Role.with) || other.asset.text === leg.asset?.text)
  return !!leg.asset && leg.side === 'sell' && legs.some(drawsOnIt)
}

/** Of `I hold 900 LINK and 2 ETH`, an order that names both its tokens and its amount needs nothing. */
export function withoutInventory(legs: Leg[]): Leg[] {
  if (legs.length < 4) return legs
  const asked = legs.filter((leg) => actionOf(leg.verb) !== 'have')
  const isInventory =
    legs.length - asked.length > 1 && legs.every((leg) => asked.includes(leg) || (leg.asset && !leg.lead))
  return isInventory && asked.filter((leg) => leg.asset).length > 1 && asked.some((leg) => leg.size) ? asked : legs
}

/** In `I own 20 AAVE, buy 5 more with USDC`, the holding only names what is bought. */
export function withHoldingAsObject(legs: Leg[]): Leg[] {
  const [held, bought, paid] = legs
  const namesIt =
    legs.length === 3 &&
    actionOf(held?.verb) === 'have' &&
    actionOf(bought?.verb) === 'buy' &&
    !bought?.asset &&
    is(paid?.lead, Role.with) &&
    is(paid?.asset, Role.token) &&
    paid?.asset?.roles.get(Role.token) !== held?.asset?.roles.get(Role.token)
  return namesIt && bought && paid ? [{ ...bought, asset: held?.asset }, paid] : legs
}

/** `sell it for 8000 USDC`, and not `sell enough of it for 8000 USDC`. */
function sellsItAll(sentence: Sentence, { verb, head }: Leg): boolean {
  const words = verb ? sentence.raw({ start: verb.start, end: head.start }) : ''
  return does(verb, 'sell', 'swap') && /^\w+\s+(it|them|those|these|that)\s/i.test(words)
}

/** `I have 5 ETH` is the amount only if no other is given. What was just received may be only part of a balance. */
export function withoutBalances(sentence: Sentence, sized: SizedLeg[], legs: Leg[]): SizedLeg[] {
  if (sized.length < 2) return sized
  const balance = sized.find((leg) => isBalance(sentence, leg, legs))
  const asked = sized.filter((leg) => leg !== balance)
  if (!balance || asked.length === 0) return sized
  const isPaidForIt = legs.some((leg) => is(leg.head, Role.pronoun) && is(leg.lead, Role.for))
  // `I have 2 ETH and want 8000 USDC for it` names both sides of a price.
  if (
    asked.every(
      (leg) =>
        leg.side === 'buy' &&
        leg.asset &&
        is(leg.size, Role.number) &&
        (is(leg.verb, Role.verb) ? sellsItAll(sentence, leg) : leg.bound || isPaidForIt),
    )
  )
    return sized
  return asked.map((leg) => {
    const share = leg.side === 'sell' && leg.size.roles.get(Role.percent)
    const isReceived = is(balance.verb, Role.gained)
    if (share && (share === '100') !== isReceived) {
      const question = 'Is that of the amount you named, or of your whole balance? Give the amount itself.'
      sentence.warn('ambiguous', leg.size, question)
    }
    return share === '100' ? { ...leg, size: balance.size } : leg
  })
}
