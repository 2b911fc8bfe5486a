import type { Glossary } from '../glossary.ts'
import { readClock } from './clock.ts'
import { readNumber } from './numbers.ts'
import { RULES } from './rules.ts'
import { TALK } from './talk.ts'
import { TIMES } from './times.ts'
import { VERBS } from './verbs.ts'
import { WORDS } from './words.ts'

export const GLOSSARY: Glossary = {
  words: { ...VERBS, ...WORDS, ...TIMES, ...TALK },
  rules: RULES,
  readNumber: (words, at) => readClock(words, at) ?? readNumber(words, at),
}
