/** Later starts, calendar deadlines, prices from the market, and amounts to keep. */
export const TERMS = {
  twoStarts: 'This has both a start time and a delay. Choose the start again.',
  startPassed: 'The start time has passed. Choose a later one, or start now.',
  endTooLate: 'This would end more than a year from now. Start it sooner, or shorten it.',
  laterSwap:
    'This swap is signed now and trades later, so it has a worst price: {drop} worse than today’s quote. It gets the market price when it starts, and expires unfilled if that is worse still. Keep the funds in your wallet until then.',
  startsIgnored:
    'This orderbook does not keep start times and would trade at once, so nothing was signed. Place a swap or a limit order when the time comes.',
  startsUnchecked: 'Nothing was signed, because it is not known whether this orderbook keeps start times. {reason}',
  startTimeDropped:
    'The orderbook did not keep the start time, so nothing more was signed. Anything that you did sign may fill at once: see Orders to cancel it.',
  startTimeUnconfirmed:
    'The orderbook has not confirmed the start time, so nothing more was signed. See Orders for anything that you did sign.',
  hookDeadlineBeforeStart:
    'The deadline that a hook’s dApp was told leaves no time after the start. Start sooner, or remove that hook.',
  wrapWithTime: 'Wrapping and unwrapping happen at once, so they take no start or expiry time. Remove it.',

  twoExpiries: 'This has both an expiry time and a duration. Choose the expiry again.',
  expiryPassed: 'The expiry time has passed. Choose a later one.',
  expiryBeforeStart: 'The order would expire before it starts. Choose a later expiry, or an earlier start.',
  expiryTooClose: 'The expiry time is now too close for the order to settle. Choose a later one.',
  swapExpiryRange:
    'A swap must expire between {least} and {most} after it starts. Change its expiry time, or place a limit order.',

  gettingMarketPrice: 'Getting the market price…',
  noMarketPrice: 'There is no market price for {priced} in {paidIn} to count from. Enter a limit price.',
  twoPrices: 'This has both a limit price and a distance from the market. Enter the price again.',
  offsetLeavesNothing: 'A price cannot be 100% or more below the market. Enter a limit price.',
  priceFixed:
    'Your price is fixed at {price} {paidIn} per {priced}: {offset} {direction, select, below {below} other {above}} {market}, the market price when it was set. It will not follow the market.',

  keepNeedsAll: 'An amount to keep goes only with selling all the rest. Remove it to go on.',
  keepsAll: 'You hold {balance} on {network}, so keeping {kept} leaves nothing to sell.',
  shareLessKept: 'Your {balance} on {network}, less {kept} that you keep, is {amount}.',
  sharesOverWhole: 'Together these orders sell more than 100% of your {symbol}. Lower one of them.',
} as const
