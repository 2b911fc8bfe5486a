import * as z from 'zod/mini'
import { type Address, parseAddress } from '../market/address.ts'
import { CHAIN_SLUGS } from '../market/networks.ts'

const checkedAddress = z.custom<Address>(
  (value) => typeof value === 'string' && parseAddress(value) !== undefined && !/^0x0+$/.test(value),
  'expected an address with a correct checksum',
)

const httpUrl = z.url({ protocol: /^https?$/, error: 'expected an http or https URL' })
const urlOrOff = z.union([httpUrl, z.literal(false)], 'expected an http or https URL, or false')

const networkConfigSchema = z.strictObject({
  rpcUrls: z.optional(z.array(httpUrl).check(z.minLength(1))),
  /** Without `/api/v1`. */
  orderbookUrl: z.optional(httpUrl),
  /** Without `/orders/<uid>`. */
  explorerUrl: z.optional(httpUrl),
  contracts: z.optional(
    z.strictObject({ settlement: checkedAddress, vaultRelayer: checkedAddress, ethFlow: checkedAddress }),
  ),
  /** What this orderbook's operator keeps. Review shows it. */
  feeNotice: z.optional(z.string().check(z.maxLength(300))),
})

/** The file that `PLAINSWAP_CONFIG` names. Every browser receives it, so it can hold no secret. */
export const operatorConfigSchema = z.strictObject({
  appCode: z.optional(z.string().check(z.minLength(1), z.maxLength(50))),
  partnerFee: z.optional(z.strictObject({ recipient: checkedAddress, volumeBps: z.int().check(z.gte(1), z.lte(100)) })),
  walletConnectProjectId: z.optional(z.string().check(z.regex(/^[0-9a-f]{32}$/, 'expected 32 hexadecimal digits'))),
  /** Replaces CoW's published lists. */
  tokenLists: z.optional(z.array(httpUrl)),
  /** Without `/prices/current`. */
  priceFeedUrl: z.optional(urlOrOff),
  /** NEAR Intents' API, without `/v0`. */
  bridgeUrl: z.optional(urlOrOff),
  networks: z.optional(z.partialRecord(z.enum(CHAIN_SLUGS), networkConfigSchema)),
})

export type OperatorConfig = z.infer<typeof operatorConfigSchema>

/** `config.json`, beside the page. */
export const pageConfigSchema = z.object({
  /** Whether this origin has a sandbox. */
  practice: z.boolean(),
  operator: operatorConfigSchema,
})

export type PageConfig = z.infer<typeof pageConfigSchema>
