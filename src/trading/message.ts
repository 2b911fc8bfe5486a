import { type Coded, createCoder } from '../messages/coded.ts'
import type { TradingMessages } from '../messages/trading.ts'

/** What trading has to say, as a code and its values. `tradingText.format` gives the words. */
export type Message = Coded<keyof TradingMessages>

export const message = createCoder<TradingMessages>()

/** Another party's words, or a figure, where a message is expected. */
export function verbatim(text: string): Message {
  return message('verbatim', { text })
}

/** Whole sentences in a row, less the absent. */
export function joinSentences(...sentences: (Message | string | false | undefined)[]): Message {
  return message('sentences', { sentences })
}
