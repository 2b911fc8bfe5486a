import { type Coded, createCoder } from '../messages/coded.ts'
import type { MarketMessages } from '../messages/market.ts'

export type MarketMessage = Coded<keyof MarketMessages>

export const marketMessage = createCoder<MarketMessages>()
