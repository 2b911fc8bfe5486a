/** Values by phrase, word by word, so that the longest phrase at a place is found in one pass. */
export class PhraseTree<Value> {
  value?: Value
  readonly next = new Map<string, PhraseTree<Value>>()

  constructor(readonly text = '') {}

  /** The branch for a phrase, which is made if it is new. */
  grow(phrase: string): PhraseTree<Value> {
    return phrase.split(' ').reduce<PhraseTree<Value>>((branch, word) => {
      const next = branch.next.get(word) ?? new PhraseTree(`${branch.text} ${word}`.trim())
      branch.next.set(word, next)
      return next
    }, this)
  }

  find(phrase: string): PhraseTree<Value> | undefined {
    const space = phrase.indexOf(' ')
    return space < 0 ? this.next.get(phrase) : this.next.get(phrase.slice(0, space))?.find(phrase.slice(space + 1))
  }
}

/** The phrases of a comma-separated list, in which `at [/the] best [price/rate]` is four. */
export function listPhrases(list: string): string[] {
  return list.split(/,(?!$)\s*/).flatMap(spellOut)
}

function spellOut(phrase: string): string[] {
  const [, head, choices, tail] = (phrase.includes('[') && /^(.*?)\[(.+?)\](.*)$/.exec(phrase)) || []
  if (!choices) return [phrase]
  return choices.split('/').flatMap((choice) => spellOut(`${head}${choice}${tail}`.replace('  ', ' ').trim()))
}
