import { defineMessages } from './define-messages.ts'

/** The sentence box, and what shows under it. */
export const sentenceText = defineMessages({
  label: 'Describe your trade',
  placeholder: 'Describe your trade…',
  go: 'Go on with this trade',
  swapExample: 'swap 100 USDC for ETH on Base',
  limitExample: 'sell half my WETH at 3300 USDC',
  scheduleExample: 'buy $10 of ETH with USDC every day for 7 days on Base',
  tooLong: 'That is {length} characters, and a trade can have {most}. Shorten it to have it read.',
  edited: 'The form has changed since this sentence. Enter here brings the sentence back.',
  noTrade: 'No trade found in that. Try “swap 100 USDC for ETH”.',
  ready: 'Press Enter to review.',
  quoteOnly: 'That only asks for a quote, which is below. Nothing is placed unless you review it.',
  scheduleTotal: 'That is {part} each time, {parts, plural, one {once} other {# times}}: {total} in total.',
  makeTotal: 'Make {part} the total',
  statedAmount: '{unit, select, percent {{figure}%} other {{figure} {symbol}}}',
  choices: 'Likely meanings',
  noCondition: 'The form has no such condition, so its order could trade at once.',
  accept: 'Accept the form as shown',
})
