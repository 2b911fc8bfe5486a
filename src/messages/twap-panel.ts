import { defineMessages } from './define-messages.ts'

export const twapText = defineMessages({
  parts: 'Parts',
  interval: 'One every',
  fewerParts: 'Use {count} larger parts, one {every}',
  plan: '{amount} {every}, for {duration}',
  worstPrice: 'Worst price',
  protection: 'Protection',
  fixedPrice: 'Fixed price',
  priceProtection: 'Price protection',
  protectionUnit: '% below today’s price',

  part: 'Part {number}, {date}: {outcome}',
  outcomeCount: '{count} {outcome}',
  // Not the status words, which belong to whole orders.
  outcome:
    '{outcome, select, filled {done} open {due now} waiting {to come} missed {missed} cancelled {stopped} other {not signed}}',

  eachSells: 'Each part sells',
  forAtLeast: 'For at least',
  changesHandler:
    'This changes your Safe’s fallback handler, so that ComposableCoW can sign each part. The change stays after the schedule ends.',
  postedByWatchTower: 'CoW’s watch-tower posts each part when it is due.',
  signedInParts:
    'This takes {count, plural, one {# signature} other {# signatures}}, one for each part. Start times are kept by the orderbook, not by the contract.',
  whileRunning: 'Funds stay in your wallet, this page need not stay open, and a part that misses its price is skipped.',

  schedules: 'Schedules',
  looking: 'Looking for your Safe’s schedules…',
  outdated: 'Your Safe’s schedules cannot be read just now, so these may be out of date. {reason}',
  unreadable: 'Your Safe’s schedules cannot be read just now. Any that are running go on selling. {reason}',
  incomplete:
    'This list may be incomplete: the RPC will not search all of your Safe’s history. A schedule made in another browser or app may be missing until it posts a part.',
  strays: 'Some parts belong to no schedule shown here. Filter by type to see them.',
  summary: '{amount} → {symbol} in {count, plural, one {# part} other {{count} parts}}',
  pace: 'One {every}',
  soFar: 'So far',
  averagePrice: 'Average price',
  awaitingSafe: 'Waiting for your Safe to execute the cancellation. Parts can fill until it does.',
  finishSigning: 'Finish signing',

  noneLeft: 'No part is left to sign.',
  theseSell: 'These parts sell',
  tokenContract: '{symbol} contract',
  partRuns: 'Part {number} of {count} runs',
  window: '{from} to {to}',
  checkTerms:
    'Each part fills whole or not at all. These terms are the orderbook’s copy of the parts that you signed, so check them.',
})
