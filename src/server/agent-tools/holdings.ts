import type { Address } from '../../market/address.ts'
import { coreTokens, type Token } from '../../market/tokens.ts'
import { getKnownTokens } from '../../trading/tokens/known-tokens.ts'
import { readPortfolio } from '../../trading/tokens/portfolio.ts'
import type { Venue } from '../../trading/venue.ts'
import type { ToolContext } from './context.ts'
import { Refusal } from './tool.ts'

interface Question {
  owner: Address
  /** Default: all core and listed tokens. */
  tokens?: Token[]
  signal?: AbortSignal
}

/** What an account holds on one network. `failure` says why there may be more. */
export async function readHeldTokens(context: ToolContext, venue: Venue, { owner, tokens, signal }: Question) {
  const { id, name } = venue.network
  const lists = tokens ? [] : await Promise.all(venue.tokenListUrls.map((url) => context.getTokenList(venue, url)))
  const asked = tokens ?? [...coreTokens(id), ...getKnownTokens({ lists })]
  const { holdings, isComplete } = await readPortfolio(venue, { owner, tokens: asked, signal })
  const gap = !isComplete
    ? `Not all balances on ${name} could be read.`
    : lists.some(({ failed }) => failed) &&
      `A token list could not be loaded, so some tokens on ${name} were not looked for.`
  return { holdings, failure: gap ? new Refusal('Incomplete', gap, { transient: true }) : undefined }
}
