/**
 * What a word or phrase can do in a sentence. `vocabulary.ts` and the tables beside it list the phrases of most roles.
 * They are numbers from 1 to 127, so that a set of them is four machine words: a reading tests them hundreds of times.
 */
export enum Role {
  // Names
  token = 1,
  /** A symbol that is also English. */
  wordlike,
  cashtag,
  address,
  ens,
  chain,
  otherChain,
  venue,
  ownVenue,

  // Whole quantities
  number,
  usd,
  percent,
  bps,
  /** In seconds. */
  period,
  /** These two hold a message about a number. */
  invalid,
  doubt,

  // Parts of a quantity
  digit,
  scale,
  fraction,
  dollar,
  otherCurrency,
  cents,
  percentSign,
  bpsSign,
  unit,

  // The trade
  verb,
  weakVerb,
  past,
  amendment,
  quote,
  howMuch,
  cost,
  order,
  balance,
  amountLabel,
  about,
  all,
  total,

  // Small words
  to,
  for,
  with,
  from,
  in,
  on,
  of,
  worth,
  at,
  slash,
  and,
  pause,
  own,
  pronoun,
  article,

  // Settings
  send,
  recipient,
  person,
  wallet,
  network,
  chainId,
  slippage,
  keep,
  expiry,
  unfilled,

  // Prices
  limit,
  price,
  each,
  per,
  bound,
  level,
  orBeyond,
  moves,
  reaches,

  // Schedules
  frequency,
  every,
  apart,
  over,
  within,
  next,
  parts,
  usedUp,
  times,
  perPart,
  split,
  twap,

  // Small talk
  mood,
  reason,
  subject,
  wish,
  copula,
  recalled,
  gained,

  // Cautions
  when,
  trigger,
  stop,
  not,
  ask,
  otherAction,
  setback,
  caveat,

  filler,
  /** Filler that also ends a clause, such as an emoji. */
  interjection,
  unknown,
}

export type RoleName = keyof typeof Role
