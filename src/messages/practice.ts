import { defineMessages } from './define-messages.ts'

export const practiceText = defineMessages({
  wallet: 'Practice wallet',
  walletButton: 'Practice wallet: {kind, select, safe {Safe {address}} other {{address}}}',
  safeAddress: '<mark>Safe </mark>{address}',
  accountName: '{kind, select, safe {Safe} other {Ordinary account}}',
  aboutAccount:
    '{kind, select, safe {A real Safe contract. It confirms orders on chain, in one batch.} other {Signs orders with its key, as most wallets do.}}',
  throwawayKey:
    'Both run on a throwaway key that lives in this browser and signs without asking. Never send real funds to either.',

  controls: 'Practice controls',
  tokenToMove: 'Token to move',
  moveToken: 'Move {symbol}',
  marketPrice: 'Market price',
  setPrice: 'Set price',
  movePrice: 'Move the price of {symbol}',
  pauseSolver: 'Pause the solver',
  solveOnce: 'Solve once',
  fillInParts: 'Fill orders in parts',
  defaultParts: 'By default, only limit orders over $5,000',
  partSize: 'Limit orders, {share} at a time',
  time: 'Time on {network}',
  skip: 'Skip {duration}',
})
