/**
 * A language other than English: its words, each glossed in the grammar's plain words, and rules that put them in the
 * grammar's order. What comes out is read like any sentence, and its places lead back to the words as they were typed.
 */
export interface Glossary {
  /**
   * By gloss, its phrases, written as in `VOCABULARY`. Accents may be left out by whoever types, and decide only between
   * phrases that differ in nothing else. The gloss '' changes nothing. One that starts with `#` has several meanings, and
   * is reported unless a rule replaces it. Unknown words may follow `because`. A choice is worded with each gloss's first phrase.
   */
  words: Record<string, string>
  /**
   * In order: a pattern over the glosses, and what takes its phrase's place. There, `$name` is a captured term with
   * those after it up to the next capture. Every term has the role `word`, and digits the role `number`.
   */
  rules: [pattern: string, replacement: string][]
  /** For numerals that no list can hold, such as `zweihundertfünfzig`. The words come in lower case, without accents. */
  readNumber?(words: string[], at: number): { decimal: string; next: number } | undefined
}
