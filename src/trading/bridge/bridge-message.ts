// biome-ignore lint/style/noRestrictedImports: so that these words download with the code that gives them
import { BRIDGE } from '../../messages/trading/bridge.ts'
import { loadWords } from '../message.ts'

export const message = loadWords(BRIDGE)
