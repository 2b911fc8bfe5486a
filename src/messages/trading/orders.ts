export const ORDERS = {
  orderStatus:
    '{status, select, presignaturePending {Unsigned} open {Open} fulfilled {Filled} cancelled {Cancelled} other {Expired}}',
  notAsListed: 'This order’s id does not stand for the terms shown, so it was not confirmed.',
  cancelUnconfirmed: 'The orderbook did not confirm the cancellation, so trading may go on. Try again.',
  filledBeforeCancel: `{count, plural,
    one {This order traded in full before your cancellation arrived.}
    other {One of these orders traded in full in the meantime, so the rest still stand. Try again.}}`,
  expiredBeforeCancel: `{count, plural,
    one {This order reached its deadline before your cancellation arrived.}
    other {One of these orders reached its deadline in the meantime, so the rest still stand. Try again.}}`,
  withdrawnBeforeCancel: `{count, plural,
    one {This order was withdrawn before your cancellation arrived.}
    other {One of these orders was withdrawn in the meantime, so the rest still stand. Try again.}}`,
  startsIn: 'It starts in {wait}.',
  yourOrder: '{type, select, twap {A part of your schedule} other {Your order}}',
  yourPairOrder: '{type, select, twap {A part of your {sell} to {buy} schedule} other {Your {sell} to {buy} order}}',
  partlyTradedTitle: 'Order partly traded',
  partlyTraded: '{name} has traded {share} so far.',
  partlyTradedFor: '{name} has traded {share} so far, for {proceeds}.',
  tradedTitle: 'Order traded',
  traded: `{earlier, select,
    cancelled {{name} traded in full, as a settlement was already under way.}
    other {{name} traded in full.}}`,
  tradedFor: `{earlier, select,
    cancelled {{name} traded in full for {proceeds}, as a settlement was already under way.}
    other {{name} traded in full for {proceeds}.}}`,
  refundedTitle: 'Order refunded',
  refunded: '{name} was refunded.',
  ranOutTitle: 'Order ran out',
  ranOut: '{name} reached its deadline.',
  ranOutUnrefunded: '{name} reached its deadline. Its refund is pending.',
  repricedTitle: 'Price changed',
  repriced: '{name} now rests at its new price.',
  withdrawnTitle: 'Order withdrawn',
  withdrawn: '{name} was withdrawn from the orderbook.',
  stoppedTitle: 'Schedule stopped',
  stopped: 'Your schedule was stopped.',
  pairStopped: 'Your {sell} to {buy} schedule was stopped.',
  slippage: 'Slippage',
  replaces: 'Replaces',
  atoms: '{atoms} atoms',
} as const
