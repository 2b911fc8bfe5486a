import { lookUpToken, type TokenLookup } from '../../../trading/plan/look-up-token.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useFacts } from './use-facts.ts'

export function useToken(venue: Venue, name: string | undefined): TokenLookup {
  return useFacts(venue, (facts) => lookUpToken(facts, name))
}
