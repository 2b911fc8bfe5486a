import { listPhrases, PhraseTree } from './phrase-tree.ts'
import type { Role } from './role.ts'

/** By role: comma-separated phrases, or such lists by value where the role has several. */
type WordTable = Partial<Record<Role, string | Record<string, string>>>

/** The roles of each phrase that a language knows. */
export type Lexicon = PhraseTree<Map<Role, string>>

export function buildLexicon(tables: WordTable[]): Lexicon {
  const lexicon: Lexicon = new PhraseTree()
  for (const [role, entries] of tables.flatMap(Object.entries<string | Record<string, string>>)) {
    for (const [value, list] of Object.entries(typeof entries === 'string' ? { '': entries } : entries)) {
      for (const phrase of listPhrases(list)) {
        const branch = lexicon.grow(phrase)
        branch.value = (branch.value ?? new Map()).set(role as Role, value)
      }
    }
  }
  return lexicon
}
