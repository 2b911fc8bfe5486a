import { defineMessages } from './define-messages.ts'

/** The list of orders. What loads on demand is in `order-tools.ts`. */
export const ordersText = defineMessages({
  orders: 'Orders',
  noWallet: 'Connect a wallet to see its orders.',
  looking: 'Looking for your orders…',
  noOrders: 'No orders on {network} yet. Each one you sign shows here, from auction to receipt.',
  unread: 'This list may be out of date. {reason}',
  outdated: 'This list may be out of date: it is from {age} ago. {reason}',
  readingOlder: 'Reading older orders: {count} so far.',
  cancelSeveral: 'Cancel all or some',
  filter: 'Filter',
  filterHint: 'Status, pair, export',
  filtered: '{count} of {total}',
  noMatch: 'No order matches this filter.',
  showMore: 'Show more',
  remaining: '{count} left',
  holdings: 'Holdings',
  holdingsHint: 'On every network',

  typeName: '{type, select, market {Swap} limit {Limit} other {TWAP part}}',
  traded: '{share} traded',
  age: '{duration} ago',
  timeLeft: '{duration} left',
  startsAt: 'starts {time}',
  toNetwork: 'to {network}',
  anotherNetwork: 'another network',
  crossingStatus:
    '{status, select, checking {Checking} bridging {Bridging} late {Bridging} refundDue {Refund due} delivered {Delivered} refunded {Refunded} failed {Failed} other {Status unknown}}',
  atDeadline: 'at its deadline',
  shareTraded: 'Share traded',
  pays: 'Pays {receiver}',
  refundToken: 'Refund your {symbol}',
  refundCoins: 'Refund your coins',
  changePrice: 'Change price',
  repeat: 'Repeat',
  details: 'Details',
  viewInExplorer: 'View in the explorer',
  notLoaded: 'This part of the page could not be loaded. Reload the page.',
  droppedReceiver:
    'That order’s recipient may belong to a bridge or a hook, so it is left out. This one pays you, on the same network.',

  progress: 'Progress',
  posted: 'Posted to the orderbook',
  solving: 'Solving',
  settling: 'Settling on chain',
  stage:
    '{stage, select, scheduled {It joins the next auction.} open {It is waiting for an auction.} active {Solvers are competing for it.} solved {Solvers have bid on it.} executing {The winning solver is sending it on chain.} traded {It has traded.} other {It has been withdrawn.}}',

  sold: 'Sold',
  received: 'Received',
  paidOn: 'Paid to the bridge',
  surplus: 'Surplus over your limit',
  fee: 'Fee, included',
  noFeeYet: 'Not recorded yet',
  transaction: 'Transaction',

  pickedUp: 'A solver had already picked this order up, so it may still trade. We keep checking.',
  mayStillFill: 'A settlement already under way could still fill it in the next minute. We keep checking.',
  unknownContract:
    'A contract that Plainswap does not know holds these coins. To take them back, use the app that placed the order.',
  refundSent: 'Your refund is on chain. Its transaction will show here in a moment.',
  refundPending:
    'Refund pending: your coins are still in CoW’s contract. Not every order is refunded automatically, so you can take them back now.',
  refunded: 'Refunded in transaction {transaction}',
  restUntraded: 'The rest was not traded.',
  nothingTraded: 'Nothing was traded.',
  coinsReturned: '{ending} The unsold coins went back to your wallet.',
  priceNotMet: 'No solver met your price before the deadline, so nothing was traded.',

  notPlaced: 'This order was not placed. {reason}',
  unconfirmed:
    'It is not known yet whether this order was placed. We keep looking for it. Check your wallet before you make the same trade again.',
  unposted: '{reason} Your order is signed and saved, and cannot be placed twice.',
  awaitingListing: 'The orderbook lists it once it has seen your transaction, which can take a minute.',
  overdue: 'The orderbook has not listed this order. Check its transaction in your wallet before you send another.',
  viewTransaction: 'View the transaction',
  stopTrying: 'Stop trying',

  pageTitle: '{news} · {title}',
  waiting: '{count, plural, one {# order} other {{count} orders}} waiting',
  severalChanged: '{count, plural, other {{count} orders changed}}',
  othersChanged: '{first} {count, plural, one {# more order} other {{count} more orders}} changed too.',
})
