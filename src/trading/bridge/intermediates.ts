import { asErc20, coreTokens, isNative, nativeToken, type Token } from '../../market/tokens.ts'
import type { Pair } from '../trade.ts'
import { type Asset, findAsset } from './assets.ts'

/**
 * What the order on the source network could buy for the provider, best first. A refund comes in this token, so it is
 * the one sold or one that we vouch for.
 */
export function getIntermediates(assets: readonly Asset[], { sellToken, buyToken }: Pair): Asset[] {
  const core = coreTokens(sellToken.chainId)
  const dollars = core.filter(({ symbol }) => /^USD[CT]/.test(symbol))
  const coin = nativeToken(sellToken.chainId)
  const isCoin = (token: Token) => asErc20(token).address === asErc20(coin).address
  const preferred = [
    ...dollars.filter(({ symbol }) => symbol === buyToken.symbol),
    sellToken,
    // The coin and its wrapped form are one token to the orderbook.
    ...core.filter((token) => isCoin(sellToken) && isCoin(token)),
    ...dollars,
    ...core.filter(isNative),
    ...core,
  ]
  return preferred
    .filter((token, index) => preferred.findIndex(({ address }) => address === token.address) === index)
    .flatMap((token) => findAsset(assets, token) ?? [])
}
