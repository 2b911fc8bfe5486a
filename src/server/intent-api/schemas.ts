import * as z from 'zod'
import type { Draft } from '../../intent/draft.ts'
import { FIRST_ENTITY_TYPES, FIRST_WARNING_CODES, MAX_TEXT_LENGTH } from '../../intent/reading.ts'
import { CHAIN_SLUGS } from '../../market/networks.ts'
import { ERROR_CODES } from '../api-error.ts'

// Version 1, which version 2 builds on in `schemas-2.ts`.

export const requestSchema = z.object(
  {
    text: z
      .string({ error: ({ input }) => (input === undefined ? '"text" is missing.' : '"text" must be a string.') })
      .regex(/\S/, '"text" is blank.')
      // Not `.max()`: the limit is in UTF-16 units, like the offsets.
      .refine((text) => text.length <= MAX_TEXT_LENGTH, `"text" is over ${MAX_TEXT_LENGTH} characters.`)
      .meta({ minLength: 1, maxLength: MAX_TEXT_LENGTH, examples: ['swap 100 USDC for ETH on Base'] }),
  },
  'The body must be a JSON object such as {"text": "swap 100 USDC for ETH"}.',
)

export const span = {
  start: z.int().min(0).describe('UTF-16 offset into the text as sent'),
  end: z.int().min(0),
}
export const decimal = z.string().regex(/^\d+(\.\d+)?$/)
export const side = z.enum(['sell', 'buy'])
export const token = z.string().describe('An upper-case symbol or a checksummed address')

export const draftFields = {
  type: z.enum(['market', 'limit', 'twap']),
  sellToken: token.optional(),
  buyToken: token.optional(),
  chain: z.enum(CHAIN_SLUGS).optional(),
  amount: decimal.describe('For a TWAP, the total').optional(),
  amountUnit: z.enum(['token', 'usd', 'percent']).optional(),
  amountSide: side.describe('The side whose token the amount measures').optional(),
  limitPrice: decimal.optional(),
  limitPriceOf: side.describe('The side being priced').optional(),
  limitPriceUnit: z.enum(['token', 'usd']).describe("`token` is the other side's token").optional(),
  slippageBps: z.int().optional(),
  expirySeconds: z.int().optional(),
  recipient: z.string().describe('A checksummed address or a lower-case ENS name').optional(),
  parts: z.int().optional(),
  intervalSeconds: z.int().optional(),
  durationSeconds: z.int().optional(),
} satisfies Partial<Record<keyof Draft, z.ZodType>>

const readingSchema = z.discriminatedUnion('intent', [
  z.object({
    intent: z.literal('swap'),
    entities: z.array(z.object({ type: z.enum(FIRST_ENTITY_TYPES), value: z.string(), raw: z.string(), ...span })),
    draft: z.object(draftFields).describe('The trade as the sentence states it. What it does not state is absent'),
    warnings: z
      .array(z.object({ code: z.enum(FIRST_WARNING_CODES), message: z.string(), ...span }))
      .describe('Empty when all was understood'),
    link: z.string().describe('A path on this server that opens the draft'),
  }),
  z.object({ intent: z.literal('unknown'), entities: z.array(z.unknown()).max(0) }),
])

export const answerSchema = z.object({ ok: z.literal(true), data: readingSchema })

export const errorSchema = z.object({
  ok: z.literal(false),
  error: z.object({ code: z.enum(ERROR_CODES), message: z.string() }),
})
