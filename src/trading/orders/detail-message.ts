// biome-ignore lint/style/noRestrictedImports: so that these words download with the code that gives them
import { ORDER_DETAILS } from '../../messages/trading/order-details.ts'
import { loadWords } from '../message.ts'

export const message = loadWords(ORDER_DETAILS)
