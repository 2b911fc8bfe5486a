import type { ChainSlug } from '../market/networks.ts'
import type { Ratio } from '../market/ratio.ts'
import type { Finding } from './findings.ts'
import type { Asset, Quantity } from './frame.ts'
import type { Span } from './reading.ts'

/**
 * What a sentence says of one order beyond its `Frame`: how it spreads over networks, tokens and prices, and how it
 * stands to the other orders. Like a `Frame`, it holds places in the text but none of its words.
 */
export interface Spread {
  route?: Route
  holdings?: Holdings
  ladder?: Ladder
  share?: Share
  /** `$20 each`: an amount that several orders have in common is meant for each of them. */
  isEach?: boolean
  /** `the rest`: what the earlier orders leave of a balance. */
  rest?: Span
  /** It has a verb of its own. */
  isWhole?: boolean
  /** `then`. */
  isAfter?: boolean
  /** `now`: another order's start or schedule is not for this one. */
  isNow?: boolean
  warnings: Finding[]
}

export interface Route {
  places: Place[]
  /** `bridge`, `move`: with no token to buy, the one sold arrives. */
  bridge?: Span
  /** `and bridge the USDC`, `and swap the USDC`: the second step's token, which must be what the first one gave. */
  carried?: { asset: Asset; isBought: boolean }
}

export interface Place extends Span {
  chain: ChainSlug
  /** Where its preposition says so. Otherwise it is the network of the token `beside` it. */
  role?: 'source' | 'destination'
  beside?: Span
}

/** Every token held. In the order's `Frame`, they are all of `EVERY_TOKEN`. */
export interface Holdings extends Span {
  except: Asset[]
  under?: Quantity
  isDust?: boolean
}

/** Several prices for one amount. The order's `Frame` has the first. */
export interface Ladder extends Span {
  /** Each price, or the two ends where the count of `steps` or the `gap` between them is given. */
  prices: Quantity[]
  steps?: Quantity
  gap?: Quantity
}

/** One order's part of the amount in its `Frame`. */
export interface Share {
  index: number
  /** Those of all the orders. Absent ones share equally what the others leave. */
  parts: (Part | undefined)[]
}

export interface Part extends Span {
  /** A `fraction` of the whole, or an amount in the whole's own unit. */
  unit: 'fraction' | 'token' | 'usd'
  value: Ratio
}
