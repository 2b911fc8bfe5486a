import { defineMessages } from './define-messages.ts'

export const reviewText = defineMessages({
  recipientLeftBehind: '{mismatch} Change the recipient or the network.',
  whichSource: 'This is to arrive on {network}. Choose another network to send it from.',
  mendSentence: 'Mend the sentence, or accept the form as shown.',
  needsChanging: 'Something needs changing first. Press Enter to see what.',

  title: 'Review order',
  inYourWallet: 'In your wallet',
  walletSteps: 'Wallet steps',
  confirm: 'Confirm',
  connect: 'Connect a wallet',
  quoteMoved: 'The quote has {change, select, worse {changed} other {improved}}. Now: {trade}.',
  acceptQuote: 'Accept the new quote',
  earlierPrompt: 'An earlier request is still open in your wallet. Decline it there first.',
  awaitingSwitch: 'Waiting for your wallet to switch to {network}…',
  answerWallet: 'Answer the request in your wallet…',
  working: 'Working…',
  scheduleHalted: '{failure} The parts that you signed are under Orders, where you can finish or cancel the schedule.',
  goToOrders: 'Go to Orders',
  walletChanged: 'Your wallet changed account or network, so the review was closed. Your trade is still in the form.',
  alreadyPlaced: 'This order has already been to your wallet, so no second one was made.',
  placedAfterAll: 'Your order has turned up, and is under Orders.',
  wrapped: 'Done: {trade}.',

  finishSigning: 'Finish signing',
  eachPart: 'Each part sells {sold} for at least {bought}',
  onNetwork: '{trade} on {network}',
})
