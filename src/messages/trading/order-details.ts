export const ORDER_DETAILS = {
  orderKeptOut: 'The orderbook keeps this order out of its auctions, so it will never trade. Cancel it.',
  depositKeptOut:
    'The orderbook keeps this order out of its auctions, so it will never trade. Cancel it to get your coins back.',
  orderSettling: 'It has just changed on chain, and the orderbook will show how in a moment.',
  awaitsPresignature:
    'It waits for your account to confirm it on chain. Anyone can propose such an order, so confirm only one that you made.',
  fundsUnknown: 'The token does not report your balance, so this order cannot be checked.',
  canTradeNow: '{amount} can trade now.',
  fundedWithoutPrice: '{amount} is funded; the market price is not known yet.',
  balanceShort: 'Your balance is {held}, and this order needs {needed}.',
  allowanceShort: 'Your allowance is {held}, and this order needs {needed}.',
  competes:
    'It competes with {rivals, plural, one {another order} other {# other orders}} for your {fund, select, balance {balance} other {allowance}} of {held}: together they need {wanted}.',
  awaitsPrice:
    'It waits for its price: {priced} must {move, select, fall {fall} other {rise}} {gap}, from {from} to {to} {unit}.',
  noAppData: 'This order carries none.',
  appDataMissing: 'The orderbook does not have this order’s document.',
  appDataUnsigned: 'This document does not hash to the signed value, so it is the orderbook’s word alone.',
  permitHook: 'A permit for the sold token',
  callHook: 'A call to {target}',
  surplusFee: 'A share of the surplus to {recipient}',
  volumeFee: '{share} to {recipient}',
  madeWith: 'Made with',
  preHooks: 'Before the trade',
  postHooks: 'After the trade',
} as const
