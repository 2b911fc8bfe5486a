import { defineMessages } from './define-messages.ts'

/** What the page says of a swap across networks before it is signed. */
export const bridgeReviewText = defineMessages({
  guaranteed: 'Guaranteed by CoW’s contract',
  guarantee: 'The bridge gets at least {deposit} on {from}, or nothing is sold.',
  promised: 'Only promised by NEAR Intents',
  promise: 'At least {least} arrives on {to}, or you get a refund.',
  pace: 'It expects to take {duration} from the fill.',
  refund: 'A refund',
  refundTerms: 'It comes to your account as {symbol} on {from}, and may not come before {date}.',
  refundFee: 'The bridge keeps {fee} of it.',
  walletShows: 'What your wallet shows',
  deposit:
    'An order that buys {symbol} on {from} and pays {address}. That is not your address: it is the bridge’s, for this one order.',

  sendFrom: 'Send it from where you hold it',
  from: 'From {network}',
})
