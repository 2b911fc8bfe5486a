import type { Glossary } from '../glossary.ts'
import { FILLER } from './filler.ts'
import { NAMES } from './names.ts'
import { readNumber } from './numerals.ts'
import { RULES } from './rules.ts'
import { TIMES } from './times.ts'
import { VERBS } from './verbs.ts'
import { WORDS } from './words.ts'

export const GLOSSARY: Glossary = {
  words: { ...VERBS, ...WORDS, ...TIMES, ...NAMES, '': FILLER },
  rules: RULES,
  readNumber,
}
