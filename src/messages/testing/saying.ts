import { expect } from 'vitest'
import { tradingText } from '../trading.ts'

/** What a person reads for a message or a `TradeError`. */
export function inWords(said) {
  return tradingText.format(said.problem ?? said)
}

expect.extend({
  saying(said, words) {
    const actual = said?.problem || said?.code ? inWords(said) : ''
    const pass = actual !== '' && (typeof words === 'string' ? actual.includes(words) : words.test(actual))
    return { pass, message: () => `expected “${actual}” to say ${words}` }
  },
})

/** Matches a message or a `TradeError` whose words hold this text or pattern, in `toThrow` or inside an object. */
export const saying = (words) => expect.saying(words)
