import type { Language } from '../../engine/language.ts'
import { matchCommand } from './commands/match-command.ts'
import { matchInquiry } from './inquiry.ts'
import { lex } from './lex/lex.ts'
import { match } from './match/match.ts'
import { rewrite } from './rewrites/rewrite.ts'
import { split } from './split/split.ts'
import { trim } from './split/trim.ts'

export const ENGLISH: Language = { lex, split, rewrite, trim, match, matchInquiry, matchCommand }
