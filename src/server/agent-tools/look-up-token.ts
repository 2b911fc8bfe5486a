import { looksLikeAddress } from '../../market/address.ts'
import { resolveToken, substitutionNotes, type TokenResolution } from '../../market/resolve-token.ts'
import { marketText } from '../../messages/market.ts'
import { readToken } from '../../trading/chain/token-contract.ts'
import { confirmToken, findToken } from '../../trading/tokens/known-tokens.ts'
import type { Venue } from '../../trading/venue.ts'
import type { ToolContext } from './context.ts'

type Lookup = TokenResolution & { notes: string[] }

/** What a symbol or checksummed address means. A core token takes no request. */
export async function lookUpToken(context: ToolContext, venue: Venue, name: string): Promise<Lookup> {
  const { network } = venue
  const core = resolveToken(network.id, name)
  if (core.status !== 'unknown') return { ...core, notes: substitutionNotes(core).map(marketText.format) }

  const lists = await context.tokenLists(venue)
  const notes = lists.some(({ failed }) => failed)
    ? [`A token list could not be loaded, so a token that goes by ${name} may be missing. Check the address.`]
    : []
  const known = findToken(network.id, name, { lists })
  if (known.status === 'ambiguous') return { ...known, notes }
  const listed = known.status === 'found' ? known.token : undefined
  const address = looksLikeAddress(name) ? name : listed?.address
  return { ...confirmToken(listed, address ? await readToken(venue, address) : null), notes }
}
