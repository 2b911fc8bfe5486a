import type { Findings } from '../findings.ts'
import type { Place, Route } from '../spread.ts'

/** The longest that an order across networks may wait. */
const MAX_EXPIRY_SECONDS = 3600

/** Works out which network an order starts on, and on which it ends. */
export function resolveRoute(found: Findings, { places, bridge, carried }: Route) {
  const { draft, warnings } = found
  const roles = places.map((place) => place.role ?? findRole(found, place))
  const stated = (role: Place['role']) => places.find((place) => place.role === role)
  const placed = (role: Place['role']) => places.find((_, at) => roles[at] === role)
  // `swap 700 DAI for WETH on Optimism, then bridge it to Linea`: a preposition outranks a token's side.
  const other = (place: Place | undefined) => place && places.find(({ chain }) => chain !== place.chain)
  const destination =
    stated('destination') ?? other(stated('source')) ?? placed('destination') ?? other(placed('source'))
  const source = stated('source') ?? other(destination)
  const [first] = places
  if (!destination) {
    if (first) found.state('chain', first.chain, { type: 'chain', span: first })
    if (first && warnings.length === 0) found.warn('cross_chain.noDestination', bridge ?? first)
    return
  }

  if (source) found.state('chain', source.chain, { type: 'chain', span: source })
  if (draft.chain === destination.chain) return found.warn('cross_chain.oneNetwork', destination)
  found.state('buyChain', destination.chain, { type: 'buyChain', span: destination })
  const isSided =
    places.some(({ role }) => role) ||
    places.every(
      (place, at) => !place.beside || roles[at] === (place.chain === destination.chain ? 'destination' : 'source'),
    )
  const stray = places.find(
    ({ chain, role }) =>
      (chain !== destination.chain || role === 'source') && (chain !== source?.chain || role === 'destination'),
  )
  if (stray || !isSided) found.warn('cross_chain.unclear', stray ?? destination)

  if (bridge || destination.role) draft.buyToken ??= draft.sellToken
  if (draft.buyToken === '*') draft.buyToken = undefined
  // One token on two networks is a bridge.
  warnings.splice(0, warnings.length, ...warnings.filter(({ code }) => code !== 'same_token.bothSides'))
  if (carried && carried.asset.symbol !== (carried.isBought ? draft.buyToken : draft.sellToken))
    found.warn('several_actions.secondTrade', carried.asset)
  // An address is a token on one network only.
  if (draft.buyToken === draft.sellToken && draft.buyToken?.startsWith('0x'))
    found.warn('cross_chain.byAddress', destination)
}

function findRole({ entities }: Findings, { beside }: Place): Place['role'] {
  const type = entities.find(({ start }) => start === beside?.start)?.type
  return type && (type.startsWith('buy') ? 'destination' : 'source')
}

/** Only a sale at the market, made now, can end on another network. */
export function checkCrossing(found: Findings, now: number): void {
  const { buyChain, type, amountSide, startsAt, startsInSeconds, expirySeconds = 0, expiresAt = now } = found.draft
  const span = buyChain && found.entities.find((entity) => entity.type === 'buyChain')
  if (!span) return
  const waits = startsAt || startsInSeconds || Math.max(expirySeconds, expiresAt - now) > MAX_EXPIRY_SECONDS
  if (type !== 'market' || waits) found.warn('cross_chain.notNow', span)
  else if (amountSide === 'buy') found.warn('cross_chain.exactBuy', span)
}
