import * as z from 'zod'
import { substitutionNotes } from '../../../market/resolve-token.ts'
import { tradingText } from '../../../messages/trading.ts'
import { findToken } from '../find-token.ts'
import { chainInput, tokenInput } from '../inputs.ts'
import { defineTool, READS } from '../tool.ts'
import { getListNotes, tokenSchema, tokenView } from '../views.ts'

export const resolveTokenTool = defineTool({
  name: 'resolve_token',
  title: 'Find a token',
  description:
    'Finds what a symbol or address means on one network. Where several tokens share a symbol it gives them all ' +
    'and picks none: ask which is meant, then use its address.',
  annotations: READS,
  input: z.strictObject({ chain: chainInput, token: tokenInput.describe('A symbol or an address') }),
  output: z.object({
    status: z.enum(['found', 'ambiguous', 'unknown']),
    token: tokenSchema.optional(),
    candidates: z.array(tokenSchema).optional(),
    notes: z.array(z.string()),
  }),
  async run(context, { chain, token }) {
    const lookup = await findToken(context, context.getVenue(chain), token)
    return {
      status: lookup.status,
      token: lookup.status === 'found' ? tokenView(lookup.token) : undefined,
      candidates: lookup.status === 'ambiguous' ? lookup.candidates.map(tokenView) : undefined,
      notes: [...substitutionNotes(lookup).map(tradingText.format), ...getListNotes(lookup, token)],
    }
  },
})
