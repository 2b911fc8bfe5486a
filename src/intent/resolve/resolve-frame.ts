import { isTooLarge } from '../../market/typed-number.ts'
import { Findings } from '../findings.ts'
import type { Frame } from '../frame.ts'
import { resolveAmounts } from './amounts.ts'
import { resolveKeep } from './keep.ts'
import { resolvePrice } from './price.ts'
import { dropAmount, resolveSchedule } from './schedule.ts'
import { resolveSides } from './sides.ts'
import { checkTokens, resolveTokens } from './tokens.ts'

/** Works out what one order means: its sides, then its tokens, price, amount and schedule. */
export function resolveFrame(said: Frame): Findings {
  const found = new Findings(said.stated)
  const frame = { ...said, legs: said.legs.map((leg) => ({ ...leg })) }
  resolveSides(found, frame)
  resolveTokens(found, frame)
  if (frame.price && !frame.price.isStop) resolvePrice(found, frame, frame.price)
  const sizes = resolveAmounts(found, frame)
  if (found.draft.type === 'twap') resolveSchedule(found, frame, sizes)
  if (frame.kept) resolveKeep(found, frame.kept)
  checkTokens(found, frame)
  for (const leftover of frame.leftovers) found.report(leftover)

  // A schedule's total can be too large though its parts are not.
  if (found.draft.amount && isTooLarge(found.draft.amount)) {
    dropAmount(found.draft)
    found.warn('bad_amount.hugeTotal', frame)
  }
  return found
}
