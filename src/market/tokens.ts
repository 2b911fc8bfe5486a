import { type Address, NATIVE_ADDRESS, sameAddress } from './address.ts'
import { CORE_TOKEN_ROWS, TOKEN_NAMES, type TokenRow } from './core-token-table.ts'
import type { ChainId } from './networks.ts'

export interface Token {
  chainId: ChainId
  address: Address
  symbol: string
  name: string
  decimals: number
  /** Who says that this address is this token: our own table, a published list, or only the contract itself. */
  origin: 'core' | 'list' | 'contract'
  /** The name of the published list, when that is the origin. */
  listName?: string
}

function toToken(chainId: ChainId, [symbol, address, decimals]: TokenRow): Token {
  return { chainId, address, symbol, name: TOKEN_NAMES[symbol] ?? symbol, decimals, origin: 'core' }
}

export function coreTokens(chainId: ChainId): Token[] {
  return CORE_TOKEN_ROWS[chainId].map((row) => toToken(chainId, row))
}

export function nativeToken(chainId: ChainId): Token {
  return toToken(chainId, CORE_TOKEN_ROWS[chainId][0])
}

export function wrappedToken(chainId: ChainId): Token {
  return toToken(chainId, CORE_TOKEN_ROWS[chainId][1])
}

/** The stablecoin that stands for one dollar when prices are worked out. */
export function dollarToken(chainId: ChainId): Token {
  const [, wrapped, ...rest] = CORE_TOKEN_ROWS[chainId]
  return toToken(chainId, rest.find(([symbol]) => symbol.startsWith('USD')) ?? wrapped)
}

export function isNative(token: Pick<Token, 'address'>): boolean {
  return sameAddress(token.address, NATIVE_ADDRESS)
}

/** The ERC-20 that the settlement contract moves for this token. */
export function asErc20(token: Token): Token {
  return isNative(token) ? wrappedToken(token.chainId) : token
}

/** A stranger's symbol or name, without the invisible and direction-changing characters that could disguise it. */
export function plainLabel(text: string, maxLength: number): string {
  return text.replace(/\p{C}/gu, '').replace(/\s+/g, ' ').trim().slice(0, maxLength)
}
