import type { Address } from '../../market/address.ts'
import { coreTokens, type Token } from '../../market/tokens.ts'
import { readToken } from '../chain/token-contract.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Venue } from '../venue.ts'

const READS_AT_ONCE = 8

/** By checksummed address. A contract that does not answer as a token is left out. */
export type OrderTokens = ReadonlyMap<Address, Token>

/** The tokens that some orders trade. `read` lets a caller put a cache between this and the chain. */
export async function readOrderTokens(
  venue: Venue,
  orders: readonly Pick<PlacedOrder, 'sellToken' | 'buyToken'>[],
  read = (address: Address) => readToken(venue, address),
): Promise<OrderTokens> {
  const tokens = new Map(coreTokens(venue.network.id).map((token) => [token.address, token]))
  const addresses = new Set(orders.flatMap(({ sellToken, buyToken }) => [sellToken, buyToken]))
  const unknown = [...addresses].filter((address) => !tokens.has(address))
  while (unknown.length > 0) {
    for (const token of await Promise.all(unknown.splice(0, READS_AT_ONCE).map((address) => read(address)))) {
      if (token) tokens.set(token.address, token)
    }
  }
  return new Map([...tokens].filter(([address]) => addresses.has(address)))
}
