import * as z from 'zod'
import type { ChainSlug } from '../../market/networks.ts'
import { untilAborted } from '../../trading/abort.ts'
import type { Venue } from '../../trading/venue.ts'
import type { ToolContext } from './context.ts'
import { Refusal } from './tool.ts'
import { errorSchema, errorView } from './views.ts'

/** Well inside the minute that MCP clients wait for an answer. */
const PATIENCE_MS = 25_000

export const networksSchema = z.object({
  chains: z.array(z.string()).describe('The networks that were looked at'),
  failures: z
    .array(errorSchema.extend({ chain: z.string() }))
    .describe('Networks that could not be read in full. They may hold more than this answer shows'),
})

/** Gives what it could read. `failure` says why that is not all. */
type Read<Item> = (venue: Venue, signal: AbortSignal) => Promise<{ items: Item[]; failure?: Error }>

/** Reads the network named, or else all that are in use. One that fails or stalls is reported, and hides no other. */
export async function readNetworks<Item>(context: ToolContext, chain: ChainSlug | undefined, read: Read<Item>) {
  const venues = chain ? [context.getVenue(chain)] : await context.listVenues()
  const results = await Promise.all(
    venues.map(async (venue) => {
      const { slug, name } = venue.network
      const signal = AbortSignal.timeout(PATIENCE_MS)
      const slow = new Refusal('Timeout', `${name} took too long to read.`, { transient: true })
      const { items, failure } = await untilAborted(read(venue, signal), signal).catch((error) => ({
        items: [],
        failure: signal.aborted ? slow : error,
      }))
      return { items, failures: failure ? [{ chain: slug, ...errorView(failure) }] : [] }
    }),
  )
  return {
    items: results.flatMap(({ items }) => items),
    chains: venues.map(({ network }) => network.slug),
    failures: results.flatMap(({ failures }) => failures),
  }
}
