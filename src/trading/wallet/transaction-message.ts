// biome-ignore lint/style/noRestrictedImports: so that these words download with the code that gives them
import { TRANSACTIONS } from '../../messages/trading/transactions.ts'
import { loadWords } from '../message.ts'

export const message = loadWords(TRANSACTIONS)
