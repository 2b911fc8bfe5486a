import { type Captures, type Pattern, pattern } from './pattern.ts'
import type { Phrase, Sentence } from './sentence.ts'

type Reader = (sentence: Sentence, captures: Captures, phrase: Phrase) => unknown

/** A pattern and what to do with each match, made once for all sentences. */
export interface Rule {
  steps: Pattern
  read: Reader
  takes: boolean
}

/** Takes every match out of the sentence, except those for which `read` returns false. */
export const taking = (source: string, read: Reader): Rule => ({ steps: pattern(source), read, takes: true })

/** Visits every match and leaves it in place. */
export const visiting = (source: string, read: Reader): Rule => ({ steps: pattern(source), read, takes: false })

export function applyRules(sentence: Sentence, rules: Rule[]): void {
  for (const rule of rules) if (sentence.mayMatch(rule.steps)) apply(sentence, rule)
}

function apply(sentence: Sentence, { steps, read, takes }: Rule): void {
  sentence.take(steps, (captures, phrase) => read(sentence, captures, phrase) !== false && takes)
}
