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
} as const
