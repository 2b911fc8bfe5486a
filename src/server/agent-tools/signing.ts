import { getTypesForEIP712Domain, stringify, type TypedDataDefinition } from 'viem'
import * as z from 'zod'
import type { Address } from '../../market/address.ts'
import type { Hex } from '../../trading/schemas.ts'
import { signatureFrom } from '../../trading/signature.ts'
import type { ToolContext } from './context.ts'
import { bytesInput } from './inputs.ts'
import { Refusal } from './tool.ts'

type Subject = 'order' | 'cancellation'

export const typedDataSchema = z.looseObject({}).describe('As `eth_signTypedData_v4` takes it')

export const signatureInput = bytesInput(65).describe('The owner’s EIP-712 signature of `typedData`')

export function typedDataView({
  domain,
  types,
  primaryType,
  message,
}: TypedDataDefinition): z.output<typeof typedDataSchema> {
  const allTypes = { EIP712Domain: getTypesForEIP712Domain({ domain }), ...types }
  return { domain, types: allTypes, primaryType, message: JSON.parse(stringify(message)) }
}

/** A signature made in Practice is valid on the real chain too, so a Live server must not pass it on. */
export function checkMode({ mode }: ToolContext, builtIn: ToolContext['mode'], subject: Subject): void {
  if (builtIn === mode) return
  const message = `This ${subject} was built in ${builtIn} mode, and this server is in ${mode} mode. It was not placed.`
  throw new Refusal('WrongMode', message)
}

export async function requireSignature(
  { owner, typedData, subject }: { owner: Address; typedData: TypedDataDefinition; subject: Subject },
  signature: Hex,
): Promise<Hex> {
  const checked = await signatureFrom(owner, typedData, signature)
  if (checked) return checked
  throw new Refusal('WrongSigner', `The signature is not from ${owner} for this ${subject}, so it was not used.`)
}
