import { defineMessages } from './define-messages.ts'

/** About typed numbers and token names. A part whose messages quote these takes them in. */
export const marketText = defineMessages({
  numberMissing: 'Enter a number.',
  numberNegative: 'The number cannot be negative.',
  notNumber: 'That is not a number.',
  numberUnclear: 'The separators in that number are not clear. Write it like 1234.56.',
  numberTooLong: 'That number is too long.',
  numberTooLongAndLarge: 'That number is too long and too large.',
  numberTooLarge: 'That number is too large.',
  numberTooSmall: 'That number is too small.',
  numberTooPrecise: 'That number has too many decimals.',
  tradedAs: 'On {network}, {asked} is traded as {symbol}.',
  tradedAsNamed: 'On {network}, {asked} is traded as {symbol} ({name}).',
})

export type MarketMessages = typeof marketText.messages
