import { parseSignature, recoverTypedDataAddress, serializeSignature, type TypedDataDefinition } from 'viem'
import { type Address, sameAddress } from '../market/address.ts'
import type { Hex } from './schemas.ts'

/** The signature with `v` as 27 or 28, however it was written. Undefined if it is unreadable or someone else's. */
export async function signatureFrom(
  account: Address,
  typedData: TypedDataDefinition,
  given: Hex,
): Promise<Hex | undefined> {
  try {
    const signature = serializeSignature(parseSignature(given))
    return sameAddress(await recoverTypedDataAddress({ ...typedData, signature }), account) ? signature : undefined
  } catch {
    return undefined
  }
}
