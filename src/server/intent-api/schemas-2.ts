import * as z from 'zod'
import { type Draft, MAX_UINT32 } from '../../intent/draft.ts'
import { LANGUAGES } from '../../intent/language-codes.ts'
import { ENTITY_TYPES, WARNING_CODES } from '../../intent/reading.ts'
import { MAX_ORDERS } from '../../intent/request.ts'
import { answerSchema, decimal, draftFields, requestSchema, side, span, token } from './schemas.ts'

const BAD_NOW = '"now" must be a whole number of seconds since 1970, not milliseconds.'
const BAD_ZONE = '"timeZone" must be an IANA name, such as "Europe/Lisbon".'

function isTimeZone(timeZone: string): boolean {
  try {
    return !!new Intl.DateTimeFormat('en', { timeZone })
  } catch {
    return false
  }
}

/** What every request is held to. Version 1 passes over any other field. */
export const versionedSchema = requestSchema.extend({
  version: z.literal([1, 2], '"version" must be 1 or 2.').describe('Without it, the answer is version 1').optional(),
})

export const contextSchema = z.object({
  now: z
    .int(BAD_NOW)
    .min(0, BAD_NOW)
    .max(MAX_UINT32, BAD_NOW)
    .describe("Version 2. Unix seconds, from which dates are counted. By default, the server's clock")
    .optional(),
  timeZone: z
    .string(BAD_ZONE)
    .refine(isTimeZone, BAD_ZONE)
    .describe('Version 2. An IANA name, for clock times and days. By default, UTC')
    .optional(),
  language: z
    .enum(LANGUAGES, `"language" must be one of ${LANGUAGES.join(', ')}.`)
    .describe('Version 2. The language of warnings and labels, and of the reading where no word decides')
    .optional(),
})

const { chain, type } = draftFields

const orderSchema = z.object({
  ...draftFields,
  sellToken: token.describe('An upper-case symbol, a checksummed address, or `*` for every token held').optional(),
  buyChain: chain.describe('The destination, if it is not `chain`'),
  except: z.array(token).describe('With `*`: the tokens that stay').optional(),
  underUsd: decimal.describe('With `*`: the most dollars that a holding may be worth').optional(),
  keep: decimal.describe('Tokens left in the wallet, with an amount of 100 percent').optional(),
  priceOffsetBps: z.int().describe('A limit price as a signed offset from the market now').optional(),
  startsInSeconds: z.int().describe('A later start, after signing').optional(),
  startsAt: z.int().describe('A later start, in Unix seconds').optional(),
  expiresAt: z.int().describe('A deadline, in Unix seconds').optional(),
} satisfies Record<keyof Draft, z.ZodType>)

const statedSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('trade'),
    orders: z.array(orderSchema).min(1).max(MAX_ORDERS).readonly(),
    quoteOnly: z.literal(true).describe('A question or a dry run: place nothing').optional(),
  }),
  z.object({
    kind: z.enum(['cancel', 'orders']),
    tokens: z.array(token).describe('As named. An absent field rules out no order').optional(),
    chain,
    type: type.optional(),
    side: side.describe('Of the first token').optional(),
    last: z.literal(true).describe('Only the latest order').optional(),
  }),
  z.object({ kind: z.literal('balance'), token: token.optional(), chain }),
  z.object({
    kind: z.literal('price'),
    token: token.optional(),
    in: token.describe('Absent for dollars').optional(),
    chain,
  }),
  z.object({ kind: z.enum(['unsupported', 'none']) }),
])

const choiceSchema = z.object({
  label: z.string(),
  text: z.string().describe('A whole sentence that reads with no warning'),
})

const requestReadingSchema = z.object({
  version: z.literal(2),
  language: z.enum(LANGUAGES).describe('The language that the sentence was read in'),
  request: statedSchema.describe('What the sentence asks for. What it does not state is absent'),
  entities: z.array(z.object({ type: z.enum(ENTITY_TYPES), value: z.string(), raw: z.string(), ...span })),
  warnings: z
    .array(
      z.object({
        code: z.enum(WARNING_CODES),
        message: z.string(),
        ...span,
        choices: z.array(choiceSchema).optional(),
      }),
    )
    .describe('Empty when all was understood'),
  link: z.string().describe('A path on this server that opens the request'),
})

export const eitherRequestSchema = versionedSchema.extend(contextSchema.shape)

export const eitherAnswerSchema = answerSchema.extend({
  data: z.xor([...answerSchema.shape.data.options, requestReadingSchema]),
})
