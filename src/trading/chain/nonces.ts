import { type Address, sameAddress } from '../../market/address.ts'
import type { Hex } from '../schemas.ts'
import type { Venue } from '../venue.ts'

// Each gives undefined when the RPC does not say. Nonces only tell a cancelled transaction from a slow one.

/** The nonce of the account's next transaction. */
export function readNonce({ rpc }: Venue, account: Address, block: 'latest' | 'pending'): Promise<number | undefined> {
  return rpc.request({ method: 'eth_getTransactionCount', params: [account, block] }).then(Number, () => undefined)
}

/** Undefined too if someone else sent it, as an owner does for a Safe. */
export async function findNonce({ rpc }: Venue, account: Address, hash: Hex): Promise<number | undefined> {
  const sent = await rpc.request({ method: 'eth_getTransactionByHash', params: [hash] }).catch(() => undefined)
  return sent && sameAddress(sent.from, account) ? Number(sent.nonce) : undefined
}
