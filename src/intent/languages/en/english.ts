import type { Language } from '../../engine/language.ts'
import { matchCommand } from './commands/match-command.ts'
import { lex } from './lex/lex.ts'
import { match } from './match/match.ts'
import { rewrite } from './rewrites/rewrite.ts'
import { split } from './split/split.ts'

export const ENGLISH: Language = { lex, rewrite, split, match, matchCommand }
