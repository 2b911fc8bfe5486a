import { defineMessages } from './define-messages.ts'

export const limitPanelText = defineMessages({
  expiresIn: 'Expires in',
  partialFills: 'Allow partial fills',
  turnPrice: 'Show the price in {paidIn} per {priced}',
  presets: 'Prices around the market',
  market: 'Market',
  marketPrice: 'Market {price}',
  atMarket: 'At the market',
  gap: '{direction, select, better {{gap} better than the market} other {{gap} worse than the market}}',
  farGap: '{direction, select, better {Far better than the market} other {Far worse than the market}}',
})
