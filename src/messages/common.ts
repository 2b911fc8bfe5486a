import { defineMessages } from './define-messages.ts'

/** The words of the page’s frame and shared controls, and the labels that several features use. */
export const commonText = defineMessages({
  mode: 'Mode',
  modeName: '{mode, select, practice {Practice} other {Live}}',
  modeBanner:
    '{mode, select, practice {<b>Practice.</b> Play money on a local chain.} other {<b>Live.</b> Orders move real funds.}}',
  offline: 'You are offline. Reconnect, and the page will catch up.',

  languageNotSaved:
    'This browser does not let the page remember a language. Change the browser’s own language instead.',

  close: 'Close',
  dismiss: 'Dismiss',
  copyLink: 'Copy link',
  cancelOrder: 'Cancel order',
  switchTo: 'Switch to {network}',
  stepDone: ', done',
  awaitingWallet: 'Waiting for your wallet and the network.',
  stopWaiting: 'Stop waiting',
  cancelling: 'Cancelling',
  unfinished: 'Unfinished',
  ended: 'Ended',

  unitOf: 'Unit of “{label}”',
  unit: '{unit, select, days {days} hours {hours} other {minutes}}',
  priceUnit: '{paidIn} per {priced}',
  chooseReading: 'Choose below',
  readAs: 'Read as {number}',
  hooksOfAnotherAccount:
    'The hooks were made for another account, so they and any recipient were taken off this trade.',
  hooksOfOtherTokens: 'The hooks were made for other tokens, so they and any recipient were taken off this trade.',
  hooksUsed: 'The hooks have been used by an order, so they and any recipient were taken off this trade.',

  side: '{side, select, sell {Sell} other {Buy}}',
  address: 'Address',
  recipient: 'Recipient',
  slippage: 'Slippage',
  deadline: 'Deadline',
  starts: 'Starts',
  rate: 'Rate',
  limitPrice: 'Limit price',
  payAtMost: 'You pay at most',
  getAtLeast: 'You get at least',
  priceImpact: 'Price impact',
  unknownImpact: 'Unknown',
  tinyImpact: 'Under 0.01%',
  totalCost: 'All costs, included',
  tinyShare: '<0.01%',
  partnerFee: 'This site’s {share} fee goes to',
})
