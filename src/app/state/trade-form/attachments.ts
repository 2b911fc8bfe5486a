import * as z from 'zod/mini'
import { hooksSchema } from '../../../trading/order/app-data.ts'
import { uidSchema } from '../../../trading/schemas.ts'
import type { Route } from '../route.ts'

const attachmentsSchema = z.object({ hooks: z.optional(hooksSchema), replaces: z.optional(uidSchema) })

/** The parts of a trade that only the page itself can set, never a link or a sentence. */
export function attachmentsOf({ attachments }: Route): z.infer<typeof attachmentsSchema> {
  return attachmentsSchema.safeParse(attachments).data ?? {}
}
