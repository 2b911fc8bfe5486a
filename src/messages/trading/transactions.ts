export const TRANSACTIONS = {
  walletAnswered: 'Your wallet answered “{words}”.',
  sendingUnclear: '{said} That does not say whether the transaction was sent, and it is not on chain so far.',
  seemsReplaced:
    'The transaction seems to have been cancelled or replaced: your wallet has sent another, and this one is nowhere to be seen.',
  batchRefused: 'Your wallet did not take these steps as one batch, so nothing was sent.',
  batchDropped: 'Your wallet dropped the transaction before it was sent. Try again.',
  outcomeUnknown: '{finding} Check your wallet’s activity before you try again.',
  stillPending: 'The transaction has not been seen on chain after ten minutes. It may still go through.',
  replaced: 'The transaction was cancelled or replaced in your wallet, so it did nothing. You can try again.',
  reverted: 'The transaction failed on chain, so only its gas was spent. Try again.',
  approvalShort: 'The approval covers less than the {needed} this needs. Approve at least that much.',
  approvalNotReset: 'The {symbol} approval is not at zero yet. Try again, and leave the amount as it is.',
  arrivedTooLate: 'Its deadline passed before it arrived.',
  unsignedOrderUnconfirmed:
    'The orderbook did not confirm that it has the order, so your wallet was not asked. Try again.',
  orderNotInTransaction: 'Your wallet’s transaction was mined, but the order that you reviewed is not in it.',
  unknownHolder: 'A contract that Plainswap does not know holds these coins. Use the app that placed the order.',
  repeatedTooOften: 'You have placed this very order many times. Change the amount a little.',
} as const
