import { looksLikeAddress, sameAddress } from '../../market/address.ts'
import { getCandidates, resolveToken } from '../../market/resolve-token.ts'
import { asErc20, isNative, type Token, wrappedToken } from '../../market/tokens.ts'

/**
 * Whether a symbol or address takes in this token, for finding things and never for trading. A coin and its wrapped
 * form count as one, because a resting order for ETH sells WETH. `known` has the symbols beyond the core tokens.
 */
export function isNamed(name: string, token: Pick<Token, 'chainId' | 'address'>, known: readonly Token[]): boolean {
  const { chainId, address } = token
  if (looksLikeAddress(name) && sameAddress(name, address)) return true
  const here = known.filter((other) => other.chainId === chainId)
  const erc20 = isNative(token) ? wrappedToken(chainId).address : address
  return getCandidates(resolveToken(chainId, name, here)).some((meant) => sameAddress(asErc20(meant).address, erc20))
}
