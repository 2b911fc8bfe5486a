import * as z from 'zod/mini'
import type { Address } from '../../../market/address.ts'
import type { ChainId } from '../../../market/networks.ts'
import { addressSchema } from '../../../trading/schemas.ts'
import { TradeError } from '../../../trading/trade-error.ts'

export const SANDBOX_URL = new URL('sandbox', location.href).href

/** Calls one of the sandbox's controls: a GET, or a POST when there is a body. */
export async function control(chainId: ChainId, path: string, body?: object): Promise<unknown> {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }
  const response = await fetch(`${SANDBOX_URL}/${chainId}/${path}`, body && post).catch(() => undefined)
  if (response?.ok) return response.json()
  throw new TradeError('The sandbox did not do that. Check that Plainswap is still running, and try again.')
}

/** The owner's Safe, created and funded if it is missing. Its address is the same on every network. */
export async function ensureSafe(chainId: ChainId, owner: Address): Promise<Address> {
  return z.object({ address: addressSchema }).parse(await control(chainId, 'safe', { owner })).address
}
