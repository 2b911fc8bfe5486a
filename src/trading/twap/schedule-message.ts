// biome-ignore lint/style/noRestrictedImports: so that these words download with the code that gives them
import { SCHEDULES } from '../../messages/trading/schedules.ts'
import { loadWords } from '../message.ts'

export const message = loadWords(SCHEDULES)
