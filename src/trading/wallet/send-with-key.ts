import { createClient, custom, type LocalAccount } from 'viem'
import { sendTransaction } from 'viem/actions'
import type { Call } from '../chain/read.ts'
import type { Hex } from '../schemas.ts'
import type { Venue } from '../venue.ts'

/** Fills in the nonce and the fees, signs and broadcasts. */
export function sendWithKey({ rpc }: Venue, account: LocalAccount, call: Partial<Call>): Promise<Hex> {
  return sendTransaction(createClient({ account, chain: rpc.chain, transport: custom(rpc) }), call)
}
