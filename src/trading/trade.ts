import type { Side } from '../intent/draft.ts'
import type { Address } from '../market/address.ts'
import { isNative, type Token, wrappedToken } from '../market/tokens.ts'
import type { Hooks } from './order/app-data.ts'

/** What the person asked for, in tokens and atoms. */
export interface Trade {
  sellToken: Token
  buyToken: Token
  /** The side that `amount` fixes. */
  kind: Side
  amount: bigint
  /** Absent when the proceeds go to the owner. */
  receiver?: Address
  hooks?: Hooks
  /** The earliest deadline that a hook's dApp was told. */
  validUntil?: number
}

export type Pair = Pick<Trade, 'sellToken' | 'buyToken'>

export function tokenOn<T>(pair: { sellToken: T; buyToken: T }, side: Side): T {
  return side === 'sell' ? pair.sellToken : pair.buyToken
}

/** The native coin and its wrapped form are exchanged by the wrapper contract, not by an order. */
export function wrapDirection({ sellToken, buyToken }: Pair): 'wrap' | 'unwrap' | undefined {
  if (sellToken.chainId !== buyToken.chainId) return undefined
  const wrapper = wrappedToken(sellToken.chainId).address
  if (isNative(sellToken) && buyToken.address === wrapper) return 'wrap'
  if (isNative(buyToken) && sellToken.address === wrapper) return 'unwrap'
  return undefined
}
