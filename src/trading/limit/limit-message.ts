// biome-ignore lint/style/noRestrictedImports: so that these words download with the code that gives them
import { LIMITS } from '../../messages/trading/limits.ts'
import { loadWords } from '../message.ts'

export const message = loadWords(LIMITS)
