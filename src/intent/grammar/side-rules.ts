import type { Side } from '../draft.ts'
import { Role } from '../words/role.ts'
import { STABLECOINS } from '../words/stablecoins.ts'
import { is, type Term } from '../words/term.ts'
import type { Leg } from './legs.ts'
import type { Sentence } from './sentence.ts'

export const OBJECT_SIDES: Partial<Record<string, Side>> = {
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

export const symbolOf = (leg: Leg | undefined) => leg?.asset?.roles.get(Role.token)
export const isStable = (leg: Leg | undefined) => STABLECOINS.has(symbolOf(leg) ?? '')
export const countsTokens = (leg: Leg | undefined) => !!leg?.asset && is(leg.size, Role.number)

export function warnDirection(sentence: Sentence, term: Term): void {
  const advice = 'Try “sell … for …” or “buy … with …”.'
  sentence.warn('ambiguous', term, `It is not clear whether ${sentence.quote(term)} is sold or bought. ${advice}`)
}

export function warnSecondTrade(sentence: Sentence, verb: Term): void {
  sentence.warn('several_actions', verb, 'Plainswap places one order at a time. Make the second trade after the first.')
}
