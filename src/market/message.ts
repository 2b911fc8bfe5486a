import { type Coded, createCoder } from '../messages/coded.ts'
import type { marketText } from '../messages/market.ts'

type Messages = typeof marketText.messages

export type MarketMessage = Coded<keyof Messages>

export const marketMessage = createCoder<Messages>()
