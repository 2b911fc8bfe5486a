import type { Glossary } from '../glossary.ts'
import { CHAT } from './chat.ts'
import { readNumber } from './numbers.ts'
import { RULES } from './rules.ts'
import { TIMES } from './times.ts'
import { VERBS } from './verbs.ts'
import { WORDS } from './words.ts'

export const GLOSSARY: Glossary = { words: { ...VERBS, ...WORDS, ...TIMES, ...CHAT }, rules: RULES, readNumber }
