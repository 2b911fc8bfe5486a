import * as z from 'zod/mini'
import type { Address } from '../../../market/address.ts'
import type { ChainId } from '../../../market/networks.ts'
import type { Token } from '../../../market/tokens.ts'
import { message, verbatim } from '../../../trading/message.ts'
import { addressSchema } from '../../../trading/schemas.ts'
import { TradeError } from '../../../trading/trade-error.ts'
import type { Venue } from '../../../trading/venue.ts'

export const SANDBOX_URL = new URL('sandbox', location.href).href

/** Calls one of the sandbox's controls: a GET, or a POST when there is a body. */
export function control(chainId: ChainId, path: string, body?: object): Promise<unknown> {
  return call(`${chainId}/${path}`, body)
}

export async function listStarted(): Promise<number[]> {
  return z.object({ started: z.array(z.int()) }).parse(await call('networks')).started
}

async function call(path: string, body?: object): Promise<unknown> {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }
  const response = await fetch(`${SANDBOX_URL}/${path}`, body && post).catch(() => undefined)
  if (response?.ok) return response.json()
  const refusal = z.object({ error: z.string() }).safeParse(await response?.json().catch(() => undefined)).data
  throw new TradeError(refusal ? verbatim(refusal.error) : message('sandboxSilent'))
}

/** The owner's Safe, created and funded if it is missing. Its address is the same on every network. */
export async function ensureSafe(chainId: ChainId, owner: Address): Promise<Address> {
  return z.object({ address: addressSchema }).parse(await control(chainId, 'safe', { owner })).address
}

const solverSchema = z.object({ paused: z.boolean(), maxFillBps: z.optional(z.int()) })

export type SolverSettings = z.infer<typeof solverSchema>

export async function readSolver(chainId: ChainId): Promise<SolverSettings> {
  return solverSchema.parse(await control(chainId, 'solver'))
}

/** Dollars per token, as a decimal. */
export async function readPrice({ chainId, address }: Token): Promise<string> {
  return z.object({ usd: z.string() }).parse(await control(chainId, `price/${address}`)).usd
}

/** Sets the page's clock by the sandbox's, after moving that ahead if asked. Gives the seconds that the page's moved. */
export async function syncClock({ network, clock }: Venue, advanceSeconds?: number): Promise<number> {
  const answer = await control(network.id, 'time', advanceSeconds ? { advanceSeconds } : undefined)
  const before = clock.skew()
  clock.set(z.object({ now: z.int() }).parse(answer).now)
  return clock.skew() - before
}
