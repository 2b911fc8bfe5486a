import { completeWord, nearSymbols } from '../../../intent/suggest.ts'
import { spellingOf } from '../../../market/resolve-token.ts'

/** The reader's suggestions, which are in capitals, with each token spelled its own way. */
export const suggestions = {
  completeWord(text: string, caret: number) {
    const completion = completeWord(text, caret)
    return completion && { ...completion, options: completion.options.map(spellingOf) }
  },
  nearSymbols: (word: string) => nearSymbols(word).map(spellingOf),
}
