import * as z from 'zod/mini'
import { NATIVE_ADDRESS } from '../../market/address.ts'
import { addressSchema, atomsSchema, hexSchema, ifValid, uidSchema } from '../schemas.ts'

const kindSchema = z.enum(['sell', 'buy'])

const secondsFromDate = z.pipe(
  z.string().check(z.refine((date) => !Number.isNaN(Date.parse(date)))),
  z.transform((date) => Math.floor(Date.parse(date) / 1000)),
)

export const quoteReplySchema = z.object({
  quote: z.object({
    sellToken: addressSchema,
    buyToken: addressSchema,
    receiver: z.nullish(addressSchema),
    kind: kindSchema,
    sellAmount: atomsSchema,
    buyAmount: atomsSchema,
    feeAmount: atomsSchema,
    validTo: z.int(),
    /** Native atoms per atom of the sold token. */
    sellTokenPrice: ifValid(z.pipe(z.coerce.number(), z.number().check(z.positive()))),
  }),
  id: z.nullish(z.int()),
  expiration: secondsFromDate,
  protocolFeeBps: z.nullish(z.string().check(z.regex(/^\d{1,3}(\.\d+)?$/))),
})

export type QuoteReply = z.infer<typeof quoteReplySchema>

/** cow-sdk has already rewritten an eth-flow order's owner, sell token and deadline to the user's own. */
export const placedOrderSchema = z.object({
  uid: uidSchema,
  owner: addressSchema,
  receiver: z.nullish(addressSchema),
  sellToken: addressSchema,
  buyToken: addressSchema,
  kind: kindSchema,
  sellAmount: atomsSchema,
  buyAmount: atomsSchema,
  /** Zero in all but old orders. */
  feeAmount: z.nullish(atomsSchema),
  partiallyFillable: z.boolean(),
  creationDate: secondsFromDate,
  validFrom: z.nullish(z.int()),
  validTo: z.int(),
  appData: hexSchema,
  fullAppData: z.nullish(z.string()),
  signingScheme: z.enum(['eip712', 'ethsign', 'presign', 'eip1271']),
  signature: z.nullish(z.string()),
  status: z.enum(['presignaturePending', 'open', 'fulfilled', 'cancelled', 'expired']),
  executedSellAmountBeforeFees: atomsSchema,
  executedBuyAmount: atomsSchema,
  executedFee: z.nullish(atomsSchema),
  executedFeeToken: z.nullish(addressSchema),
  ethflowData: z.nullish(z.object({ refundTxHash: z.nullish(hexSchema) })),
  onchainOrderData: z.nullish(z.object({ placementError: z.nullish(z.string()) })),
})

/** An order as the orderbook knows it. Times are in seconds. */
export type PlacedOrder = z.infer<typeof placedOrderSchema>

const ethFlowOriginSchema = z.object({ onchainUser: z.string(), ethflowData: z.object({ userValidTo: z.int() }) })

/** cow-sdk has no call for this route, so eth-flow orders are rewritten here as it does elsewhere. */
export const ordersByUidSchema = z.array(
  z.object({
    order: z.optional(
      z.pipe(
        z.transform((order: unknown) => {
          const origin = ethFlowOriginSchema.safeParse(order).data
          if (!origin) return order
          const { onchainUser: owner, ethflowData } = origin
          return { ...(order as object), owner, sellToken: NATIVE_ADDRESS, validTo: ethflowData.userValidTo }
        }),
        placedOrderSchema,
      ),
    ),
  }),
)

const amounts = { sellAmount: atomsSchema, buyAmount: atomsSchema }

/** The same route, for the quote that each order was posted with. An account's list leaves that out. */
export const quotedOrdersSchema = z.array(
  z.object({
    order: z.optional(z.object({ ...amounts, quote: z.nullish(z.object({ ...amounts, feeAmount: atomsSchema })) })),
  }),
)

export const auctionStageSchema = z.object({
  type: z.enum(['open', 'scheduled', 'active', 'solved', 'executing', 'traded', 'cancelled']),
})

export const fillSchema = z.object({
  blockNumber: z.int(),
  logIndex: z.int(),
  sellAmount: atomsSchema,
  buyAmount: atomsSchema,
  txHash: z.nullish(hexSchema),
  /** The protocol's and partners' share of the fee. */
  executedProtocolFees: z.nullish(z.array(z.object({ amount: atomsSchema, token: addressSchema }))),
})

/** One trade of an order. */
export type Fill = z.infer<typeof fillSchema>

export const nativePriceSchema = z.object({ price: z.number().check(z.positive()) })
