import * as z from 'zod'
import { networkById } from '../../../market/networks.ts'
import { toDecimal } from '../../../market/ratio.ts'
import { getCandidates } from '../../../market/resolve-token.ts'
import type { Token } from '../../../market/tokens.ts'
import { getTotalWorth, sortByWorth } from '../../../trading/tokens/portfolio.ts'
import type { Venue } from '../../../trading/venue.ts'
import { networksSchema, readNetworks } from '../across-networks.ts'
import type { ToolContext } from '../context.ts'
import { findToken } from '../find-token.ts'
import { readHeldTokens } from '../holdings.ts'
import { addressInput, chainInput, tokenInput } from '../inputs.ts'
import { defineTool, READS, Refusal } from '../tool.ts'
import { amountSchema, amountView, getListNotes, tokenSchema } from '../views.ts'

export const getHoldingsTool = defineTool({
  name: 'get_holdings',
  title: 'Read an account’s holdings',
  description:
    'Lists what an account holds of the core and listed tokens, on one network or on all, the most valuable first. ' +
    'A token that is on no list is read only when `token` is its address.',
  annotations: READS,
  input: z.strictObject({
    owner: addressInput.describe('The account'),
    kind: z.literal('balance').optional().describe('So that a request can be passed on as it is'),
    chain: chainInput.optional().describe('Default: all networks. In Practice, those that have started'),
    token: tokenInput.optional().describe('Only the tokens that go by this symbol or address'),
  }),
  output: networksSchema.extend({
    holdings: z.array(
      amountSchema.extend({
        chain: z.string(),
        origin: tokenSchema.shape.origin,
        usd: z.string().optional().describe('By the price feed, so only a guide. Absent where it has no price'),
      }),
    ),
    totalUsd: z.string().describe('Of the holdings that have a price'),
  }),
  async run(context, { owner, chain, token: name }) {
    let isKnown = false
    const { items, ...networks } = await readNetworks(context, chain, async (venue, signal) => {
      const tokens = name ? await findNamed(context, venue, name) : undefined
      isKnown ||= tokens?.length !== 0
      const { holdings, failure } = await readHeldTokens(context, venue, { owner, tokens, signal })
      return { items: holdings, failure }
    })
    // An empty list would read as a balance of nothing.
    if (name && !isKnown && networks.failures.length === 0 && networks.chains.length > 0) {
      throw new Refusal('UnknownToken', `${name} is not a token we know on ${networks.chains.join(', ')}.`)
    }
    const holdings = sortByWorth(items).map(({ token, atoms, dollars }) => ({
      chain: networkById(token.chainId).slug,
      ...amountView(atoms, token),
      origin: token.origin,
      usd: dollars && toDecimal(dollars, 2),
    }))
    return { holdings, totalUsd: toDecimal(getTotalWorth(items), 2), ...networks }
  },
})

async function findNamed(context: ToolContext, venue: Venue, name: string): Promise<Token[]> {
  const lookup = await findToken(context, venue, name)
  const [gap] = lookup.status === 'unknown' ? getListNotes(lookup, name) : []
  if (gap) throw new Refusal('Incomplete', gap, { transient: true })
  return getCandidates(lookup)
}
