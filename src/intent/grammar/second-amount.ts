import { parseTypedNumber } from '../../market/typed-number.ts'
import { tokenField } from '../draft.ts'
import { impliedPrice } from '../implied-price.ts'
import { Role } from '../words/role.ts'
import { is } from '../words/term.ts'
import { isHoldingOrNeed, isStray } from './doubtful-amounts.ts'
import type { SizedLeg } from './legs.ts'
import { directionOf } from './price.ts'
import type { Sentence } from './sentence.ts'

export function stateImpliedPrice(sentence: Sentence, first: SizedLeg, counter: SizedLeg, hasPrice: boolean): void {
  const { draft } = sentence
  const total = sentence.valueOf(counter.size)
  if (!total || !draft.amount) return
  const price = impliedPrice(draft.amount, total, first.side)
  if (
    hasPrice ||
    !draft[tokenField(first.side)] ||
    draft.type === 'twap' ||
    !is(first.size, Role.number) ||
    is(counter.size, Role.percent)
  ) {
    sentence.warn(
      'ambiguous',
      counter.size,
      `${sentence.quote(counter.size)} is a second amount that does not fit with the rest, so it was left out.`,
    )
  } else if ([first, counter].some((leg) => isStray(sentence, leg, leg === first ? counter : first))) {
    const question = 'part of this order? Put each amount before its token.'
    sentence.warn(
      'ambiguous',
      counter.size,
      `Are both ${sentence.quote(first.size)} and ${sentence.quote(counter.size)} ${question}`,
    )
  } else if (isHoldingOrNeed(sentence, first, counter)) {
    const advice = 'Give one amount, or say “sell … for …” with both.'
    sentence.warn(
      'ambiguous',
      counter.size,
      `Do ${sentence.quote(first.size)} and ${sentence.quote(counter.size)} set a limit price? ${advice}`,
    )
  } else if (!first.verb && counter.verb && counter.isObject && !counter.bound) {
    // `2000 USDT, buy 4 AAVE`.
    sentence.warn(
      'ambiguous',
      first.size,
      `Is ${sentence.quote(first.size)} what you hold, or a limit? Say “buy … for …”.`,
    )
  } else if (!counter.lead && !counter.isObject && !counter.bound && !first.lead && draft.amount !== '1') {
    // `sell 2 ETH 4000 USDC`.
    sentence.warn(
      'ambiguous',
      counter.size,
      `Is ${sentence.quote(counter.size)} a price or a total? Put “at” or “for” before it.`,
    )
  } else if (directionOf(counter.bound) === (counter.side === 'buy' ? 'down' : 'up')) {
    sentence.warn(
      'unsupported_condition',
      counter.size,
      'An order can set the least you receive or the most you pay, not the reverse.',
    )
  } else if (counter.isApproximate) {
    sentence.warn(
      'ambiguous',
      counter.size,
      `Is ${sentence.quote(counter.size)} a limit or an estimate? Give it exactly, or leave it out.`,
    )
  } else if (!parseTypedNumber(price).ok) {
    sentence.warn('bad_amount', counter.size, 'Those two amounts are too far apart to make a price.')
  } else {
    sentence.state('limitPrice', price, 'limitPrice', counter.size)
    draft.type = 'limit'
    draft.limitPriceOf = first.side
    draft.limitPriceUnit = is(counter.size, Role.usd) ? 'usd' : 'token'
  }
}
