import type { TokenLookup } from '../../trading/plan/look-up-token.ts'

/** The page offers to load a failed list again. An agent is told instead. */
export function getListNotes({ isListMissing }: TokenLookup, name: string): string[] {
  return isListMissing
    ? [`A token list could not be loaded, so a token that goes by ${name} may be missing. Check the address.`]
    : []
}
