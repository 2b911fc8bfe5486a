import { defineMessages } from './define-messages.ts'

/** The answers to commands, under the box. */
export const commandsText = defineMessages({
  title: '{kind, select, cancel {Orders to cancel} orders {Matching orders} balance {Your holdings} other {Price}}',
  noWallet:
    '{kind, select, balance {Connect a wallet to see what it holds.} other {Connect a wallet to find its orders.}}',
  chooseWallet: 'Choose a wallet',

  looking: 'Looking for your orders…',
  readingOlder: 'Not all of your older orders have been read yet, so more may match.',
  noMatch: 'No {sought} found on {networks}.',
  near: 'Orders that trade just one of these tokens are listed too{kind, select, cancel {, unticked} other {}}.',
  sought:
    '{kind, select, cancel {open } other {}}{type, select, market {swaps} limit {limit orders} twap {TWAPs} other {orders}}',
  soughtSide: '{sought} to {side, select, buy {buy} other {sell}}',
  soughtToken: '{sought} {side, select, buy {that buy} sell {that sell} other {that trade}} {token}',
  soughtPair:
    '{sought} {side, select, buy {that buy {token} with} sell {that sell {token} for} other {that trade {token} against}} {others}',

  way: '{way, select, signature {Free to cancel} transaction {Costs gas to cancel} other {Only the app that placed it can cancel it}}',
  signatures: '{count, plural, one {# free signature} other {# free signatures}}',
  transactions: '{count, plural, one {# transaction, which costs gas} other {# transactions, which cost gas}}',
  prompts: 'Cancelling {count, plural, one {# order} other {# orders}} takes {prompts}.',
  switches: 'Your wallet will be asked to switch to {networks}.',
  nothingChosen: 'Nothing is chosen.',
  confirm: 'Confirm',
  tally: '{done} of {count, plural, one {# cancellation} other {# cancellations}} went through.',
  mayStillFill: 'A signature cannot stop a settlement that is already under way, so we keep checking.',
  failed: 'Not cancelled. {reason}',
  unknown: 'It is not known whether this was cancelled. {reason}',
  notTried: 'Not cancelled: your wallet was not asked.',
  reviewRest: 'Review what is still open',

  whichToken: 'Name a token, as in “price of ETH”.',
  unknownToken: 'No token called {token} is known on {network}.',
  ambiguousToken: 'Several tokens on {network} are called {token}. Give its address.',
  gettingPrice: 'Getting the price…',
  noPrice: 'There is no price for {token} on {network} right now.',
  price: '1 {token} = {price}',
  aboutPrice: 'The market price on {network}, before costs. A trade gets its own quote.',
  unvouched: '{token} is the token at {address}.',
})
