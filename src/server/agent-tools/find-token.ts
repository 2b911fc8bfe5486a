import type { TokenResolution } from '../../market/resolve-token.ts'
import { tradingText } from '../../messages/trading.ts'
import { awaitFacts } from '../../trading/plan/await-facts.ts'
import { lookUpToken, type TokenLookup } from '../../trading/plan/look-up-token.ts'
import type { Venue } from '../../trading/venue.ts'
import type { ToolContext } from './context.ts'
import { Refusal } from './tool.ts'
import { getListNotes, tokenView } from './views.ts'

/** What a symbol or address means on one network, once its lists and its contract have answered. */
export async function findToken(
  context: ToolContext,
  venue: Venue,
  name: string,
): Promise<TokenLookup & TokenResolution> {
  const lookup = await awaitFacts(venue, {
    derive: (facts) => lookUpToken(facts, name),
    fetchers: { tokenList: context.getTokenList },
  })
  if (lookup.status === 'loading') throw lookup.error
  return lookup.status === 'unnamed' ? { status: 'unknown' } : lookup
}

export function findTokenRefusal({ network }: Venue, lookup: TokenLookup, name: string): Refusal | undefined {
  const params = { name, network: network.name }
  if (lookup.status === 'ambiguous') {
    const candidates = lookup.candidates.map(tokenView)
    return new Refusal('AmbiguousToken', `${tradingText('tokenAmbiguous', params)} Give its address.`, { candidates })
  }
  if (lookup.status !== 'unknown') return undefined
  return new Refusal('UnknownToken', [tradingText('tokenUnknown', params), ...getListNotes(lookup, name)].join(' '))
}
