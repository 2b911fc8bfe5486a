export const PLAN = {
  whichToken: 'Which token do you want to {side, select, sell {pay with} other {get}}?',
  tokenAmbiguous: 'More than one token on {network} goes by {name}. Which do you mean?',
  tokenUnknown: '{name} is not a token we know on {network}. Choose another token or network.',
  sameToken: 'Both sides are {symbol} on {network}. Choose another token.',
  severalNetworks: 'These orders are on more than one network. Place those of one network at a time.',
  everyToken: 'An order sells one token. Name each token that you want to sell.',
  noFreePlaces: `The orderbook keeps {most} orders priced beyond the market for each account. This needs {needed, plural,
    one {# place} other {# places}}, and you have {free, plural, =0 {none} other {#}} free. Cancel some, or place fewer.`,
  howMuch: 'How much {symbol} do you want to {side, select, sell {sell} other {buy}}?',
  foreignField: `This kind of order cannot have {field, select,
    limitPrice {a limit price} parts {a number of parts} intervalSeconds {an interval} durationSeconds {a duration}
    priceOffsetBps {a price that counts from the market} except {tokens to leave out} underUsd {a limit on each holding}
    protectionBps {price protection} slippageBps {slippage} other {a deadline}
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
  countingPlaces: 'Counting your resting orders…',
  checkingPrices: 'Checking dollar prices…',
  quoteTooOld: 'The quote was too old to sign, and no new one came in time. Try again.',
} as const
