import type { Address } from '../../market/address.ts'
import type { ChainId } from '../../market/networks.ts'
import type { Venue } from '../venue.ts'

export interface WalletRequest {
  method: string
  params?: unknown
}

/** A connected account: an EIP-1193 provider, and a way to move it to a network that it may not know yet. */
export interface Wallet {
  address: Address
  request(request: WalletRequest): Promise<unknown>
  switchChain(chainId: ChainId): Promise<unknown>
}

/** What every wallet action needs. Once `signal` aborts, nothing more is asked and no late answer is used. */
export interface Signer {
  venue: Venue
  wallet: Wallet
  signal: AbortSignal
}
