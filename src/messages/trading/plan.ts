export const PLAN = {
  whichToken: 'Which token do you want to {side, select, sell {pay with} other {get}}?',
  tokenAmbiguous: 'More than one token on {network} goes by {name}. Which do you mean?',
  tokenUnknown: '{name} is not a token we know on {network}. Choose another token or network.',
  sameToken: 'Both sides are {symbol} on {network}. Choose another token.',
  severalNetworks: 'These orders are on more than one network. Place those of one network at a time.',
  howMuch: 'How much {symbol} do you want to {side, select, sell {sell} other {buy}}?',
  foreignField: `This kind of order cannot have {field, select,
    limitPrice {a limit price} parts {a number of parts} intervalSeconds {an interval} durationSeconds {a duration}
    startsAt {a start time} protectionBps {price protection} slippageBps {slippage} other {a deadline}
  }. Remove it to go on.`,
  wrapIsNoOrder: 'These two are always one for one. Use the Swap tab to wrap or unwrap.',
  connectForShare: 'Connect a wallet to work out {percent}% of your {symbol}.',
  connectToSign: 'Connect a wallet to sign this order.',
  loading: 'Loading…',
  lookingUp: 'Looking up {name}…',
  gettingPrice: 'Getting the dollar price…',
  gettingPrices: 'Getting dollar prices…',
  gettingQuote: 'Getting a quote…',
  readingBalance: 'Reading your balance…',
  checkingBalance: 'Checking your balance…',
  checkingPrices: 'Checking dollar prices…',
  quoteTooOld: 'The quote was too old to sign, and no new one came in time. Try again.',
} as const
