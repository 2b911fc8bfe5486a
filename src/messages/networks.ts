import { defineMessages } from './define-messages.ts'

/** Orders and holdings across networks. It loads only once there is something to show. */
export const networksText = defineMessages({
  elsewhere: 'Open on other networks',
  ordersUnread: 'Your orders on {networks} could not be read. We keep trying.',
  moreOrders: '{count, plural, one {# more order is} other {# more orders are}} not shown.',
  schedule: '{amount} → {symbol}',
  scheduleParts: 'TWAP · {filled} of {count} parts filled',

  total: '{worth} in all',
  pricedTotal: '{worth} in all, without the tokens that have no price',
  noPrice: 'No price',
  sell: 'Sell',
  sellHolding: 'Sell {amount} on {network}',
  readingBalances: 'Reading your balances…',
  balancesUnread: 'Your balances on {networks} could not be read in full.',
  listMissing: 'A token list could not be loaded, so you may hold more.',
  nothingHeld: 'No tokens found on {networks}.',
  tokenNotHeld: 'No {token} found on {networks}.',
  unlistedElsewhere: 'Beyond {network}, only built-in and imported tokens are looked for.',
  showAll: 'Show all {count}',

  payWith: 'Pay with what you hold',
  fundsElsewhere: 'You have enough on another network',
  heldThere: 'You hold {amount} there',
})
