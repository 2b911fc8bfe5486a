import * as z from 'zod/mini'
import { addressSchema, atomsSchema, hexSchema, ifValid } from '../schemas.ts'

const secondsSchema = z.pipe(
  z.string().check(z.refine((time) => !Number.isNaN(Date.parse(time)))),
  z.transform((time) => Math.floor(Date.parse(time) / 1000)),
)
const dollarsSchema = z.string().check(z.regex(/^\d{1,30}(\.\d{1,40})?$/))
const fieldsSchema = z.record(z.string(), z.unknown())

const listedAssetSchema = z.object({
  assetId: z.string(),
  blockchain: z.string(),
  symbol: z.string(),
  decimals: z.int().check(z.gte(0), z.lte(255)),
  contractAddress: z.nullish(addressSchema),
})

export type ListedAsset = z.infer<typeof listedAssetSchema>

/** Most entries are of networks whose addresses are not like ours. */
export const assetListSchema = z.array(ifValid(listedAssetSchema))

/** Left as it came, because the signature is over these very values. */
export const quoteAnswerSchema = z.object({
  quote: fieldsSchema,
  quoteRequest: fieldsSchema,
  signature: z.string(),
  timestamp: z.string(),
})

export type QuoteAnswer = z.infer<typeof quoteAnswerSchema>

/** What we read of the signed text. Times are in seconds. */
export const signedFieldsSchema = z.object({
  originAsset: z.string(),
  destinationAsset: z.string(),
  recipient: addressSchema,
  refundTo: addressSchema,
  amountIn: atomsSchema,
  minAmountIn: atomsSchema,
  amountOut: atomsSchema,
  minAmountOut: atomsSchema,
  amountInUsd: ifValid(dollarsSchema),
  amountOutUsd: ifValid(dollarsSchema),
  depositAddress: z.optional(addressSchema),
  deadline: secondsSchema,
  timeWhenInactive: z.optional(secondsSchema),
  timestamp: secondsSchema,
})

export type SignedFields = z.infer<typeof signedFieldsSchema>

/** A dry quote has these too, but unsigned. */
export const forecastSchema = z.object({
  timeEstimate: ifValid(z.number().check(z.positive())),
  refundFee: ifValid(atomsSchema),
})

export const refusalSchema = z.object({ message: z.string() })

const hashesSchema = z.catch(z.array(ifValid(z.object({ hash: hexSchema }))), [])

export const statusSchema = z.object({
  status: z.string(),
  quoteResponse: ifValid(quoteAnswerSchema),
  swapDetails: ifValid(
    z.object({
      amountOut: ifValid(atomsSchema),
      refundedAmount: ifValid(atomsSchema),
      refundReason: ifValid(z.string()),
      originChainTxHashes: hashesSchema,
      destinationChainTxHashes: hashesSchema,
    }),
  ),
})

export type ProviderStatus = z.infer<typeof statusSchema>
