import * as z from 'zod/mini'
import { hooksSchema } from '../../../trading/order/app-data.ts'
import { addressSchema, uidSchema } from '../../../trading/schemas.ts'
import type { Route } from '../route.ts'

/** For whom the hooks were made, and when they were last changed. Times are the network's. */
const hookScopeSchema = z.object({
  account: z.optional(addressSchema),
  since: z.number(),
  /** The tokens that a dApp made its hook for. */
  sellToken: z.optional(addressSchema),
  buyToken: z.optional(addressSchema),
  /** The earliest deadline that a dApp was told. */
  validUntil: z.optional(z.number()),
})

const attachmentsSchema = z.object({
  hooks: z.optional(hooksSchema),
  hookScope: z.optional(hookScopeSchema),
  replaces: z.optional(uidSchema),
})

/** The parts of a trade that only the page itself can set, never a link or a sentence. */
export function getAttachments({ attachments }: Route): z.infer<typeof attachmentsSchema> {
  return attachmentsSchema.safeParse(attachments).data ?? {}
}
