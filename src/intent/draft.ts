import type { ChainSlug } from '../market/networks.ts'

export type Side = 'sell' | 'buy'
export type OrderType = 'market' | 'limit' | 'twap'

/** A trade as it was stated. What was not stated is absent. Numbers are plain decimals. */
export interface Draft {
  type: OrderType
  /** An upper-case symbol or a checksummed address. */
  sellToken?: string
  buyToken?: string
  chain?: ChainSlug
  /** For a TWAP, the total. */
  amount?: string
  amountUnit?: 'token' | 'usd' | 'percent'
  /** The side whose token `amount` measures. */
  amountSide?: Side
  limitPrice?: string
  /** The side being priced. */
  limitPriceOf?: Side
  /** `token` is the other side's token. */
  limitPriceUnit?: 'token' | 'usd'
  slippageBps?: number
  expirySeconds?: number
  /** A checksummed address or a lower-case ENS name. */
  recipient?: string
  parts?: number
  intervalSeconds?: number
  durationSeconds?: number
  /** The destination, if it is not `chain`. */
  buyChain?: ChainSlug
  /** With `EVERY_TOKEN`: the symbols that stay, and the most dollars that a holding may be worth. */
  except?: string[]
  underUsd?: string
  /** Tokens left in the wallet, with an amount of 100 percent. */
  keep?: string
  /** A limit price as a signed offset from the market now. It has `limitPriceOf`, and no `limitPrice`. */
  priceOffsetBps?: number
  /** After signing. */
  startsInSeconds?: number
  /** Unix seconds. */
  startsAt?: number
  expiresAt?: number
}

/** As `sellToken`: each token that is held. */
export const EVERY_TOKEN = '*'

/** The most parts or seconds that an order can hold. */
export const MAX_UINT32 = 2 ** 32 - 1

export const tokenField = (side: Side) => (side === 'sell' ? 'sellToken' : 'buyToken')

export function otherSide(side: Side): Side {
  return side === 'sell' ? 'buy' : 'sell'
}

/** What only the form can state, never a sentence. */
export interface FormOptions {
  fillOrKill?: true
  /** The market price from which `priceOffsetBps` counts, once it has been shown. In the other side's token. */
  offsetFrom?: string
  protectionBps?: number
  /** The network that the recipient was written for, as in `base:0x…`. */
  recipientChain?: ChainSlug
}

/** Drops the keys whose value is undefined. */
export function withoutAbsent<Fields extends object>(fields: Fields): Fields {
  const present = {} as Fields
  for (const key in fields) if (fields[key] !== undefined) present[key] = fields[key]
  return present
}
