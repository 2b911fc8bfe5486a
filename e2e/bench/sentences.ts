import { corpus } from '../../src/intent/testing/corpus.ts'

/** The reader's whole test corpus: every voice and order type, and what it warns of or refuses. */
export const SENTENCES: string[] = ['./sentences.txt', './blind-sentences.txt']
  .flatMap((file) => corpus(file))
  .map(({ text }) => text)

const WITH_AMOUNT = SENTENCES.map((text) => /^(\D*[ $])\d+( .*)$/.exec(text)).filter((parts) => parts?.[0].length < 270)

/** A corpus sentence whose first number is `serial`, so that no two are alike. */
export function distinctSentence(serial: number): string {
  const [, before, after] = WITH_AMOUNT[serial % WITH_AMOUNT.length]
  return `${before}${serial + 1}${after}`
}
