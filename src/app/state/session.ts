import { createContext, use } from 'react'
import type { Config } from 'wagmi'
import type { ChainId } from '../../market/networks.ts'
import type { OperatorConfig } from '../../trading/config.ts'
import type { Venue } from '../../trading/venue.ts'
import type { OutboxStore } from './outbox.ts'

export type Mode = 'live' | 'practice'

/** All that differs between Live and Practice. */
export interface Connectivity {
  wagmi: Config
  getVenue(chainId: ChainId): Venue
  /** The sandbox's running networks. A look at any other would start it. */
  listStarted?(): Promise<number[]>
}

/** Fixed for the life of the page. Changing mode reloads it, so the two never share a wallet or a cache. */
export interface Session extends Connectivity {
  mode: Mode
  hasSandbox: boolean
  operator: OperatorConfig
  outbox: OutboxStore
}

export const SessionContext = createContext<Session | undefined>(undefined)

export function useSession(): Session {
  const session = use(SessionContext)
  if (!session) throw new Error('useSession needs a SessionContext above it.')
  return session
}
