import { completeWord } from '../../../intent/languages/en/suggest.ts'
import { getSpelling } from '../../../market/resolve-token.ts'

/** The reader's suggestions, which are in capitals, with each token spelled its own way. */
export const suggestions = {
  completeWord(text: string, caret: number) {
    const completion = completeWord(text, caret)
    return completion && { ...completion, options: completion.options.map(getSpelling) }
  },
}
