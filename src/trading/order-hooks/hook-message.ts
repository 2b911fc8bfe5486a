// biome-ignore lint/style/noRestrictedImports: so that these words download with the code that gives them
import { HOOKS } from '../../messages/trading/hooks.ts'
import { loadWords } from '../message.ts'

export const message = loadWords(HOOKS)
