import { findPhrase, hasContext, parsePattern } from '../../engine/pattern.ts'
import { MAX_REPEATS } from '../../engine/sentence.ts'
import type { Glossary } from '../glossary.ts'
import { createGloss, type Gloss } from './look-up.ts'

/** Applies each rule in turn, to each of its matches. `onRule` is told of every one that applies. */
export function reorder(glosses: Gloss[], { rules }: Glossary, onRule?: (pattern: string) => void): Gloss[] {
  const terms = [...glosses]
  for (const [source, replacement] of rules) {
    const pattern = parsePattern(source)
    for (let at = 0, applied = 0; applied < MAX_REPEATS; ) {
      const match = findPhrase(pattern, terms, at)
      if (!match) break
      at = match.from + 1
      const captures = { ...match.captures }
      if (!hasContext(pattern, terms, match)) continue
      const replaced = fill(replacement, terms.slice(match.from, match.next), captures)
      terms.splice(match.from, match.next - match.from, ...replaced)
      at = match.from + replaced.length
      applied++
      onRule?.(source)
    }
  }
  return terms
}

function fill(replacement: string, phrase: Gloss[], captures: Partial<Record<string, Gloss>>): Gloss[] {
  const starts = Object.values(captures).flatMap((term) => (term ? phrase.indexOf(term) : []))
  function getRun(name: string): Gloss[] {
    const from = captures[name] ? phrase.indexOf(captures[name]) : -1
    return from < 0 ? [] : phrase.slice(from, Math.min(phrase.length, ...starts.filter((start) => start > from)))
  }
  const parts = replacement.match(/\S+/g) ?? []
  const kept = parts.flatMap((part) => (/^\$\w/.test(part) ? getRun(part.slice(1)) : []))
  // New words stand for those that went, or else for nothing at the phrase's start.
  const { start } = phrase[0] as Gloss
  const place = phrase.find((term) => !kept.includes(term)) ?? { start, end: start }
  return parts.flatMap((part) =>
    /^\$\w/.test(part)
      ? getRun(part.slice(1))
      : createGloss(part.replaceAll('_', ' '), place, /^\d/.test(part) ? 'number' : undefined),
  )
}
