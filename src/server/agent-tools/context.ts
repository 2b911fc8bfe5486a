import * as z from 'zod'
import type { Address } from '../../market/address.ts'
import { type ChainSlug, NETWORKS, networkBySlug } from '../../market/networks.ts'
import type { OperatorConfig } from '../../trading/config.ts'
import { liveDeployment, practiceDeployment } from '../../trading/deployment.ts'
import { message } from '../../trading/message.ts'
import type { TokenList } from '../../trading/tokens/known-tokens.ts'
import { fetchTokenList } from '../../trading/tokens/token-list.ts'
import { TradeError } from '../../trading/trade-error.ts'
import { createVenue, type Venue } from '../../trading/venue.ts'

export const MODES = ['practice', 'live'] as const

const LIST_LIFETIME_MS = 60 * 60_000
const FAILED_LIST_LIFETIME_MS = 15_000

const startedSchema = z.object({ started: z.array(z.int()) })

/** Where the tools trade. It outlives a request, and holds nothing about any caller. */
export interface ToolContext {
  mode: (typeof MODES)[number]
  getVenue(chain: ChainSlug): Venue
  /** Those that can be traded. In Practice only the started ones, as a look at any other would start it. */
  listVenues(): Promise<Venue[]>
  getTokenList(venue: Venue, url: string): Promise<TokenList>
  /** Does nothing in Live, or for an account that has had them. */
  givePlayFunds(venue: Venue, owner: Address): Promise<void>
}

/** With `sandboxUrl`, the absolute URL of `/sandbox`, the tools trade in Practice. */
export function createToolContext(operator: OperatorConfig, sandboxUrl: string | undefined): ToolContext {
  // Kept, so that every caller shares one queue for each orderbook, and its prices.
  const venues = new Map<ChainSlug, Venue>()
  const lists = new Map<string, { list: Promise<TokenList>; staleAt: number }>()

  function getVenue(chain: ChainSlug): Venue {
    const network = networkBySlug(chain)
    const venue =
      venues.get(chain) ??
      createVenue(sandboxUrl ? practiceDeployment(network, operator, sandboxUrl) : liveDeployment(network, operator))
    venues.set(chain, venue)
    return venue
  }

  async function getTokenList({ network }: Venue, url: string): Promise<TokenList> {
    const key = `${network.id} ${url}`
    const known = lists.get(key)
    if (known && Date.now() < known.staleAt) return known.list
    const entry = { list: fetchTokenList(network.id, url), staleAt: Date.now() + LIST_LIFETIME_MS }
    lists.set(key, entry)
    if ((await entry.list).failed) entry.staleAt = Date.now() + FAILED_LIST_LIFETIME_MS
    return entry.list
  }

  async function listVenues(): Promise<Venue[]> {
    const started = sandboxUrl && startedSchema.parse(await (await fetch(`${sandboxUrl}/networks`)).json()).started
    return NETWORKS.filter(({ id }) => !started || started.includes(id))
      .map(({ slug }) => getVenue(slug))
      .filter(({ orderbookUrl }) => orderbookUrl)
  }

  async function givePlayFunds({ network }: Venue, address: Address): Promise<void> {
    if (!sandboxUrl) return
    const request = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ address }),
    }
    const response = await fetch(`${sandboxUrl}/${network.id}/fund`, request).catch(() => undefined)
    if (response?.ok) return
    throw new TradeError(message('noPlayFunds', { network: network.name }), { code: 'Unavailable', transient: true })
  }

  return { mode: sandboxUrl ? 'practice' : 'live', getVenue, listVenues, getTokenList, givePlayFunds }
}
