import { Role } from '../words/role.ts'
import { actionOf, is } from '../words/term.ts'
import { impliedSide } from './implied-side.ts'
import type { Leg } from './legs.ts'
import type { Sentence } from './sentence.ts'
import { OBJECT_SIDES, symbolOf, warnDirection, warnSecondTrade } from './side-rules.ts'
import { statedSide } from './stated-side.ts'

/** Decides, for each leg, whether it is sold or bought: from its verb and preposition, or else from the other legs. */
export function assignSides(sentence: Sentence, legs: Leg[]): void {
  legs.forEach((leg, at) => {
    leg.side = isAfterthought(leg, at, legs) ? undefined : statedSide(sentence, leg, at > 0 ? legs[at - 1] : undefined)
  })
  legs.forEach((leg, at) => {
    leg.side ??= impliedSide(sentence, leg, legs, legs[at - 1])
  })
  legs.forEach((leg, at) => {
    checkSide(sentence, leg, legs.slice(0, at))
  })
}

/** `from ETH to USDC for 0.1 ETH`: once both tokens are named, an amount belongs to whichever it repeats. */
function isAfterthought(leg: Leg, at: number, legs: Leg[]): boolean {
  if (!leg.size || leg.isObject || !is(leg.lead, Role.for, Role.with)) return false
  const [a, b] = legs.slice(0, at)
  const repeats = [a, b].some((other) => symbolOf(other) && symbolOf(other) === symbolOf(leg) && !other?.size)
  return repeats && (b ? a?.side !== b.side && !!b.side : !!a?.side)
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
