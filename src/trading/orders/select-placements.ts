import { otherSide, type Side } from '../../intent/draft.ts'
import type { OrderSelection } from '../../intent/request.ts'
import type { Token } from '../../market/tokens.ts'
import { isNamed } from '../tokens/is-named.ts'
import type { Placement } from './placements.ts'

type Selection = OrderSelection & { kind: 'cancel' | 'orders' }

/**
 * Which placements a selection means, newest first. For a `cancel`, only open ones count, so `last` is the last that is
 * open. `tokens` gives the symbols of what they trade beyond the core tokens, as `readOrderTokens` finds them.
 */
export function selectPlacements(
  placements: readonly Placement[],
  selection: Selection,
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

/** Several tokens may be a pair, or a list. These are what only the list would mean: to offer, never to assume. */
export function selectNearMatches(
  placements: readonly Placement[],
  selection: Selection,
  tokens: readonly Token[] = [],
): Placement[] {
  const meant = selectPlacements(placements, selection, tokens)
  const each = selection.tokens?.flatMap((name) =>
    selectPlacements(placements, { ...selection, tokens: [name] }, tokens),
  )
  return [...new Set(each)].filter((one) => !meant.includes(one)).sort((a, b) => b.placedAt - a.placedAt)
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
