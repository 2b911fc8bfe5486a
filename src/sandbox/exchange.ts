import type { Chain } from './chain/chain.ts'
import type { Conditions } from './conditions/conditions.ts'
import type { Book } from './orderbook/book.ts'
import type { Market } from './pricing/market.ts'

/** One network of the sandbox. */
export type Exchange = { chain: Chain; market: Market; book: Book; conditions: Conditions }
