import { otherSide, type Side } from '../../intent/draft.ts'
import type { OrderSelection } from '../../intent/request.ts'
import { type Address, looksLikeAddress, sameAddress } from '../../market/address.ts'
import type { ChainId } from '../../market/networks.ts'
import { getCandidates, resolveToken } from '../../market/resolve-token.ts'
import { asErc20, isNative, type Token, wrappedToken } from '../../market/tokens.ts'
import type { Placement } from './placements.ts'

/**
 * Which placements a selection means, newest first. For a `cancel`, only open ones count, so `last` is the last that is
 * open. `tokens` gives the symbols of what they trade beyond the core tokens, as `readOrderTokens` finds them.
 */
export function selectPlacements(
  placements: readonly Placement[],
  selection: OrderSelection & { kind: 'cancel' | 'orders' },
  tokens: readonly Token[] = [],
): Placement[] {
  const { kind, chain, type, last } = selection
  const matching = placements
    .filter((one) => one.isOpen || kind === 'orders')
    .filter((one) => (!chain || chain === one.venue.network.slug) && (!type || type === one.type))
    .filter((one) => matchesTokens(one, selection, tokens))
    .sort((a, b) => b.placedAt - a.placedAt)
  return last ? matching.slice(0, 1) : matching
}

/** One token may be traded for any other. Of several, both of an order's tokens must be among them. */
function matchesTokens(placement: Placement, selection: OrderSelection, tokens: readonly Token[]): boolean {
  const { tokens: [first, ...others] = [], side } = selection
  const chainId = placement.venue.network.id
  const isOn = (on: Side, name: string) => isNamed(name, { chainId, address: placement[`${on}Token`] }, tokens)
  if (!first) return !side || side === getSide(placement)
  if (side) return isOn(side, first) && (others.length === 0 || others.some((name) => isOn(otherSide(side), name)))
  if (others.length === 0) return isOn('sell', first) || isOn('buy', first)
  const names = [first, ...others]
  return names.some((name) => isOn('sell', name)) && names.some((name) => isOn('buy', name))
}

/** With no token to go by, a side is the order's own, as in the list's filter. A schedule's parts always sell. */
function getSide({ order }: Placement): Side {
  return order?.kind ?? 'sell'
}

/** A coin and its wrapped form count as one, because a resting order for ETH sells WETH. */
function isNamed(name: string, traded: { chainId: ChainId; address: Address }, tokens: readonly Token[]): boolean {
  const { chainId, address } = traded
  if (looksLikeAddress(name) && sameAddress(name, address)) return true
  const known = tokens.filter((token) => token.chainId === chainId)
  const erc20 = isNative(traded) ? wrappedToken(chainId).address : address
  return getCandidates(resolveToken(chainId, name, known)).some((token) => sameAddress(asErc20(token).address, erc20))
}
