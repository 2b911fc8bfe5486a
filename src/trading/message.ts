import { type Coded, createCoder, type Part } from '../messages/coded.ts'
// biome-ignore lint/style/noRestrictedImports: it holds no words until `loadWords` hands some over
import { type LazyMessages, loadedWords } from '../messages/trading/loaded.ts'
import type { TradingMessages } from '../messages/trading.ts'

/** What trading has to say, as a code and its values. `tradingText.format` gives the words. */
export type Message = Coded<keyof TradingMessages | keyof LazyMessages>

export const message = createCoder<TradingMessages>()

/** Gives the `message` of code that loads on first use. It alone takes these codes, so none can come without its words. */
export function loadWords<Words extends Part & Partial<LazyMessages>>(words: Words) {
  Object.assign(loadedWords, words)
  return createCoder<TradingMessages & Words>()
}

/** Another party's words, or a figure, where a message is expected. */
export function verbatim(text: string): Message {
  return message('verbatim', { text })
}

/** Whole sentences in a row, less the absent. */
export function joinSentences(...sentences: (Message | string | false | undefined)[]): Message {
  return message('sentences', { sentences })
}
