import type { Address } from '../../market/address.ts'
import type { Ratio } from '../../market/ratio.ts'
import type { Token } from '../../market/tokens.ts'
import { isOpen } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Venue } from '../venue.ts'
import { type Fillability, getFillability } from './fillability.ts'
import { readFunding } from './funding.ts'
import { readOrderTokens } from './order-tokens.ts'

/** Lets a caller put caches between the watcher and the network. */
interface Lookups {
  token?(address: Address): Promise<Token | null>
  /** Native atoms per whole token, in the order asked, which is that of the newest orders first. */
  prices?(tokens: Token[]): Promise<(Ratio | undefined)[]>
}

/** For each of the owner's open orders: how much of it can be filled now, and what holds back the rest. */
export async function watchOrders(
  venue: Venue,
  { owner, orders, lookups = {} }: { owner: Address; orders: readonly PlacedOrder[]; lookups?: Lookups },
): Promise<Fillability[]> {
  const open = orders.filter(isOpen)
  const [tokens, funding] = await Promise.all([
    readOrderTokens(venue, open, lookups.token),
    readFunding(venue, owner, open),
  ])
  const traded = new Set(open.flatMap(({ sellToken, buyToken }) => [sellToken, buyToken]))
  const priced = [...traded].flatMap((address) => tokens.get(address) ?? [])
  const found = await (lookups.prices?.(priced) ?? Promise.all(priced.map((token) => fetchNativePrice(venue, token))))
  const prices = new Map(priced.flatMap(({ address }, index) => (found[index] ? [[address, found[index]]] : [])))
  const facts = { now: venue.clock.now(), tokens, funding, prices }
  return open.map((order) => getFillability(order, open, facts))
}

export function fetchNativePrice({ nativePrices }: Venue, token: Token): Promise<Ratio | undefined> {
  return nativePrices.fetch(token, { priority: 'price' }).catch(() => nativePrices.known(token))
}
