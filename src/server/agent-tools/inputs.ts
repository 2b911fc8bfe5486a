import * as z from 'zod'
import { MAX_UINT32 } from '../../intent/draft.ts'
import { parseAddress } from '../../market/address.ts'
import { CHAIN_SLUGS, networkById } from '../../market/networks.ts'
import { parseTypedNumber } from '../../market/typed-number.ts'
import { marketText } from '../../messages/market.ts'
import type { Hex } from '../../trading/schemas.ts'

const BAD_ADDRESS = 'expected 0x and 40 hexadecimal digits, with a correct checksum'

function refuse(context: z.RefinementCtx, message: string): never {
  context.addIssue({ code: 'custom', message })
  return z.NEVER
}

function asSlug(given: unknown): unknown {
  if (typeof given !== 'string' && typeof given !== 'number') return given
  return networkById(Number(given))?.slug ?? String(given).trim().toLowerCase()
}

export const chainInput = z.preprocess(asSlug, z.enum(CHAIN_SLUGS)).describe('The network. There is no default')

export const addressInput = z
  .string()
  .trim()
  .transform((text, context) => parseAddress(text) ?? refuse(context, BAD_ADDRESS))

export const tokenInput = z
  .string()
  .trim()
  .min(1)
  .max(64)
  .transform((text, context) =>
    /^0x[0-9a-f]{15}/i.test(text) ? (parseAddress(text) ?? refuse(context, BAD_ADDRESS)) : text.replace(/^\$(?=.)/, ''),
  )

const decimalInput = z
  .string({ error: ({ input }) => (typeof input === 'number' ? 'write it as a string, such as "100.5"' : undefined) })
  .transform((text, context) => {
    const number = parseTypedNumber(text)
    if (!number.ok) return refuse(context, marketText.format(number.reason))
    if (number.ambiguous) return refuse(context, 'it can be read in two ways. Write it like 1234.56')
    return number.value === '0' ? refuse(context, 'it must be above zero') : number.value
  })

export function bytesInput(length: number) {
  return z
    .string()
    .trim()
    .regex(new RegExp(`^0x[0-9a-fA-F]{${length * 2}}$`), `expected 0x and ${length * 2} hexadecimal digits`)
    .transform((text) => text.toLowerCase() as Hex)
}

export const uidInput = bytesInput(56).describe('The order’s id')

export const sideSchema = z.enum(['sell', 'buy'])

const timeInput = z.int().min(0).max(MAX_UINT32, 'give Unix seconds, not milliseconds')

/** Named as in the `draft` of `read_sentence`, so that one can be passed on as it is. */
export const tradeInput = z.strictObject({
  chain: chainInput,
  type: z
    .enum(['market', 'limit'], 'expected "market" or "limit". Build a TWAP with build_request')
    .optional()
    .describe('Default: `limit` if there is a `limitPrice` or a `priceOffsetBps`, else `market`'),
  sellToken: tokenInput.describe('The token to pay with: a symbol or an address'),
  buyToken: tokenInput.describe('The token to get: a symbol or an address'),
  buyChain: chainInput
    .optional()
    .describe('The network to get `buyToken` on, if not `chain`. Only for a market sale, by itself'),
  amount: decimalInput.describe('A decimal string in whole tokens, never atoms: "100.5"'),
  amountSide: sideSchema.default('sell').describe('The side that `amount` fixes'),
  amountUnit: z
    .enum(['token', 'usd', 'percent'])
    .default('token')
    .describe('`usd` is for market orders; `percent` is a share of the owner’s balance of the sold token'),
  limitPrice: decimalInput.optional().describe('The price of one token of the `limitPriceOf` side'),
  limitPriceOf: sideSchema
    .optional()
    .describe('Required with `limitPrice`. To buy ETH at 2000 USDC each, give `buy`; to sell ETH at 5000, give `sell`'),
  limitPriceUnit: z.enum(['token', 'usd']).optional().describe('Default: `token`, the other side’s token'),
  slippageBps: z.int().min(0).optional().describe('Market orders only; 50 is 0.5%. Default: automatic'),
  expirySeconds: z.int().min(1).optional().describe('Default: 30 minutes for a market order, 7 days for a limit order'),
  expiresAt: timeInput.optional().describe('A deadline in Unix seconds, in place of `expirySeconds`'),
  priceOffsetBps: z
    .int()
    .optional()
    .describe('In place of `limitPrice`: the price of the `limitPriceOf` side, from the market now. -500 is 5% below'),
  startsInSeconds: z.int().min(1).max(MAX_UINT32).optional().describe('A later start, counted from building'),
  startsAt: timeInput.optional().describe('A later start, in Unix seconds'),
  keep: decimalInput.optional().describe('With an amount of 100 percent: whole tokens to leave in the wallet'),
})

export const ownerInput = addressInput.describe('The address that signs, pays and is paid. Never a private key')

/** What only building takes. */
export const buildFields = {
  fillOrKill: z.boolean().optional().describe('Forbids a limit order to fill in parts. A market order never does'),
  acknowledge: z
    .array(z.string())
    .max(16)
    .default([])
    .describe('Ids of guards that the person you act for has read and accepted. Never list one in advance'),
}

const countInput = z.int().min(1).max(MAX_UINT32).optional()

/** One of the `orders` of a version 2 request. */
export const orderInput = tradeInput.extend({
  ...buildFields,
  chain: chainInput.optional().describe('The network. All orders must have the same'),
  type: z.enum(['market', 'limit', 'twap']).optional().describe('`twap` is a schedule, whose `amount` is the total'),
  sellToken: tokenInput.describe('The token to pay with: a symbol, an address, or `*` for every token held'),
  except: z.array(tokenInput).max(50).optional().describe('With `*`: the tokens that stay'),
  underUsd: decimalInput.optional().describe('With `*`: the most dollars that a holding may be worth'),
  parts: countInput.describe('Schedules only. Each is one signature'),
  intervalSeconds: countInput,
  durationSeconds: countInput,
})

export type OrderInput = Omit<z.output<typeof orderInput>, 'acknowledge'> & { acknowledge?: string[] }
