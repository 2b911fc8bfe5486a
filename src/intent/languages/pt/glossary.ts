import type { Glossary } from '../glossary.ts'
import { CHAT } from './chat.ts'
import { NUMBERS, readNumeral } from './numbers.ts'
import { RULES } from './rules.ts'
import { readClock, TIMES } from './times.ts'
import { VERBS } from './verbs.ts'
import { WORDS } from './words.ts'

export const GLOSSARY: Glossary = {
  words: { ...VERBS, ...WORDS, ...CHAT, ...TIMES, ...NUMBERS },
  rules: RULES,
  readNumber: (words, at) => readClock(words, at) ?? readNumeral(words, at),
}
