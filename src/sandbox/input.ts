import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { type Hex, maxUint256 } from 'viem'
import * as z from 'zod'

/** Hexadecimal text, lower-cased as CoW writes it, so that values compare with `===`. */
function hex(digits: string, expected: string) {
  return z
    .string()
    .regex(new RegExp(`^0x${digits}$`, 'i'), `expected ${expected}`)
    .transform(lower)
}

export function lower(text: string): Hex {
  return text.toLowerCase() as Hex
}

export const address = hex('[0-9a-f]{40}', 'an address')
export const hash = hex('[0-9a-f]{64}', 'a 32-byte hash')
export const uid = hex('[0-9a-f]{112}', 'an order uid')
export const bytes = hex('([0-9a-f]{2})*', 'hexadecimal bytes')
export const uint32 = z.int().min(0).max(0xffffffff)
export const atoms = z
  .string()
  .regex(/^(\d{1,78}|0x[0-9a-f]{1,64})$/i, 'expected a whole number')
  .transform((digits) => BigInt(digits))
  .refine((amount) => amount <= maxUint256, 'expected at most 256 bits')

export function formatIssues({ issues }: z.ZodError): string {
  return issues.map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message)).join('; ')
}

/** Input that does not parse is refused in plain text, as at CoW. */
export function parse<Schema extends z.ZodType>(schema: Schema, value: unknown, status: 400 | 422 = 400) {
  const result = schema.safeParse(value)
  if (!result.success) throw new HTTPException(status, { message: formatIssues(result.error) })
  return result.data
}

export async function readJson(c: Context, maxBytes = 16_384): Promise<unknown> {
  if (!/^application\/json\b/i.test(c.req.header('content-type') ?? '')) {
    throw new HTTPException(415, { message: 'The request needs the content type application/json.' })
  }
  const text = await c.req.text()
  if (Buffer.byteLength(text) > maxBytes)
    throw new HTTPException(413, { message: `The body is over ${maxBytes} bytes.` })
  try {
    return JSON.parse(text)
  } catch {
    throw new HTTPException(400, { message: 'The body is not valid JSON.' })
  }
}
