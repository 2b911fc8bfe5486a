import type { Glossary } from '../glossary.ts'
import { readNumber } from './numerals.ts'
import { RULES } from './rules.ts'
import { TIME_WORDS } from './time-words.ts'
import { VERBS } from './verbs.ts'
import { WORDS } from './words.ts'

/** On a keyboard without them, `ü` is typed as `ue`. */
function withSpeltUmlauts(phrases: string): string {
  const spelt = phrases.replaceAll('ä', 'ae').replaceAll('ö', 'oe').replaceAll('ü', 'ue')
  return spelt === phrases ? phrases : `${phrases}, ${spelt}`
}

const entries = Object.entries({ ...VERBS, ...WORDS, ...TIME_WORDS })

export const GLOSSARY: Glossary = {
  words: Object.fromEntries(entries.map(([gloss, phrases]) => [gloss, withSpeltUmlauts(phrases)])),
  rules: RULES,
  readNumber,
}
