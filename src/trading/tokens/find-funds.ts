import type { Draft } from '../../intent/draft.ts'
import { looksLikeAddress } from '../../market/address.ts'
import { toUnits } from '../../market/amounts.ts'
import type { Network } from '../../market/networks.ts'
import { isLess, type Ratio } from '../../market/ratio.ts'
import { resolveToken } from '../../market/resolve-token.ts'
import type { Token } from '../../market/tokens.ts'
import { spendable } from '../stated-amount.ts'
import type { Holding } from './holdings.ts'

/** What a trade would sell on another network, if both of its tokens are core tokens there. An address does not travel. */
export function getSoldThere({ id, slug }: Network, { sellToken, buyToken, buyChain }: Draft): Token | undefined {
  if (buyChain || slug === 'sepolia') return undefined
  const find = (name: string | undefined) => {
    const resolution = name && !looksLikeAddress(name) ? resolveToken(id, name) : undefined
    return resolution?.status === 'found' ? resolution.token : undefined
  }
  const [sold, bought] = [find(sellToken), find(buyToken)]
  return bought && bought.address !== sold?.address ? sold : undefined
}

/** `needed` is in whole tokens, because one symbol's decimals differ between networks. The gas reserve does not count. */
export function isEnough({ token, atoms }: Holding, needed: Ratio): boolean {
  const most = spendable(atoms, token)
  return most > 0n && !isLess(toUnits(most, token), needed)
}
