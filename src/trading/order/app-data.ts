import { keccak256, stringToHex } from 'viem'
import * as z from 'zod/mini'
import { type Address, sameAddress } from '../../market/address.ts'
import type { Deployment } from '../deployment.ts'
import { addressSchema, type Hex, hexSchema, ifValid, parseJson } from '../schemas.ts'

const SCHEMA_VERSION = '1.15.0'
/** EIP-2612's and DAI's. */
const PERMIT_SELECTORS = /^0x(d505accf|8fcbaf0c)/i

const hookSchema = z.object({
  target: addressSchema,
  callData: hexSchema,
  gasLimit: z.string().check(z.regex(/^\d{1,9}$/)),
  dappId: z.optional(z.string()),
})

export const hooksSchema = z.object({ pre: z.optional(z.array(hookSchema)), post: z.optional(z.array(hookSchema)) })

export type Hook = z.infer<typeof hookSchema>
export type Hooks = z.infer<typeof hooksSchema>

/** All that CoW's appData can call an order, and so all that is known of a placed one's type. */
export const ORDER_CLASSES = ['market', 'limit', 'twap'] as const

export type OrderClass = (typeof ORDER_CLASSES)[number]

/** What an order says about itself beyond the signed fields. */
export interface OrderDetails {
  orderClass: OrderClass
  slippage?: { bps: number; automatic: boolean }
  hooks?: Hooks
  /** CoW's record of a bridge, in key order. With it, the order proves whom its receiver pays. */
  bridging?: Record<string, string>
  /** The order that this one cancels as it is placed. */
  replaces?: Hex
  validFrom?: number
  /** Our own key, which ties a signed part to the others, and tells a Safe's like schedules apart. */
  schedule?: { intervalSeconds: number; parts: number; salt?: Hex; start: number }
  /** Makes the hash differ from that of earlier orders with the same terms. */
  repeat?: number
}

export interface AppData {
  document: string
  hash: Hex
}

export function buildAppData(
  { appCode, partnerFee }: Pick<Deployment, 'appCode' | 'partnerFee'>,
  { orderClass, slippage, hooks, bridging, replaces, validFrom, schedule, repeat = 0 }: OrderDetails,
): AppData {
  // Keys are in alphabetical order, as CoW's own tools write them. Undefined ones drop out.
  const json = JSON.stringify({
    appCode,
    metadata: {
      bridging,
      hooks: hooks && { post: hooks.post?.map(inKeyOrder), pre: hooks.pre?.map(inKeyOrder) },
      orderClass: { orderClass },
      partnerFee: partnerFee && { recipient: partnerFee.recipient, volumeBps: partnerFee.volumeBps },
      quote: slippage && { slippageBips: slippage.bps, smartSlippage: slippage.automatic },
      replacedOrder: replaces && { uid: replaces },
      schedule,
      validFrom,
    },
    version: SCHEMA_VERSION,
  })
  // The schema has no field for a nonce, but trailing spaces change the hash and nothing else.
  const document = json + ' '.repeat(repeat)
  return { document, hash: keccak256(stringToHex(document)) }
}

export function withPreHook(hooks: Hooks | undefined, hook: Hook): Hooks {
  return { ...hooks, pre: [hook, ...(hooks?.pre ?? [])] }
}

export function isPermit({ target, callData }: Hook, token: Address): boolean {
  return sameAddress(target, token) && PERMIT_SELECTORS.test(callData)
}

function inKeyOrder({ callData, dappId, gasLimit, target }: Hook): Hook {
  return { callData, dappId, gasLimit, target }
}

const writtenDetailsSchema = z.object({
  metadata: z.object({
    orderClass: ifValid(z.object({ orderClass: z.enum(ORDER_CLASSES) })),
    hooks: ifValid(hooksSchema),
  }),
})

/** Reads a placed order's document, which any app may have written. The API itself classes every order `limit`. */
export function parseAppData(document: string | null | undefined): Pick<OrderDetails, 'orderClass' | 'hooks'> {
  const metadata = writtenDetailsSchema.safeParse(parseJson(document)).data?.metadata
  return { orderClass: metadata?.orderClass?.orderClass ?? 'market', hooks: metadata?.hooks }
}
