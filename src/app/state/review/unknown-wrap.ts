import * as z from 'zod/mini'
import type { Address } from '../../../market/address.ts'
import { message } from '../../../trading/message.ts'
import { unbatch } from '../../../trading/order/batch-steps.ts'
import type { Guard } from '../../../trading/order/guard.ts'
import type { Step } from '../../../trading/order/steps.ts'
import { addressSchema } from '../../../trading/schemas.ts'
import { createSavedStore } from '../saved-store.ts'

const DOUBT_MS = 30 * 60_000

const wrapSchema = z.nullable(z.object({ chainId: z.int(), owner: addressSchema, at: z.number() }))

/** The last wrap or unwrap whose outcome is unknown. It places no order, so the outbox has no record of it. */
export const unknownWrap = createSavedStore('unknownWrap', wrapSchema, null)

export type WrapStep = Extract<Step, { type: 'wrap' | 'unwrap' }>

export function getWraps(step: Step | undefined): WrapStep[] {
  return unbatch(step ? [step] : []).filter((part): part is WrapStep => part.type === 'wrap' || part.type === 'unwrap')
}

export function getWrapGuard(
  last: z.infer<typeof wrapSchema>,
  { chainId, owner, steps = [] }: { chainId: number; owner?: Address; steps?: readonly Step[] },
): Guard | undefined {
  if (last?.chainId !== chainId || last.owner !== owner || Date.now() - last.at > DOUBT_MS) return undefined
  const guard = { id: 'repeat', level: 'acknowledge', message: message('repeatWrap'), subject: `${last.at}` } as const
  return steps.flatMap(getWraps).length > 0 ? guard : undefined
}
