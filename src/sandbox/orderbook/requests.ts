import { zeroHash } from 'viem'
import * as z from 'zod'
import { address, atoms, bytes, hash, lower, uid, uint32 } from '../input.ts'

export const SIGNING_SCHEMES = ['eip712', 'ethsign', 'eip1271', 'presign'] as const

const ecdsa = z.object({
  signingScheme: z.enum(['eip712', 'ethsign']),
  signature: bytes
    .refine((signature) => /^0x.{128}(00|01|1b|1c)$/.test(signature), 'expected 65 bytes with v of 0, 1, 27 or 28')
    // The contract knows only 27 and 28.
    .transform((signature) => lower(signature.replace(/00$/, '1b').replace(/01$/, '1c'))),
})

const trade = {
  sellToken: address,
  buyToken: address,
  receiver: address.nullable().default(null),
  kind: z.enum(['sell', 'buy']),
  sellTokenBalance: z.enum(['erc20', 'internal', 'external']).default('erc20'),
  buyTokenBalance: z.enum(['erc20', 'internal']).default('erc20'),
}

/** The twelve signed fields. */
const terms = z.object({
  ...trade,
  sellAmount: atoms,
  buyAmount: atoms,
  validTo: uint32,
  appData: hash,
  feeAmount: atoms,
  partiallyFillable: z.boolean(),
})
export type Terms = z.output<typeof terms>

const order = terms.extend({
  appData: z.string(),
  appDataHash: hash.nullish(),
  from: address.nullish(),
  quoteId: z.int().nullish(),
  fullBalanceCheck: z.boolean().optional(),
})

export const orderRequest = z.discriminatedUnion('signingScheme', [
  order.extend(ecdsa.shape),
  order.extend({ signingScheme: z.literal('eip1271'), signature: bytes }),
  order.extend({
    signingScheme: z.literal('presign'),
    signature: bytes.refine(({ length }) => length === 2 || length === 42, 'expected no bytes, or 20'),
  }),
])
export type OrderRequest = z.output<typeof orderRequest>

const positive = atoms.refine((amount) => amount > 0n, 'expected more than zero').optional()

export const quoteRequest = z
  .object({
    ...trade,
    from: address,
    sellAmountBeforeFee: positive,
    sellAmountAfterFee: positive,
    buyAmountAfterFee: positive,
    validTo: uint32.optional(),
    validFor: uint32.optional(),
    appData: z.string().default(zeroHash),
    appDataHash: hash.nullish(),
    priceQuality: z.enum(['fast', 'optimal', 'verified']).default('optimal'),
    signingScheme: z.enum(SIGNING_SCHEMES).default('eip712'),
    onchainOrder: z.boolean().default(false),
    verificationGasLimit: z.int().min(0).optional(),
  })
  .refine((it) => it.validTo === undefined || it.validFor === undefined, 'give validTo or validFor, not both')
  .refine(
    (it) => !it.onchainOrder || ['eip1271', 'presign'].includes(it.signingScheme),
    'ECDSA orders are not on-chain',
  )
  .refine((it) => it.verificationGasLimit === undefined || it.signingScheme === 'eip1271', {
    error: 'verificationGasLimit is for eip1271 only',
  })
  .transform((request, context) => {
    const { kind, sellAmountBeforeFee, sellAmountAfterFee, buyAmountAfterFee } = request
    const amount = kind === 'buy' ? buyAmountAfterFee : (sellAmountBeforeFee ?? sellAmountAfterFee)
    if (amount) return { ...request, amount, feeIncluded: kind === 'sell' && !!sellAmountBeforeFee }
    context.addIssue(kind === 'buy' ? 'missing buyAmountAfterFee' : 'missing sellAmountBeforeFee or sellAmountAfterFee')
    return z.NEVER
  })
export type QuoteRequest = z.output<typeof quoteRequest>

export const cancellationRequest = ecdsa
export type Cancellation = z.output<typeof ecdsa>
export const cancellationsRequest = ecdsa.extend({ orderUids: z.array(uid) })

export const uidsRequest = z.array(uid)
export const appDataRequest = z.object({ fullAppData: z.string() })

const count = z.string().regex(/^\d+$/, 'expected a whole number').transform(Number)
export const pageQuery = z.object({ offset: count.default(0), limit: count.default(10) })
export const tradesQuery = z.object({ owner: address.optional(), orderUid: uid.optional() })
