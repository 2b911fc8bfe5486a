import type { Glossary } from '../glossary.ts'
import { RULES } from './rules.ts'
import { WORDS } from './words.ts'

export const GLOSSARY: Glossary = { words: WORDS, rules: RULES }
