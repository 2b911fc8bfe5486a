import type { Glossary } from '../glossary.ts'
import { COMMAND_WORDS } from './command-words.ts'
import { readNumber } from './numerals.ts'
import { RULES } from './rules.ts'
import { SMALL_TALK } from './small-talk.ts'
import { TIME_WORDS } from './time-words.ts'
import { WORDS } from './words.ts'

export const GLOSSARY: Glossary = {
  words: { ...WORDS, ...TIME_WORDS, ...COMMAND_WORDS, ...SMALL_TALK },
  rules: RULES,
  readNumber,
}
