import { defineMessages } from './define-messages.ts'

/** Several orders from one sentence, and a sale of everything. */
export const basketText = defineMessages({
  title: '{count, plural, one {# order} other {# orders}}',
  allTitle: 'Sell everything for',
  dustTitle: 'Sell small holdings for',
  network: 'Network',
  order: 'Order {number}',
  drop: 'Drop order {number}',
  anyToken: 'token',
  amount: '{side, select, sell {Sell} other {Buy}}',
  amountUnit: '{unit, select, usd {dollars of {symbol}} percent {% of my {symbol}} other {{symbol}}}',
  price: 'Price of 1 {symbol}',
  priceUnit: '{unit, select, usd {dollars} other {{symbol}}}',
  twoReadings:
    '“{text}” can be read two ways. Leave out the mark if it groups thousands, or add a zero if it starts decimals.',

  connectForHoldings: 'Connect a wallet to see what it holds.',
  readingHoldings: 'Reading your holdings…',
  holdingsFailed: 'Some balances could not be read, so this list may lack a token.',
  nothingHeld: 'This wallet holds nothing to sell on {network}.',
  nothingTicked: 'Nothing is ticked. Tick what you want to sell.',
  unticked: 'You unticked it.',
  excepted: 'You asked to keep it.',
  unlisted: 'It is on no token list, so it may be worthless or a trap.',
  worthUnknown: 'The orderbook has no price for it, so it may not be small.',
  notDust: 'It is worth {worth}, which is not under {most}.',
  nextRound: 'It waits for the next round, as one round takes ten.',

  quoting: 'Getting quotes: {done} of {count}…',
  refresh: 'Refresh the quotes',
  total: '{part, select, sold {You pay in all, about} received {You get in all, about} other {Costs in all, included}}',
  notCounted: 'Not counted',
  unpriced: '{count, plural, one {# order} other {# orders}} with no dollar price',
  review: '{count, plural, =0 {Review orders} one {Review # order} other {Review # orders}}',
  reviewRest: '{count, plural, =0 {Review orders} one {Review the last order} other {Review the other # orders}}',

  reviewTitle: '{count, plural, =0 {Review orders} one {Review # order} other {Review # orders}}',
  details: 'Details',
  termsChanged: 'The figures above have changed since you first saw them.',
  acceptTerms: 'Accept the new figures',
  placing: '{done} of {count} sent. {status}',
  quoteMoved: 'The next order’s price has moved, so it was not signed.',
  stopped:
    '{failure}{sent, plural, =0 {} one { The order that was sent stays as it is, and will not be sent again.} other { The # orders that were sent stay as they are, and will not be sent again.}}',
  alreadyPlaced: 'One of these orders had already been to your wallet, so nothing was sent. The rest are ready.',

  placed: 'Placed',
  scheduleSent: 'Sent. Orders shows whether all its parts are signed.',
  wrapSent: 'Wrapping or unwrapping was sent.',
  inDoubt: 'Sent, and it is not yet known whether it was placed. Orders keeps looking.',
  nothingLeft: 'Nothing is left to place.',
})
