import * as z from 'zod/mini'
import { type Address, checksumAddress, looksLikeAddress } from '../market/address.ts'

export type Hex = `0x${string}`

export const addressSchema = z.pipe(
  z.custom<Address>((value) => typeof value === 'string' && looksLikeAddress(value), 'expected an address'),
  z.transform(checksumAddress),
)

export const hexSchema = z.custom<Hex>(
  (value) => typeof value === 'string' && /^0x([0-9a-f]{2})*$/i.test(value),
  'expected hexadecimal bytes',
)

export const uidSchema = z.pipe(
  z.string().check(z.regex(/^0x[0-9a-f]{112}$/i, 'expected an order uid')),
  z.transform((uid) => uid.toLowerCase() as Hex),
)

/** A whole number of a token's smallest unit, which JSON carries as a decimal string. */
export const atomsSchema = z.pipe(
  z.string().check(z.regex(/^\d{1,78}$/, 'expected a whole number')),
  z.transform((digits) => BigInt(digits)),
)

/** Undefined for anything that is not JSON, which the schema that follows then refuses. */
export function parseJson(text: string | null | undefined): unknown {
  try {
    return JSON.parse(text ?? '')
  } catch {
    return undefined
  }
}

/** An optional field that is dropped when it is wrong, leaving the rest usable. */
export function ifValid<T>(schema: z.ZodMiniType<T>) {
  return z.catch(z.optional(schema), undefined)
}
