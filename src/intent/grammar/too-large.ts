import { isTooLarge } from '../../market/typed-number.ts'
import { TOO_LARGE } from '../words/quantities.ts'
import { Role } from '../words/role.ts'
import type { Sentence } from './sentence.ts'

/** Comes before the rules, which would otherwise puzzle over a number that has no value. */
export function warnTooLarge(sentence: Sentence): void {
  if (!sentence.has(Role.invalid)) return
  for (const term of sentence.terms) if (term.roles.get(Role.invalid)?.endsWith(TOO_LARGE)) sentence.valueOf(term)
}

/** A schedule's total can be too large though its parts are not. */
export function dropTooLargeTotal(sentence: Sentence): void {
  const { draft, text } = sentence
  if (!draft.amount || !isTooLarge(draft.amount)) return
  Object.assign(draft, { amount: undefined, amountUnit: undefined, amountSide: undefined })
  sentence.warn('bad_amount', { start: 0, end: text.length }, 'The total of those parts is too large.')
}
